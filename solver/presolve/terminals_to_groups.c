/* The inverse of the group-to-terminal transformation (Duin, Volgenant and Voss, 2004). Steiner
 * tree files state a group as a terminal that very expensive edges of one cost join to its members.
 * Terminals that are not adjacent each pay for an edge of their own. If a second edge at
 * one of them would take that sum to the cutoff, it is a leaf: its edge's cost is fixed, and its
 * neighbours become a group that needs one member. */
#include "presolve/reduce.h"

#include "base/sort.h"
#include "presolve/changes.h"
#include "presolve/debug_solution.h"

#include <math.h>

static double first_cost(const cs_problem *problem, int32_t v) {
    return problem->arcs[problem->arc_start[v]].cost;
}

/* The terminals whose edges have one cost, lead to no terminal, and stand for no longer path. */
static cs_indices candidates(cs_arena *arena, const cs_reduction *reduction, const bool *required) {
    const cs_problem *const problem = &reduction->problem;
    cs_indices found = {0};
    int32_t terminals = 0;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        terminals += required[v];
        bool fits = required[v];
        for (int32_t a = problem->arc_start[v]; fits && a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            fits = arc.cost == first_cost(problem, v) && !required[arc.head] &&
                   cs_list_size(&reduction->inner, arc.edge) == 0;
        }
        if (fits) {
            CS_PUSH(arena, found, v);
        }
    }
    found.count = terminals > 1 ? found.count : 0; /* a lone terminal may need no edge */
    return found;
}

/* The same graph, with a group of its neighbours in place of each leaf. */
static cs_problem regrouped(cs_arena *arena, const cs_problem *old, const bool *is_leaf) {
    cs_indices start = {0};
    cs_indices members = {0};
    cs_indices requirement = {0};
    CS_PUSH(arena, start, 0);
    for (int32_t g = 0; g < old->groups.count; g++) {
        int32_t need = old->requirement[g];
        for (int32_t i = old->groups.start[g]; i < old->groups.start[g + 1]; i++) {
            need -= is_leaf[old->groups.items[i]];
        }
        for (int32_t i = old->groups.start[g]; need > 0 && i < old->groups.start[g + 1]; i++) {
            if (!is_leaf[old->groups.items[i]]) {
                CS_PUSH(arena, members, old->groups.items[i]);
            }
        }
        if (need > 0) {
            CS_PUSH(arena, start, members.count);
            CS_PUSH(arena, requirement, need);
        }
    }
    for (int32_t v = 0; v < old->vertex_count; v++) {
        if (is_leaf[v]) {
            const int32_t first = members.count;
            for (int32_t a = old->arc_start[v]; a < old->arc_start[v + 1]; a++) {
                CS_PUSH(arena, members, old->arcs[a].head);
            }
            cs_sort_indices(members.items + first, members.count - first);
            CS_PUSH(arena, start, members.count);
            CS_PUSH(arena, requirement, 1);
        }
    }
    cs_problem next = *old;
    next.root = old->root != CS_NONE && is_leaf[old->root] ? CS_NONE : old->root;
    next.groups = (cs_lists){requirement.count, start.items, members.items};
    next.requirement = requirement.items;
    cs_problem_index(arena, &next);
    return next;
}

static bool cut_off_leaves(cs_reduction *reduction, const bool *is_leaf) {
    const cs_problem old = reduction->problem;
    reduction->problem = regrouped(reduction->stage, &old, is_leaf);
    cs_changes changes = cs_changes_new(reduction, (cs_deadline){.at = HUGE_VAL});
    for (int32_t e = 0; e < old.edge_count; e++) {
        changes.dropped[e] = is_leaf[old.edges[e].u] || is_leaf[old.edges[e].v];
    }
    for (int32_t v = 0; v < old.vertex_count; v++) {
        if (is_leaf[v]) {
            reduction->fixed_cost += first_cost(&old, v);
            CS_PUSH(reduction->arena, reduction->fixed, reduction->vertex[v]);
        }
    }
    return cs_apply_changes(reduction, &changes);
}

cs_proof cs_undo_group_terminals(cs_reduction *reduction, double cutoff) {
    cutoff = cs_debug_cutoff(reduction, cutoff);
    const cs_problem *const problem = &reduction->problem;
    const cs_changes changes = cs_changes_new(reduction, (cs_deadline){.at = HUGE_VAL});
    const cs_indices found = candidates(changes.arena, reduction, changes.required);
    double paid = 0;
    for (int32_t i = 0; i < found.count; i++) {
        paid += first_cost(problem, found.items[i]);
    }
    bool *const is_leaf = CS_NEW(changes.arena, bool, problem->vertex_count);
    bool any = false;
    for (int32_t i = 0; i < found.count; i++) {
        is_leaf[found.items[i]] = paid + first_cost(problem, found.items[i]) >= cutoff;
        any = any || is_leaf[found.items[i]];
    }
    const bool is_open = !any || (paid < cutoff && cut_off_leaves(reduction, is_leaf));
    cs_arena_free(changes.arena);
    return (cs_proof){.complete = !is_open};
}
