/* Every tree holds a member of each group, so the least bound over any group's members is valid. */
#include "presolve/root_choice.h"

#include "dual/demand_sets.h"
#include "dual/dual_ascent.h"
#include "presolve/reduced_costs.h"

#include <math.h>

#define GROWTH 1.25

/* An ascent from one member is stronger than one from all, so a small group's are taken singly. */
enum { MOST_SINGLE_ROOTS = 16, MOST_SINGLE_EDGES = 200000 };

enum { MOST_EFFORT = 20000000, EFFORT_WITH_COUNTS = 1000000 };

static void ascend(cs_arena *arena, cs_goal goal, double cutoff, cs_edge_bounds *bounds) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_ascent moats =
        cs_run_ascent(scratch, &goal, GROWTH, goal.root_count == 1 ? cutoff : HUGE_VAL, false);
    const cs_reduced_costs costs = {goal.root_count, goal.roots,
                                    cs_bounds_of_roots(scratch, &goal, &moats), moats.reduced};
    const double *const through = cs_bounds_through_edges(scratch, goal.problem, &costs);
    for (int32_t i = 0; i < goal.root_count; i++) {
        bounds->least = fmin(bounds->least, costs.bound[i]);
    }
    for (int32_t e = 0; e < goal.problem->edge_count; e++) {
        bounds->through[e] = through[e] < bounds->through[e] ? through[e] : bounds->through[e];
    }
    cs_arena_free(scratch);
}

static int32_t degree(const cs_problem *problem, int32_t v) {
    return problem->arc_start[v + 1] - problem->arc_start[v];
}

int32_t cs_busiest_target(const cs_problem *problem, int32_t first) {
    const cs_lists *const groups = &problem->groups;
    const int32_t count = groups->count + (problem->root != CS_NONE);
    int32_t busiest = first;
    int32_t most = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t g = (first + i) % count;
        const int32_t arcs = g == groups->count ? degree(problem, problem->root)
                             : cs_list_size(groups, g) == 1
                                 ? degree(problem, groups->items[groups->start[g]])
                                 : 0;
        busiest = arcs > most ? g : busiest;
        most = arcs > most ? arcs : most;
    }
    return busiest;
}

static int32_t choose_target(const cs_problem *problem, cs_random *random) {
    const int32_t any = cs_random_below(random, problem->groups.count + (problem->root != CS_NONE));
    return cs_random_below(random, 2) == 0 ? cs_busiest_target(problem, any) : any;
}

cs_edge_bounds cs_bound_edges(cs_arena *arena, const cs_problem *problem, cs_root_choice *choice,
                              double cutoff) {
    cs_edge_bounds bounds = {HUGE_VAL, CS_NEW(arena, double, problem->edge_count)};
    for (int32_t e = 0; e < problem->edge_count; e++) {
        bounds.through[e] = HUGE_VAL;
    }
    const cs_lists *const groups = &problem->groups;
    const bool counts = cs_demand_sets_vary(problem);
    const int32_t g = counts && problem->root != CS_NONE ? groups->count
                                                         : choose_target(problem, &choice->random);
    const int32_t *const roots =
        g == groups->count ? &problem->root : groups->items + groups->start[g];
    const int32_t count = g == groups->count ? 1 : cs_list_size(groups, g);
    const int32_t at_once = counts || count > MOST_SINGLE_ROOTS ||
                                    (int64_t)count * problem->edge_count > MOST_SINGLE_EDGES
                                ? count
                                : 1;
    for (int32_t i = 0; i < count; i += at_once) {
        cs_effort effort = {.deadline = choice->deadline,
                            .limit = counts ? EFFORT_WITH_COUNTS : MOST_EFFORT};
        ascend(arena, (cs_goal){problem, roots + i, at_once, &effort, NULL}, cutoff, &bounds);
    }
    return bounds;
}
