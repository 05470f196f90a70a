/* Dual ascent suits groups that need one member or all, and multipliers suit those between. Both
 * bound the trees through all members of a group at once; the weakest members are then taken
 * singly. */
#include "dual/initial_bound.h"

#include "base/heap.h"
#include "dual/dual_ascent.h"
#include "dual/lagrangian.h"

#include <math.h>

/* The effort of each of the three stages, by the number of arcs and memberships. */
#define BASE_EFFORT 1e6
#define EFFORT_PER_ITEM 100
#define MOST_EFFORT 2e7

#define QUICK_GROWTH 1.25
#define FINE_GROWTH 1

/* Finer ascents are tried if the quick one reached this share of the multipliers' bound, and left
 * this share of its effort. */
#define PROMISING 0.8
#define SPARE_EFFORT 0.5

enum { MOST_ROOT_GROUPS = 4 };

typedef struct root_set {
    cs_goal goal;
    int32_t held; /* every feasible tree holds so many of the roots */
} root_set;

static cs_effort stage_effort(const cs_problem *problem, cs_deadline deadline) {
    const double size = 2.0 * problem->edge_count + cs_lists_total(&problem->groups);
    return (cs_effort){.deadline = deadline,
                       .limit = (int64_t)fmin(MOST_EFFORT, BASE_EFFORT + EFFORT_PER_ITEM * size)};
}

/* Where a group needs all its members, one of them serves as the root. */
static root_set rooted_in(cs_goal goal, int32_t group) {
    const cs_problem *const problem = goal.problem;
    goal.roots = &problem->root;
    goal.root_count = 1;
    if (problem->root != CS_NONE) {
        return (root_set){goal, 1};
    }
    const int32_t size = cs_list_size(&problem->groups, group);
    const bool needs_all = problem->requirement[group] == size;
    goal.roots = problem->groups.items + problem->groups.start[group];
    goal.root_count = needs_all ? 1 : size;
    return (root_set){goal, needs_all ? 1 : problem->requirement[group]};
}

/* The roots by their bounds, without the held - 1 weakest: a tree also holds one of the others. */
static cs_heap deciding_roots(cs_arena *arena, const root_set *from) {
    cs_heap roots = cs_heap_new(arena, from->goal.root_count);
    for (int32_t i = 0; i < from->goal.root_count; i++) {
        cs_heap_lower(&roots, i, from->goal.through[from->goal.roots[i]]);
    }
    for (int32_t i = 1; i < from->held; i++) {
        cs_heap_pop(&roots);
    }
    return roots;
}

/* Ascends from single roots, weakest first, for as long as that can raise the least bound. */
static double refine(cs_arena *arena, const root_set *from) {
    cs_heap waiting = deciding_roots(arena, from);
    cs_goal single = from->goal;
    single.root_count = 1;
    double refined = HUGE_VAL;
    while (waiting.count > 0 && waiting.entries[0].key < refined &&
           cs_work_left(single.effort) > 0) {
        single.roots = from->goal.roots + cs_heap_pop(&waiting).item;
        cs_ascend(arena, &single, FINE_GROWTH, refined);
        refined = fmin(refined, cs_weakest_bound(&single));
    }
    return waiting.count > 0 ? fmin(refined, waiting.entries[0].key) : refined;
}

/* The ascent depends on the root, so without one a few groups take their turn. */
static double ascend_finely(cs_arena *arena, const cs_goal *goal, int32_t first_group) {
    const int32_t count = goal->problem->groups.count;
    const int32_t turns =
        goal->problem->root != CS_NONE ? 1 : (int32_t)fmin(count, MOST_ROOT_GROUPS);
    double best = 0;
    for (int32_t i = 0; i < turns && cs_work_left(goal->effort) > 0; i++) {
        const root_set from = rooted_in(*goal, (first_group + i) % count);
        if (from.goal.root_count > 1) {
            cs_ascend(arena, &from.goal, FINE_GROWTH, HUGE_VAL);
        }
        best = fmax(best, refine(arena, &from));
    }
    return best;
}

double cs_initial_bound(cs_arena *arena, const cs_problem *problem, cs_deadline deadline) {
    if (cs_expired(deadline) || problem->groups.count == 0 || problem->edge_count == 0) {
        return 0;
    }
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_effort stage = stage_effort(problem, deadline);
    cs_effort effort = stage;
    const int32_t group = cs_tightest_group(problem);
    const root_set from =
        rooted_in((cs_goal){.problem = problem,
                            .effort = &effort,
                            .through = CS_NEW(scratch, double, problem->vertex_count)},
                  group);
    cs_ascend(scratch, &from.goal, QUICK_GROWTH, HUGE_VAL);
    const double ascended = cs_weakest_bound(&from.goal);
    const bool was_quick = (double)cs_work_left(&effort) >= SPARE_EFFORT * (double)stage.limit;

    effort = stage;
    if (cs_suits_lagrangian(problem) && !cs_expired(deadline)) {
        cs_find_multipliers(scratch, &from.goal);
    }
    double bound = cs_weakest_bound(&from.goal);

    effort = stage;
    if (!cs_expired(deadline)) {
        bound = was_quick && ascended >= PROMISING * bound
                    ? ascend_finely(scratch, &from.goal, group)
                    : deciding_roots(scratch, &from).entries[0].key;
    }
    cs_arena_free(scratch);
    return cs_round_up(problem->grid, bound);
}
