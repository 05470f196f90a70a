#include "exact/certificate/text.h"

#include "base/sort.h"
#include "model/roots.h"

typedef struct writing {
    cs_arena *arena;
    const cs_moat_log *log;
    const cs_problem *problem;
    FILE *stream;
} writing;

static void put_amount(const writing *state, const char *before, double amount) {
    cs_put_integer(state->stream, before, (int64_t)(amount * state->log->scale));
}

static void put_vertex(const writing *state, int32_t v, double prize) {
    cs_put_integer(state->stream, " ", state->problem->input_vertex[v] + 1);
    if (prize > 0) {
        put_amount(state, " + ", prize);
    }
}

/* The number of a group that cannot do without the deepest vertices, which come last. If there is
 * none they hold the root, whose group is 0. `inside` is 0 per group before and after. */
static int32_t demanding_group(const cs_problem *problem, const cs_keyed *chain, int32_t count,
                               int32_t *inside) {
    const cs_lists *const groups_of = &problem->groups_of;
    int32_t number = 0;
    for (int32_t step = 1; step >= -1; step -= 2) {
        for (int32_t i = count - 1; i >= 0 && chain[i].key == chain[count - 1].key; i--) {
            const int32_t v = chain[i].index;
            for (int32_t j = groups_of->start[v]; j < groups_of->start[v + 1]; j++) {
                const int32_t g = groups_of->items[j];
                inside[g] += step;
                if (inside[g] > cs_list_size(&problem->groups, g) - problem->requirement[g]) {
                    number = problem->input_group[g] + 1;
                }
            }
        }
    }
    return number;
}

/* The vertices come by rising depth. */
static void write_chain(const writing *state, int32_t owner, const cs_keyed *chain, int32_t count,
                        int32_t *inside) {
    const bool is_member = state->log->multiplier != NULL;
    cs_put_integer(state->stream, "MOATS ",
                   is_member ? 0 : demanding_group(state->problem, chain, count, inside));
    int32_t open = 0;
    for (int32_t i = 0; i < count; i++) {
        const double width = chain[i].key - (i > 0 ? chain[i - 1].key : 0);
        if (width > 0) {
            put_amount(state, " ( ", width);
            open++;
        }
        put_vertex(state, chain[i].index, is_member && chain[i].index == owner ? chain[i].key : 0);
    }
    fputc(' ', state->stream);
    while (open-- > 0) {
        putc_unlocked(')', state->stream);
    }
    fputc('\n', state->stream);
}

/* The sum of an owner's turns is one chain, which charges no arc more than they do together. */
static void write_chains(const writing *state) {
    const cs_moat_log *const log = state->log;
    int32_t *const owners = CS_NEW(state->arena, int32_t, log->depths.count);
    int32_t owner_count = 0;
    for (int32_t i = 0; i < log->depths.count; i++) {
        owners[i] = log->depths.items[i].owner;
        owner_count = owners[i] >= owner_count ? owners[i] + 1 : owner_count;
    }
    const cs_lists of = cs_lists_by_key(state->arena, owner_count, log->depths.count, owners, NULL);
    cs_keyed *const chain = CS_NEW(state->arena, cs_keyed, state->problem->vertex_count);
    int32_t *const place = CS_NEW(state->arena, int32_t, state->problem->vertex_count);
    int32_t *const inside = CS_NEW(state->arena, int32_t, state->problem->groups.count);
    for (int32_t owner = 0; owner < owner_count; owner++) {
        int32_t count = 0;
        for (int32_t i = of.start[owner]; i < of.start[owner + 1]; i++) {
            const cs_depth part = log->depths.items[of.items[i]];
            if (place[part.vertex] >= count || chain[place[part.vertex]].index != part.vertex) {
                place[part.vertex] = count;
                chain[count++] = (cs_keyed){0, part.vertex};
            }
            chain[place[part.vertex]].key += part.depth;
        }
        if (count > 0) {
            cs_sort_keyed(chain, count);
            write_chain(state, owner, chain, count, inside);
        }
    }
}

/* Depth first, with CS_NONE on the stack where a moat ends. A moat of no width is left out. */
static void write_laminar(const writing *state) {
    const cs_moat_log *const log = state->log;
    const int32_t all = log->laminar_count;
    int32_t *const outer = CS_NEW(state->arena, int32_t, all);
    for (int32_t moat = 0; moat < all; moat++) {
        outer[moat] = log->outer[moat] == CS_NONE ? all : log->outer[moat];
    }
    const cs_lists inner = cs_lists_by_key(state->arena, all + 1, all, outer, NULL);
    fputs("MOATS 0", state->stream);
    cs_indices waiting = {0};
    CS_PUSH(state->arena, waiting, all);
    while (waiting.count > 0) {
        const int32_t moat = waiting.items[--waiting.count];
        if (moat == CS_NONE) {
            fputs(" )", state->stream);
            continue;
        }
        if (moat < all && log->width[moat] > 0) {
            put_amount(state, " ( ", log->width[moat]);
            CS_PUSH(state->arena, waiting, CS_NONE);
        }
        if (moat < state->problem->vertex_count) {
            put_vertex(state, moat, log->prize[moat]);
        }
        for (int32_t i = inner.start[moat]; i < inner.start[moat + 1]; i++) {
            CS_PUSH(state->arena, waiting, inner.items[i]);
        }
    }
    fputc('\n', state->stream);
}

void cs_write_moats(const cs_moat_log *log, const cs_problem *problem, FILE *stream) {
    const writing state = {cs_arena_new(log->arena), log, problem, stream};
    const cs_indices roots = cs_possible_roots(state.arena, problem);
    fputs("GRAPH", stream);
    for (int32_t i = 0; i < roots.count; i++) {
        put_vertex(&state, roots.items[i], 0);
    }
    fputc('\n', stream);
    write_chains(&state);
    if (log->multiplier != NULL) {
        write_laminar(&state);
    }
    for (int32_t g = 0; log->multiplier != NULL && g < problem->groups.count; g++) {
        fprintf(stream, "COVER %d\nMULTIPLY %d", problem->input_group[g] + 1, g + 1);
        put_amount(&state, " ", log->multiplier[g]);
        fputc('\n', stream);
    }
    fprintf(stream, "ROOT\nMULTIPLY %d", log->multiplier != NULL ? problem->groups.count + 1 : 1);
    put_amount(&state, " ", -log->load);
    put_amount(&state, "\nDUAL ", 1);
    fputs("\nDONE\n", stream);
    cs_arena_free(state.arena);
}
