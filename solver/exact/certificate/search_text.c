/* The search is written depth first, and only as far as the bound needs it. A row is stated just
 * before its first use, and lasts to the end of that branch. */
#include "exact/certificate/text.h"

#include "base/error.h"
#include "base/lists.h"

#define KEYWORD(name) #name,

typedef struct writing {
    cs_arena *arena;
    const cs_search_log *log;
    FILE *stream;
    cs_lists steps_of; /* per node */
    int32_t *row_of;   /* per witness: the number of its row, or 0 */
    cs_indices stated; /* the witnesses of the rows, in order */
} writing;

static void state_row(writing *state, int32_t witness) {
    static const char *const keywords[] = {CS_RULES(KEYWORD)};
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
    CS_PUSH(state->arena, state->stated, witness);
    state->row_of[witness] = state->stated.count;
}

static void write_step(writing *state, cs_logged_step step) {
    const cs_row_use *const uses = state->log->uses.items;
    for (int32_t i = step.first; i < step.first + step.count; i++) {
        if (state->row_of[uses[i].witness] == 0) {
            state_row(state, uses[i].witness);
        }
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

/* True if the node's own steps reach the bound. */
static bool write_steps(writing *state, int32_t node, double bound) {
    const cs_lists *const steps_of = &state->steps_of;
    for (int32_t i = steps_of->start[node]; i < steps_of->start[node + 1]; i++) {
        const cs_logged_step step = state->log->steps.items[steps_of->items[i]];
        if (step.fixes || step.bound >= bound) {
            write_step(state, step);
        }
        if (step.bound >= bound) {
            return true;
        }
    }
    return false;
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

typedef struct waiting_node {
    int32_t node, rows;
} waiting_node;

void cs_write_search(const cs_search_log *log, double bound, FILE *stream) {
    cs_arena *const arena = cs_arena_new(log->arena);
    int32_t *const node_of = CS_NEW(arena, int32_t, log->steps.count);
    for (int32_t i = 0; i < log->steps.count; i++) {
        node_of[i] = log->steps.items[i].node;
    }
    writing state = {arena,
                     log,
                     stream,
                     cs_lists_by_key(arena, log->nodes.count, log->steps.count, node_of, NULL),
                     .row_of = CS_NEW(arena, int32_t, log->witness_start.count),
                     .stated.items = CS_NEW(arena, int32_t, 0)};
    write_line(stream, log->is_tree ? "TREE" : "GRAPH", log->roots);
    write_line(stream, "SHIFT", log->shifts);
    if (log->knapsack_group > 0) {
        fprintf(stream, "KNAPSACK %d\n", log->knapsack_group);
    }
    CS_VECTOR(waiting_node) waiting = {0};
    CS_PUSH(arena, waiting, (waiting_node){0, 0});
    while (waiting.count > 0) {
        const waiting_node next = waiting.items[--waiting.count];
        while (state.stated.count > next.rows) {
            state.row_of[state.stated.items[--state.stated.count]] = 0;
        }
        const cs_logged_node node = log->nodes.items[next.node];
        if (write_steps(&state, next.node, bound)) {
            fputs("DONE\n", stream);
        } else {
            CS_ENSURE(arena, node.first_child != CS_NONE);
            write_branch(&state, node.set);
            CS_PUSH(arena, waiting, (waiting_node){node.first_child + 1, state.stated.count});
            CS_PUSH(arena, waiting, (waiting_node){node.first_child, state.stated.count});
        }
    }
    cs_arena_free(arena);
}
