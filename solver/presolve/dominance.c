/* A tree that meets group g holds at least r - |g \ h| members of group h. If h needs no more than
 * that, it is met anyway. Only a group that stays may stand for another, so of equal ones one does.
 *
 * If the root or a whole group lies outside g, a tree leaves g. On its way out from a member
 * it passes one with a neighbour outside g, so if g needs one member only those count. */
#include "presolve/changes.h"

enum { WORK_PER_MEMBER = 50 };

typedef struct overlaps {
    int32_t *shared; /* per group: its members in the group at hand */
    cs_indices met;  /* the groups that have any */
    int32_t *inside; /* per vertex: the last group at hand that held it */
    int64_t work_left;
} overlaps;

static void count_overlaps(const cs_changes *changes, int32_t g, overlaps *state) {
    const cs_problem *const problem = changes->problem;
    while (state->met.count > 0) {
        state->shared[state->met.items[--state->met.count]] = 0;
    }
    for (int32_t i = problem->groups.start[g]; i < problem->groups.start[g + 1]; i++) {
        const int32_t v = problem->groups.items[i];
        state->inside[v] = g;
        state->work_left -= cs_list_size(&problem->groups_of, v);
        for (int32_t j = problem->groups_of.start[v]; j < problem->groups_of.start[v + 1]; j++) {
            const int32_t h = problem->groups_of.items[j];
            if (state->shared[h]++ == 0) {
                CS_PUSH(changes->arena, state->met, h);
            }
        }
    }
}

static void drop_inner_members(cs_changes *changes, int32_t g, const int32_t *inside) {
    const cs_problem *const problem = changes->problem;
    for (int32_t i = problem->groups.start[g]; i < problem->groups.start[g + 1]; i++) {
        const int32_t v = problem->groups.items[i];
        int32_t a = problem->arc_start[v];
        while (a < problem->arc_start[v + 1] && inside[problem->arcs[a].head] == g) {
            a++;
        }
        changes->lost[i] = a == problem->arc_start[v + 1];
    }
}

void cs_drop_dominated(cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    overlaps state = {.shared = CS_NEW(changes->arena, int32_t, problem->groups.count),
                      .inside = cs_filled(changes->arena, problem->vertex_count, CS_NONE),
                      .work_left = WORK_PER_MEMBER * (int64_t)cs_lists_total(&problem->groups)};
    for (int32_t g = 0; g < problem->groups.count && state.work_left > 0; g++) {
        if (changes->need[g] == 0) {
            continue;
        }
        count_overlaps(changes, g, &state);
        const int32_t spare = cs_list_size(&problem->groups, g) - changes->need[g];
        for (int32_t i = 0; i < state.met.count; i++) {
            const int32_t h = state.met.items[i];
            if (h != g && state.shared[h] - spare >= changes->need[h]) {
                changes->need[h] = 0;
            }
        }
        const bool must_leave = state.met.count < problem->groups.count ||
                                (problem->root != CS_NONE && state.inside[problem->root] != g);
        if (changes->need[g] == 1 && must_leave) {
            drop_inner_members(changes, g, state.inside);
        }
    }
}
