/* A tree lies in one component of what the dropped edges leave, so the members in a component that
 * cannot meet every requirement do not count. A problem must stay connected, so a forest of dropped
 * edges comes back; the degree tests remove all of it that does not join two feasible components.
 */
#include "presolve/changes.h"

#include "base/disjoint_sets.h"

/* Per component, the number of groups that it can meet. */
static int32_t *groups_met(const cs_changes *changes, int32_t *components) {
    const cs_lists *const groups = &changes->problem->groups;
    int32_t *const met = CS_NEW(changes->arena, int32_t, changes->problem->vertex_count);
    int32_t *const count = CS_NEW(changes->arena, int32_t, changes->problem->vertex_count);
    int32_t *const counting = cs_filled(changes->arena, changes->problem->vertex_count, CS_NONE);
    for (int32_t g = 0; g < groups->count; g++) {
        for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
            if (!changes->lost[i]) {
                const int32_t component = cs_sets_find(components, groups->items[i]);
                count[component] = counting[component] == g ? count[component] + 1 : 1;
                counting[component] = g;
                met[component] += count[component] == changes->need[g];
            }
        }
    }
    return met;
}

static bool *feasible_vertices(const cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    int32_t *const components = cs_sets_new(changes->arena, problem->vertex_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        if (!changes->dropped[e]) {
            cs_sets_join(components, problem->edges[e].u, problem->edges[e].v);
        }
    }
    int32_t needy = 0;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        needy += changes->need[g] > 0;
    }
    const int32_t *const met = groups_met(changes, components);
    bool *const feasible = CS_NEW(changes->arena, bool, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        const int32_t component = cs_sets_find(components, v);
        feasible[v] =
            met[component] == needy &&
            (problem->root == CS_NONE || component == cs_sets_find(components, problem->root));
    }
    return feasible;
}

bool cs_keep_feasible_components(cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    const bool *const feasible = feasible_vertices(changes);
    for (int32_t i = 0; i < cs_lists_total(&problem->groups); i++) {
        changes->lost[i] = changes->lost[i] || !feasible[problem->groups.items[i]];
    }
    int32_t *const joined = cs_sets_new(changes->arena, problem->vertex_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        changes->dropped[e] = changes->dropped[e] || !feasible[problem->edges[e].u];
        if (!changes->dropped[e]) {
            cs_sets_join(joined, problem->edges[e].u, problem->edges[e].v);
        }
    }
    for (int32_t e = 0; e < problem->edge_count; e++) {
        changes->dropped[e] =
            changes->dropped[e] && !cs_sets_join(joined, problem->edges[e].u, problem->edges[e].v);
    }
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        if (feasible[v]) {
            return true;
        }
    }
    return false;
}
