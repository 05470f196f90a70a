/* The union of one r-MST per group, all from one root. On a tree each is optimal, so the union
 * costs at most k times the optimum. On a graph each costs at most twice the optimum. */
#include "driver/algorithms/algorithm.h"

#include "base/sort.h"
#include "exact/methods.h"
#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/nearest.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/primal_dual/r_mst.h"
#include "model/roots.h"

#include <math.h>

/* Of the multiplier. Greedy's tree competes, so a finer search would add little but time. */
#define PRECISION 1.0

/* A group in a graph is solved exactly if that takes a few milliseconds. */
#define MOST_SUBSETS_WORK 1e7

static cs_lists one_list(cs_arena *arena, const int32_t *items, int32_t count) {
    const int32_t start[] = {0, count};
    return (cs_lists){1, CS_COPY(arena, int32_t, start, 2), CS_COPY(arena, int32_t, items, count)};
}

/* The paths from the root to one group's members, as a problem whose input vertices are the tree's.
 * `place` is all 0 before and after. */
static cs_problem paths_to_group(cs_arena *arena, const cs_tree *tree, int32_t group,
                                 int32_t *place) {
    const int32_t size = cs_list_size(&tree->groups, group);
    const cs_lists members = one_list(arena, tree->groups.items + tree->groups.start[group], size);
    cs_indices vertices = {0};
    CS_PUSH(arena, vertices, 0);
    for (int32_t i = 0; i < size; i++) {
        for (int32_t v = members.items[i]; v != 0 && place[v] == 0; v = tree->parent[v]) {
            place[v] = CS_NONE;
            CS_PUSH(arena, vertices, v);
        }
    }
    cs_sort_indices(vertices.items, vertices.count);
    cs_edge *const edges = CS_NEW(arena, cs_edge, vertices.count - 1);
    for (int32_t i = 1; i < vertices.count; i++) {
        const int32_t v = vertices.items[i];
        place[v] = i;
        edges[i - 1] = (cs_edge){place[tree->parent[v]], i, tree->cost[v]};
    }
    for (int32_t i = 0; i < size; i++) {
        members.items[i] = place[members.items[i]];
    }
    for (int32_t i = 1; i < vertices.count; i++) {
        place[vertices.items[i]] = 0;
    }
    cs_problem paths = {.vertex_count = vertices.count,
                        .edge_count = vertices.count - 1,
                        .edges = edges,
                        .groups = members,
                        .requirement = &tree->requirement[group],
                        .input_vertex = vertices.items};
    cs_problem_index(arena, &paths);
    return paths;
}

static cs_incumbent greedy_incumbent(cs_arena *arena, const cs_problem *single,
                                     cs_deadline deadline) {
    const bool *const held = cs_grow(arena, single, single->root, deadline).held;
    return cs_incumbent_new(arena, single, cs_trim(arena, single, held));
}

/* Per vertex of the problem, whether the union from the tree's root holds it. */
static bool *unite_from_root(cs_arena *arena, const cs_problem *problem, const cs_tree *tree,
                             cs_deadline deadline) {
    bool *const held = CS_NEW(arena, bool, problem->vertex_count);
    int32_t *const place = CS_NEW(arena, int32_t, tree->vertex_count);
    held[tree->problem_vertex[0]] = true;
    for (int32_t g = 0; g < tree->groups.count; g++) {
        if (tree->requirement[g] > 0) {
            cs_arena *const scratch = cs_arena_new(arena);
            const cs_problem paths = paths_to_group(scratch, tree, g, place);
            cs_incumbent best = greedy_incumbent(scratch, &paths, deadline);
            if (!cs_expired(deadline)) {
                cs_solve_tree(scratch, &best, (cs_limits){deadline, HUGE_VAL, false});
            }
            for (int32_t i = 0; i < best.tree.edge_count; i++) {
                const int32_t lower_end = paths.edges[best.tree.edges[i]].v;
                held[tree->problem_vertex[paths.input_vertex[lower_end]]] = true;
            }
            cs_arena_free(scratch);
        }
    }
    return held;
}

/* Frees the arena of the other. */
static cs_subtree cheaper(cs_subtree best, cs_subtree next) {
    cs_arena_free(cs_arena_of(next.cost < best.cost ? best.edges : next.edges));
    return next.cost < best.cost ? next : best;
}

