/* Direct the rest of the tree away from the ascent's root, or from the label's if the label serves
 * the ascent's. It enters each moat that holds a target outside the label and not that start, and
 * in the first case also each moat that holds the label's root. So of all moats, the label saves it
 * only those that hold neither its root nor a target outside. */
#include "exact/dijkstra_steiner/future_cost.h"

#include "base/sort.h"
#include "dual/dual_ascent.h"
#include "presolve/reduced_costs.h"
#include "presolve/root_choice.h"

#include <math.h>

#define GROWTH 1.03

enum { ROOTS_TRIED = 12 };

/* Another target, and the width of this one's moats that do not hold all of it. */
typedef struct cs_neighbour {
    cs_targets target;
    double width;
} neighbour;

static double lesser(double a, double b) {
    return a < b ? a : b;
}

static cs_goal rooted_at(const cs_problem *problem, int32_t t, cs_effort *effort) {
    return (cs_goal){.problem = problem,
                     .roots = problem->groups.items + problem->groups.start[t],
                     .root_count = cs_list_size(&problem->groups, t),
                     .effort = effort};
}

/* Targets by the bound that they give as roots, best first. */
static cs_keyed *rank_roots(cs_arena *arena, const cs_problem *problem, cs_effort *effort) {
    const int32_t k = problem->groups.count;
    const int32_t count = k < CS_ASCENTS ? CS_ASCENTS : k < ROOTS_TRIED ? k : ROOTS_TRIED;
    const int32_t busiest = cs_busiest_target(problem, 0);
    cs_keyed *const roots = CS_NEW(arena, cs_keyed, count);
    for (int32_t i = 0; i < count; i++) {
        const int32_t t = (busiest + i * k / count) % k;
        cs_goal goal = rooted_at(problem, t, effort);
        goal.through = CS_NEW(arena, double, problem->vertex_count);
        cs_ascend(arena, &goal, GROWTH, HUGE_VAL);
        roots[i] = (cs_keyed){-cs_weakest_bound(&goal), t};
    }
    cs_sort_keyed(roots, count);
    return roots;
}

static void list_neighbours(const cs_future_cost *future, const cs_lists *groups, int32_t j,
                            int32_t s) {
    const int32_t k = groups->count;
    cs_keyed order[CS_MOST_TARGETS];
    for (int32_t t = 0; t < k; t++) {
        order[t] = (cs_keyed){0, t};
        for (int32_t i = groups->start[t]; i < groups->start[t + 1]; i++) {
            order[t].key = fmax(order[t].key, future->short_of[groups->items[i] * k + s].of[j]);
        }
    }
    cs_sort_keyed(order, k);
    for (int32_t i = 0; i < k; i++) {
        future->neighbours[(j * k + s) * k + i] =
            (neighbour){cs_one_target(order[i].index), order[i].key};
    }
}

static void record_ascent(cs_arena *arena, cs_future_cost *future, const cs_goal *goal, int32_t j) {
    const cs_lists *const groups = &goal->problem->groups;
    const int32_t n = goal->problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_ascent moats = cs_run_ascent(scratch, goal, GROWTH, HUGE_VAL, true);
    const cs_reduced_costs costs = {goal->root_count, goal->roots,
                                    cs_bounds_of_roots(scratch, goal, &moats), moats.reduced};
    const double *const above = cs_bounds_through_vertices(scratch, goal->problem, &costs);
    for (int32_t v = 0; v < n; v++) {
        future->above[v].of[j] = above[v];
        future->around[v].of[j] = cs_bound_from(&moats, v);
    }
    for (int32_t s = 0; s < groups->count && cs_work_left(goal->effort) > 0; s++) {
        const double *const share = moats.shares + s * n;
        for (int32_t v = 0; v < n; v++) {
            future->short_of[v * groups->count + s].of[j] =
                share[groups->items[groups->start[s]]] - share[v];
        }
        list_neighbours(future, groups, j, s);
    }
    cs_arena_free(scratch);
}

cs_future_cost *cs_future_cost_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort) {
    const int32_t k = problem->groups.count;
    cs_future_cost *const future = CS_NEW(arena, cs_future_cost, 1);
    future->target_count = k;
    future->above = CS_NEW(arena, cs_widths, problem->vertex_count);
    future->around = CS_NEW(arena, cs_widths, problem->vertex_count);
    future->short_of = CS_NEW(arena, cs_widths, problem->vertex_count * k);
    future->neighbours = CS_NEW(arena, neighbour, CS_ASCENTS * k * k);
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_keyed *const roots = rank_roots(scratch, problem, effort);
    for (int32_t j = 0; j < CS_ASCENTS; j++) {
        const cs_goal goal = rooted_at(problem, roots[j].index, effort);
        future->root[j] = cs_one_target(roots[j].index);
        record_ascent(scratch, future, &goal, j);
    }
    cs_arena_free(scratch);
    return cs_work_left(effort) > 0 ? future : NULL;
}

/* Some target lies outside the set, which ends each scan. */
void cs_select_targets(cs_future_cost *future, cs_targets set) {
    const int32_t k = future->target_count;
    future->set = set;
    future->size = 0;
    for (cs_targets left = set; !cs_no_targets(left); future->size++) {
        const int32_t s = future->served[future->size] = cs_take_target(&left);
        for (int32_t j = 0; j < CS_ASCENTS; j++) {
            const neighbour *next = future->neighbours + (j * k + s) * k;
            while (cs_overlap(next->target, set)) {
                next++;
            }
            future->own[future->size].of[j] = next->width;
        }
    }
}

static double all_moats(const cs_future_cost *future, int32_t root, int32_t j) {
    return (cs_overlap(future->root[j], future->set) ? future->around : future->above)[root].of[j];
}

double cs_bound_with_label(const cs_future_cost *future, int32_t root, double cost) {
    const cs_widths *const short_of = future->short_of + root * future->target_count;
    cs_widths saved = {{0}};
    for (int32_t i = 0; i < future->size; i++) {
        for (int32_t j = 0; j < CS_ASCENTS; j++) {
            saved.of[j] += lesser(short_of[future->served[i]].of[j], future->own[i].of[j]);
        }
    }
    double rest = 0;
    for (int32_t j = 0; j < CS_ASCENTS; j++) {
        const double bound = all_moats(future, root, j) - saved.of[j];
        rest = bound > rest ? bound : rest;
    }
    return cost + rest;
}

cs_widths cs_excess_of_label(const cs_future_cost *future, int32_t root, double cost) {
    const cs_widths *const short_of = future->short_of + root * future->target_count;
    cs_widths excess;
    for (int32_t j = 0; j < CS_ASCENTS; j++) {
        excess.of[j] = cost + (all_moats(future, root, j) - future->above[root].of[j]);
    }
    for (int32_t i = 0; i < future->size; i++) {
        for (int32_t j = 0; j < CS_ASCENTS; j++) {
            excess.of[j] -= short_of[future->served[i]].of[j];
        }
    }
    return excess;
}
