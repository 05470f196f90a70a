#include "lp/literal.h"

#include "base/error.h"
#include "lp/glpk/simplex.h"
#include "lp/scaling.h"

#include <inttypes.h>
#include <math.h>

/* GLPK needs some 100 bytes for each. */
enum { MOST_COEFFICIENTS = 100000000 };

typedef struct listing {
    cs_arena *arena;
    const cs_tree *tree;
    cs_row_sink *sink;
    void *data;
    cs_terms terms;
    int32_t *listed_for; /* per vertex: the last group with a row of (2) there */
} listing;

int32_t cs_literal_columns(const cs_tree *tree) {
    return tree->vertex_count - 1 + cs_lists_total(&tree->groups);
}

static int32_t leaf_column(const cs_tree *tree, int32_t membership) {
    return tree->vertex_count - 1 + membership;
}

/* A leaf is in one row of (2) for each edge above it, which is quadratic on a path. */
static void check_size(cs_arena *arena, const cs_tree *tree) {
    int32_t *const depth = CS_NEW(arena, int32_t, tree->vertex_count);
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        depth[v] = depth[tree->parent[v]] + 1;
    }
    int64_t coefficients = 0;
    for (int32_t i = 0; i < cs_lists_total(&tree->groups); i++) {
        coefficients += depth[tree->groups.items[i]];
    }
    if (coefficients > MOST_COEFFICIENTS) {
        cs_fail(arena, CS_ERROR_USAGE,
                "the literal LP has over %" PRId64 " coefficients and the limit is %d; "
                "--lp auto solves the same LP in less room",
                coefficients, MOST_COEFFICIENTS);
    }
}

static void add_term(listing *state, int32_t column, int32_t coefficient) {
    CS_PUSH(state->arena, state->terms, (cs_term){column, coefficient});
}

static bool end_row(listing *state, cs_sense sense, int32_t bound) {
    const cs_row row = {0, state->terms.count, bound, sense};
    state->terms.count = 0;
    return state->sink(state->data, state->terms.items, row);
}

/* The leaves of the memberships from `first` on that lie in the subtree of v. */
static void add_leaves_under(listing *state, int32_t group, int32_t first, int32_t v) {
    const cs_tree *const tree = state->tree;
    for (int32_t i = first;
         i < tree->groups.start[group + 1] && tree->groups.items[i] < v + tree->size[v]; i++) {
        add_term(state, leaf_column(tree, i), 1);
    }
}

static bool list_group(listing *state, int32_t group) {
    const cs_tree *const tree = state->tree;
    const cs_lists *const groups = &tree->groups;
    add_leaves_under(state, group, groups->start[group], 0);
    bool wanted = end_row(state, CS_EQUAL, tree->requirement[group]);
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        for (int32_t v = groups->items[i]; wanted && v > 0 && state->listed_for[v] != group;
             v = tree->parent[v]) {
            state->listed_for[v] = group;
            add_leaves_under(state, group, i, v);
            add_term(state, v - 1, -tree->requirement[group]);
            wanted = end_row(state, CS_AT_MOST, 0);
        }
    }
    return wanted;
}

static bool list_monotone(listing *state, int32_t above, int32_t below) {
    add_term(state, above, 1);
    add_term(state, below, -1);
    return end_row(state, CS_AT_LEAST, 0);
}

bool cs_literal_rows(cs_arena *arena, const cs_tree *tree, cs_row_sink *sink, void *data) {
    cs_arena *const scratch = cs_arena_new(arena);
    check_size(scratch, tree);
    listing state = {scratch, tree, sink,
                     data,    {0},  cs_filled(scratch, tree->vertex_count, CS_NONE)};
    bool wanted = true;
    for (int32_t g = 0; wanted && g < tree->groups.count; g++) {
        wanted = tree->requirement[g] == 0 || list_group(&state, g);
    }
    for (int32_t v = 1; wanted && v < tree->vertex_count; v++) {
        wanted = tree->parent[v] == 0 || list_monotone(&state, tree->parent[v] - 1, v - 1);
    }
    for (int32_t i = 0; wanted && i < cs_lists_total(&tree->groups); i++) {
        wanted = list_monotone(&state, tree->groups.items[i] - 1, leaf_column(tree, i));
    }
    cs_arena_free(scratch);
    return wanted;
}

typedef struct loading {
    cs_simplex *simplex;
    cs_deadline deadline;
} loading;

static bool load_row(void *data, const cs_term *terms, cs_row row) {
    const loading *const target = data;
    cs_simplex_add_row(target->simplex, terms, row, 1);
    return !cs_expired(target->deadline);
}

bool cs_solve_literal(cs_arena *arena, const cs_tree *tree, cs_deadline deadline, double *x,
                      double *lower_bound) {
    const cs_scaled_costs scaled = cs_scale_costs(arena, tree);
    double *const cost = CS_NEW(arena, double, cs_literal_columns(tree));
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        cost[v - 1] = scaled.cost[v];
    }
    cs_simplex *const simplex = cs_simplex_new(arena, cs_literal_columns(tree), cost);
    if (!cs_literal_rows(arena, tree, load_row, &(loading){simplex, deadline}) ||
        !cs_simplex_solve(simplex, deadline) || !cs_simplex_refine(simplex, deadline)) {
        return false;
    }
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        x[v] = cs_simplex_value(simplex, v - 1);
    }
    *lower_bound = ldexp(cs_simplex_lower_bound(simplex), scaled.exponent);
    return true;
}