static cs_subtree unite_in_tree(cs_arena *arena, const cs_problem *problem, cs_deadline deadline) {
    const cs_roots plan = cs_choose_roots(arena, problem);
    cs_subtree best = {.cost = HUGE_VAL};
    for (int32_t i = 0; i < plan.roots.count && (i == 0 || !cs_expired(deadline)); i++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_tree tree = cs_root_tree(scratch, problem, plan.roots.items[i], plan.rank);
        const bool *const held = unite_from_root(scratch, problem, &tree, deadline);
        best = cheaper(best, cs_span(cs_arena_new(arena), problem, held));
        cs_arena_free(scratch);
    }
    return best;
}

static cs_problem one_group(cs_arena *arena, const cs_problem *problem, int32_t group,
                            int32_t root) {
    cs_problem single = *problem;
    single.root = root;
    single.groups = one_list(arena, problem->groups.items + problem->groups.start[group],
                             cs_list_size(&problem->groups, group));
    single.groups_of = cs_lists_transpose(arena, &single.groups, problem->vertex_count);
    single.requirement += group;
    return single;
}

static void add_graph_mst(cs_arena *arena, const cs_problem *problem, int32_t group, int32_t root,
                          cs_deadline deadline, bool *held) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_problem single = one_group(scratch, problem, group, root);
    cs_incumbent best = greedy_incumbent(scratch, &single, deadline);
    cs_offer_tree(&best, cs_approximate_r_mst(scratch, &single, PRECISION, deadline).tree);
    if (cs_dreyfus_wagner_work(scratch, &single) <= MOST_SUBSETS_WORK) {
        cs_dreyfus_wagner(scratch, &best, deadline);
    }
    for (int32_t i = 0; i < best.tree.edge_count; i++) {
        const cs_edge edge = problem->edges[best.tree.edges[i]];
        held[edge.u] = held[edge.v] = true;
    }
    cs_arena_free(scratch);
}

/* Groups that need one member, and those left at the deadline, share one shortest-path tree. */
static cs_subtree unite_at(cs_arena *arena, const cs_problem *problem, int32_t root,
                           cs_deadline deadline) {
    bool *const held = CS_NEW(arena, bool, problem->vertex_count);
    int32_t *const left = CS_COPY(arena, int32_t, problem->requirement, problem->groups.count);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        if (left[g] > 1 && !cs_expired(deadline)) {
            add_graph_mst(arena, problem, g, root, deadline, held);
            left[g] = 0;
        }
    }
    cs_problem rest = *problem;
    rest.requirement = left;
    const bool *const on_path = cs_nearest_paths(arena, &rest, root);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        held[v] = held[v] || on_path[v];
    }
    return cs_span(arena, problem, held);
}

/* The largest dual of any one group without a root, or the first that reaches `enough`. */
static double unrooted_bound(cs_arena *arena, const cs_problem *problem, double enough,
                             cs_deadline deadline) {
    double bound = 0;
    for (int32_t g = 0; g < problem->groups.count && bound < enough && !cs_expired(deadline); g++) {
        if (problem->requirement[g] > 1) {
            cs_arena *const scratch = cs_arena_new(arena);
            const cs_problem single = one_group(scratch, problem, g, CS_NONE);
            bound = fmax(bound, cs_approximate_r_mst(scratch, &single, PRECISION, deadline).dual);
            cs_arena_free(scratch);
        }
    }
    return bound;
}

/* After the most promising root, another is tried only if a tree through it may cost less than
 * 1/2k of the best union. Such a tree would not reach far, and no dual would rule it out. */
static cs_subtree unite_in_graph(cs_arena *arena, const cs_problem *problem, cs_deadline deadline) {
    const cs_indices roots = cs_possible_roots(arena, problem);
    const int32_t first = cs_nearest_root(arena, problem, roots, deadline);
    cs_subtree best = unite_at(cs_arena_new(arena), problem, first, deadline);
    double bound = (double)NAN;
    for (int32_t i = 0; roots.count > 1; i++) {
        const double suspect = best.cost / (2.0 * problem->groups.count);
        i = cs_next_root_within(arena, problem, roots, i, suspect, deadline);
        if (i < roots.count && isnan(bound)) {
            bound = unrooted_bound(arena, problem, suspect, deadline);
        }
        if (i == roots.count || bound >= suspect || cs_expired(deadline)) {
            break;
        }
        if (roots.items[i] != first) {
            best = cheaper(best, unite_at(cs_arena_new(arena), problem, roots.items[i], deadline));
        }
    }
    return best;
}

void cs_union(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    answer->tree = cs_is_tree(problem) ? unite_in_tree(arena, problem, run->deadline)
                                       : unite_in_graph(arena, problem, run->deadline);
    answer->found = true;
    answer->stopped = cs_expired(run->deadline);
}
