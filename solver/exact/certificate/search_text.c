/* The search is written depth first, and only as far as the bound needs it. A row is stated once,
 * in the deepest node that has all its uses at or below it, and lasts to the end of that branch. */
#include "exact/certificate/text.h"

#include "base/error.h"
#include "base/lists.h"

#define KEYWORD(name) #name,

typedef struct writing {
    const cs_search_log *log;
    FILE *stream;
    int32_t *row_of; /* per witness: the number of its row, or 0 until it is stated */
    int32_t rows;    /* that the checker has at this point */
} writing;

/* Unless it is stated already. */
static void state_row(writing *state, int32_t witness) {
    static const char *const keywords[] = {CS_RULES(KEYWORD)};
    if (state->row_of[witness] != 0) {
        return;
    }
    const cs_search_log *const log = state->log;
    const int32_t *word = log->witnesses.items + log->witness_start.items[witness];
    fputs(keywords[*word], state->stream);
    while (*++word != CS_WITNESS_END) {
        if (*word == CS_WITNESS_SLASH) {
            fputs(" /", state->stream);
        } else if (*word == CS_WITNESS_NUMBER) {
            cs_put_integer(state->stream, " ", *++word);
        } else if (*word == CS_WITNESS_GROUP) {
            cs_put_integer(state->stream, " ", log->group_numbers.items[*++word]);
        } else if (*word == CS_WITNESS_MINUS) {
            cs_put_integer(state->stream, " ", -log->columns[*++word].vertex);
        } else {
            cs_put_integer(state->stream, " ", log->columns[*word].vertex);
        }
    }
    fputc('\n', state->stream);
    state->row_of[witness] = ++state->rows;
}

static void write_step(writing *state, cs_logged_step step) {
    const cs_row_use *const uses = state->log->uses.items;
    for (int32_t i = step.first; i < step.first + step.count; i++) {
        state_row(state, uses[i].witness);
    }
    if (step.count > 0) {
        fputs(step.scale == 0 ? "FORCE" : "MULTIPLY", state->stream);
        for (int32_t i = step.first; i < step.first + step.count; i++) {
            cs_put_integer(state->stream, " ", state->row_of[uses[i].witness]);
            if (step.scale != 0) {
                cs_put_integer(state->stream, " ", uses[i].multiplier);
            }
        }
        fputc('\n', state->stream);
    }
    if (step.scale != 0) {
        cs_put_integer(state->stream, "DUAL ", step.scale);
        fputc('\n', state->stream);
    }
}

static void write_branch(const writing *state, cs_indices set) {
    const cs_column_name *const columns = state->log->columns;
    if (columns[set.items[0]].tail == CS_NONE) {
        fputs("BRANCH", state->stream);
    } else {
        cs_put_integer(state->stream, "BRANCH-ARC ", columns[set.items[0]].tail);
    }
    for (int32_t i = 0; i < set.count; i++) {
        cs_put_integer(state->stream, " ", columns[set.items[i]].vertex);
    }
    fputc('\n', state->stream);
}

static void write_line(FILE *stream, const char *keyword, cs_indices numbers) {
    for (int32_t i = 0; i < numbers.count; i++) {
        fputs(i == 0 ? keyword : "", stream);
        cs_put_integer(stream, " ", numbers.items[i]);
    }
    fputs(numbers.count > 0 ? "\n" : "", stream);
}

/* A node as it is written. */
typedef struct visit {
    int32_t node, parent; /* the parent's visit */
    int32_t depth;
    int32_t first, end; /* in the plan's steps */
    bool is_leaf;
    int32_t rows; /* that are stated when its children start */
} visit;

typedef struct plan {
    CS_VECTOR(visit) visits;
    cs_indices steps;
    int32_t *home; /* per witness: 1 + the visit that states it, or 0 */
} plan;

/* `path` has the visit at each depth down to the present one. */
static void note_uses(const cs_search_log *log, cs_logged_step step, cs_indices path,
                      const plan *order) {
    const visit *const visits = order->visits.items;
    for (int32_t i = step.first; i < step.first + step.count; i++) {
        const int32_t witness = log->uses.items[i].witness;
        int32_t home =
            order->home[witness] > 0 ? order->home[witness] - 1 : path.items[path.count - 1];
        while (visits[home].depth >= path.count || path.items[visits[home].depth] != home) {
            home = visits[home].parent;
        }
        order->home[witness] = home + 1;
    }
}

static plan plan_visits(cs_arena *arena, const cs_search_log *log, double bound) {
    int32_t *const node_of = CS_NEW(arena, int32_t, log->steps.count);
    for (int32_t i = 0; i < log->steps.count; i++) {
        node_of[i] = log->steps.items[i].node;
    }
    const cs_lists of = cs_lists_by_key(arena, log->nodes.count, log->steps.count, node_of, NULL);
    plan order = {.steps.items = CS_NEW(arena, int32_t, 0),
                  .home = CS_NEW(arena, int32_t, log->witness_start.count)};
    cs_indices path = {0};
    CS_VECTOR(visit) waiting = {0};
    CS_PUSH(arena, waiting, (visit){.parent = CS_NONE});
    while (waiting.count > 0) {
        const int32_t index = order.visits.count;
        CS_PUSH(arena, order.visits, waiting.items[--waiting.count]);
        visit *const here = &order.visits.items[index];
        path.count = here->depth;
        CS_PUSH(arena, path, index);
        here->first = order.steps.count;
        for (int32_t i = of.start[here->node]; i < of.start[here->node + 1] && !here->is_leaf;
             i++) {
            const cs_logged_step step = log->steps.items[of.items[i]];
            here->is_leaf = step.bound >= bound;
            if (step.fixes || here->is_leaf) {
                CS_PUSH(arena, order.steps, of.items[i]);
                note_uses(log, step, path, &order);
            }
        }
        here->end = order.steps.count;
        const int32_t child = log->nodes.items[here->node].first_child;
        CS_ENSURE(arena, here->is_leaf || child != CS_NONE);
        for (int32_t side = 1; side >= 0 && !here->is_leaf; side--) {
            CS_PUSH(arena, waiting, (visit){child + side, index, .depth = here->depth + 1});
        }
    }
    return order;
}

void cs_write_search(const cs_search_log *log, double bound, FILE *stream) {
    cs_arena *const arena = cs_arena_new(log->arena);
    const plan order = plan_visits(arena, log, bound);
    const int32_t witnesses = log->witness_start.count;
    const cs_lists rows_of =
        cs_lists_by_key(arena, order.visits.count + 1, witnesses, order.home, NULL);
    writing state = {log, stream, .row_of = CS_NEW(arena, int32_t, witnesses)};
    write_line(stream, log->is_tree ? "TREE" : "GRAPH", log->roots);
    write_line(stream, "SHIFT", log->shifts);
    if (log->knapsack_group > 0) {
        fprintf(stream, "KNAPSACK %d\n", log->knapsack_group);
    }
    for (int32_t v = 0; v < order.visits.count; v++) {
        visit *const here = &order.visits.items[v];
        state.rows = here->parent == CS_NONE ? 0 : order.visits.items[here->parent].rows;
        for (int32_t i = here->first; i < here->end; i++) {
            write_step(&state, log->steps.items[order.steps.items[i]]);
        }
        for (int32_t i = rows_of.start[v + 1]; i < rows_of.start[v + 2]; i++) {
            state_row(&state, rows_of.items[i]);
        }
        here->rows = state.rows;
        if (here->is_leaf) {
            fputs("DONE\n", stream);
        } else {
            write_branch(&state, log->nodes.items[here->node].set);
        }
    }
    cs_arena_free(arena);
}
