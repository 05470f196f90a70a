/* One group on a rooted tree: the tree knapsack, by dynamic programming over the preorder (Johnson
 * and Niemi, 1983).
 *
 * Row v holds, for each number of members, the least cost of finding them among v and the vertices
 * after it, given that v's ancestors are paid for. Either v is taken and row v + 1 follows, or its
 * subtree is skipped. With the largest child last, only log n rows are needed at a time. */
#include "exact/methods.h"

#include <math.h>

#define MOST_CELLS 4e9

enum { WORD_BITS = 64, CELLS_BETWEEN_CLOCKS = 100000 };

typedef struct table {
    cs_arena *arena;
    int32_t width, words;
    double **rows;    /* per vertex, while a vertex before it will read them */
    int32_t *readers; /* per vertex */
    CS_VECTOR(double *) spare;
    uint64_t *taken; /* per vertex, `words` of them */
} table;

bool cs_knapsack_fits(const cs_kernel *kernel) {
    return kernel->groups.count == 0 ||
           (kernel->groups.count == 1 &&
            (double)kernel->vertex_count * kernel->requirement[0] <= MOST_CELLS);
}

static double *new_row(table *state) {
    return state->spare.count > 0 ? state->spare.items[--state->spare.count]
                                  : CS_NEW(state->arena, double, state->width);
}

static void release_row(table *state, int32_t v) {
    if (--state->readers[v] == 0) {
        CS_PUSH(state->arena, state->spare, state->rows[v]);
    }
}

static void fill_row(table *state, const cs_kernel *kernel, int32_t v, int32_t weight) {
    double *const row = state->rows[v] = new_row(state);
    const double *const next = state->rows[v + 1];
    const double *const skipping = state->rows[v + kernel->size[v]];
    const double cost = kernel->cost[v];
    for (int32_t first = 0; first < state->width; first += WORD_BITS) {
        const int32_t end = first + WORD_BITS < state->width ? first + WORD_BITS : state->width;
        uint64_t word = 0;
        for (int32_t j = end - 1; j >= first; j--) {
            const double taking = cost + next[j > weight ? j - weight : 0];
            word = 2 * word + (taking < skipping[j]);
            row[j] = taking < skipping[j] ? taking : skipping[j];
        }
        state->taken[(int64_t)v * state->words + first / WORD_BITS] = word;
    }
    release_row(state, v + 1);
    release_row(state, v + kernel->size[v]);
}

static table table_new(cs_arena *arena, const cs_kernel *kernel, int32_t requirement) {
    const int32_t n = kernel->vertex_count;
    const int32_t words = requirement / WORD_BITS + 1;
    table state = {.arena = arena,
                   .width = requirement + 1,
                   .words = words,
                   .rows = CS_NEW(arena, double *, n + 1),
                   .readers = cs_filled(arena, n + 1, 1),
                   .taken = CS_NEW(arena, uint64_t, (int64_t)n * words)};
    for (int32_t v = 1; v < n; v++) {
        state.readers[v + kernel->size[v]]++;
    }
    state.rows[n] = new_row(&state);
    for (int32_t j = 1; j <= requirement; j++) {
        state.rows[n][j] = HUGE_VAL;
    }
    return state;
}

bool *cs_knapsack(cs_arena *arena, const cs_kernel *kernel, cs_deadline deadline) {
    const int32_t n = kernel->vertex_count;
    const int32_t requirement = kernel->groups.count > 0 ? kernel->requirement[0] : 0;
    cs_arena *const scratch = cs_arena_new(arena);
    int32_t *const weight = CS_NEW(scratch, int32_t, n);
    for (int32_t i = 0; i < cs_lists_total(&kernel->groups); i++) {
        weight[kernel->groups.items[i]] = kernel->weight[i];
    }
    table state = table_new(scratch, kernel, requirement);
    const int32_t rows_between_clocks = CELLS_BETWEEN_CLOCKS / state.width + 1;
    for (int32_t v = n - 1; v > 0; v--) {
        if (v % rows_between_clocks == 0 && cs_expired(deadline)) {
            cs_arena_free(scratch);
            return NULL;
        }
        fill_row(&state, kernel, v, weight[v]);
    }
    bool *const held = CS_NEW(arena, bool, n);
    held[0] = true;
    for (int32_t v = 1, missing = requirement; missing > 0; v += held[v] ? 1 : kernel->size[v]) {
        const uint64_t word = state.taken[(int64_t)v * state.words + missing / WORD_BITS];
        held[v] = word >> (missing % WORD_BITS) & 1;
        missing -= held[v] ? weight[v] : 0;
    }
    cs_arena_free(scratch);
    return held;
}
