#include "model/roots.h"

/* Centroids are found on one preorder of the whole tree. A part is a subtree less the subtrees that
 * earlier centroids cut off, so it is scanned from its top, skipping those. */
typedef struct decomposition {
    cs_arena *scratch;
    const cs_problem *problem;
    cs_tree whole;
    bool *cut;
    int32_t *below;   /* per vertex: its descendants in the current part, itself included */
    int32_t *members; /* per group; 0 between parts */
    cs_indices part;
} decomposition;

static void list_part(decomposition *state, int32_t top) {
    const int32_t *const size = state->whole.size;
    state->part.count = 0;
    for (int32_t v = top; v < top + size[top]; v += state->cut[v] ? size[v] : 1) {
        if (!state->cut[v]) {
            state->below[v] = 1;
            CS_PUSH(state->scratch, state->part, v);
        }
    }
}

/* Adds `step` to the count of each group for each of its members in the part, and tells how many
 * counts met their requirement on the way. */
static int32_t count_members(const decomposition *state, int32_t step) {
    const cs_lists *const groups_of = &state->problem->groups_of;
    int32_t met = 0;
    for (int32_t i = 0; i < state->part.count; i++) {
        const int32_t v = state->whole.problem_vertex[state->part.items[i]];
        for (int32_t j = groups_of->start[v]; j < groups_of->start[v + 1]; j++) {
            const int32_t group = groups_of->items[j];
            state->members[group] += step;
            met += state->members[group] == state->problem->requirement[group];
        }
    }
    return met;
}

static bool part_is_feasible(const decomposition *state) {
    const int32_t met = count_members(state, 1);
    count_members(state, -1);
    return met == state->problem->groups.count;
}

/* The deepest vertex with more than half of the part below it. */
static int32_t centroid_of_part(const decomposition *state) {
    for (int32_t i = state->part.count - 1; i > 0; i--) {
        const int32_t v = state->part.items[i];
        if (state->below[v] > state->part.count / 2) {
            return v;
        }
        state->below[state->whole.parent[v]] += state->below[v];
    }
    return state->part.items[0];
}

/* The optimum holds the centroid or lies wholly in one of the parts around it. Gives up, returning
 * false, once the feasible parts have `budget` vertices in all. */
static bool centroid_roots(cs_arena *arena, const cs_problem *problem, int64_t budget,
                           cs_roots *plan) {
    const int32_t n = problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    decomposition state = {
        .scratch = scratch,
        .problem = problem,
        .whole = cs_root_tree(scratch, problem, 0, NULL),
        .cut = CS_NEW(scratch, bool, n),
        .below = CS_NEW(scratch, int32_t, n),
        .members = CS_NEW(scratch, int32_t, problem->groups.count),
    };
    int32_t *const rank = cs_filled(arena, n, INT32_MAX);
    cs_indices tops = {0};
    CS_PUSH(scratch, tops, 0);
    for (int32_t next = 0; next < tops.count && budget > 0; next++) {
        const int32_t top = tops.items[next];
        list_part(&state, top);
        if (state.part.count == 0 || !part_is_feasible(&state)) {
            continue;
        }
        budget -= state.part.count;
        const int32_t centroid = centroid_of_part(&state);
        const int32_t *const size = state.whole.size;
        state.cut[centroid] = true;
        rank[state.whole.problem_vertex[centroid]] = plan->roots.count;
        CS_PUSH(arena, plan->roots, state.whole.problem_vertex[centroid]);
        CS_PUSH(scratch, tops, top);
        for (int32_t child = centroid + 1; child < centroid + size[centroid];
             child += size[child]) {
            CS_PUSH(scratch, tops, child);
        }
    }
    cs_arena_free(scratch);
    plan->rank = rank;
    return budget > 0;
}

cs_indices cs_possible_roots(cs_arena *arena, const cs_problem *problem) {
    cs_indices roots = {0};
    const int32_t group = cs_tightest_group(problem);
    if (problem->root != CS_NONE || group == CS_NONE) {
        CS_PUSH(arena, roots, problem->root == CS_NONE ? 0 : problem->root);
        return roots;
    }
    const int32_t last = problem->groups.start[group + 1] - problem->requirement[group];
    for (int32_t i = problem->groups.start[group]; i <= last; i++) {
        CS_PUSH(arena, roots, problem->groups.items[i]);
    }
    return roots;
}

cs_roots cs_choose_roots(cs_arena *arena, const cs_problem *problem) {
    const cs_indices members = cs_possible_roots(arena, problem);
    cs_roots centroids = {0};
    if (members.count > 1 &&
        centroid_roots(arena, problem, (int64_t)members.count * problem->vertex_count,
                       &centroids)) {
        return centroids;
    }
    return (cs_roots){.roots = members};
}
