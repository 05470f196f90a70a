/* A group that needs all its members makes terminals of them. A terminal counts towards its groups
 * in every tree, so it leaves them and they need one member less. That keeps each group's number of
 * spare members, so one pass is enough. */
#include "presolve/changes.h"

static void require_full_groups(cs_changes *changes) {
    const cs_lists *const groups = &changes->problem->groups;
    for (int32_t g = 0; g < groups->count; g++) {
        int32_t size = 0;
        for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
            size += !changes->lost[i];
        }
        for (int32_t i = groups->start[g]; size == changes->need[g] && i < groups->start[g + 1];
             i++) {
            changes->required[groups->items[i]] |= !changes->lost[i];
        }
    }
}

cs_changes cs_changes_new(const cs_reduction *reduction, cs_deadline deadline) {
    const cs_problem *const problem = &reduction->problem;
    cs_arena *const arena = cs_arena_new(reduction->arena);
    cs_changes changes = {.arena = arena,
                          .problem = problem,
                          .deadline = deadline,
                          .without = reduction->without,
                          .dropped = CS_NEW(arena, bool, problem->edge_count),
                          .fixed = CS_NEW(arena, bool, problem->edge_count),
                          .lost = CS_NEW(arena, bool, cs_lists_total(&problem->groups)),
                          .required = CS_NEW(arena, bool, problem->vertex_count),
                          .need =
                              CS_COPY(arena, int32_t, problem->requirement, problem->groups.count)};
    if (problem->root != CS_NONE || problem->groups.count == 0) {
        changes.required[problem->root == CS_NONE ? 0 : problem->root] = true;
    }
    require_full_groups(&changes);
    return changes;
}

void cs_settle_requirements(cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    const cs_lists *const groups = &problem->groups;
    for (int32_t e = 0; e < problem->edge_count; e++) {
        if (changes->fixed[e]) {
            changes->required[problem->edges[e].u] = changes->required[problem->edges[e].v] = true;
        }
    }
    require_full_groups(changes);
    for (int32_t g = 0; g < groups->count; g++) {
        for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
            if (changes->required[groups->items[i]] && !changes->lost[i]) {
                changes->lost[i] = true;
                changes->need[g] -= changes->need[g] > 0;
            }
        }
        for (int32_t i = groups->start[g]; changes->need[g] == 0 && i < groups->start[g + 1]; i++) {
            changes->lost[i] = true;
        }
    }
}
