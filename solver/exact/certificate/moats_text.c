#include "exact/certificate/text.h"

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

static void write_chain(const writing *state, cs_chain chain) {
    cs_put_integer(state->stream, "MOATS ",
                   chain.group == CS_NONE ? 0 : state->problem->input_group[chain.group] + 1);
    int32_t open = 0;
    for (int32_t i = 0; i < chain.count; i++) {
        const cs_keyed own = chain.vertices[i];
        if (cs_width_at(chain, i) > 0) {
            put_amount(state, " ( ", cs_width_at(chain, i));
            open++;
        }
        put_vertex(state, own.index,
                   state->log->multiplier != NULL && own.index == chain.owner ? own.key : 0);
    }
    fputc(' ', state->stream);
    while (open-- > 0) {
        putc_unlocked(')', state->stream);
    }
    fputc('\n', state->stream);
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
    const cs_chains chains = cs_chains_of(state.arena, log, problem);
    for (int32_t i = 0; i < chains.count; i++) {
        write_chain(&state, chains.items[i]);
    }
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
