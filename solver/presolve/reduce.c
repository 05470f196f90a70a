#include "presolve/reduce.h"

#include "base/error.h"
#include "presolve/changes.h"

/* A round must remove this share of the problem for another to follow. */
#define LEAST_GAIN 0.01

typedef void test(cs_changes *changes);

static double size_of(const cs_problem *problem) {
    return (double)problem->edge_count + cs_lists_total(&problem->groups);
}

static void drop_what_is_not_needed(cs_changes *changes) {
    cs_drop_dominated(changes);
    cs_drop_by_special_distance(changes);
    cs_drop_long_edges(changes);
}

/* Tells whether it gained enough to be worth repeating. */
static bool run(cs_reduction *reduction, test *mark, cs_deadline deadline) {
    if (cs_expired(deadline)) {
        return false;
    }
    const double before = size_of(&reduction->problem);
    cs_changes changes = cs_changes_new(reduction, deadline);
    mark(&changes);
    const bool feasible = cs_apply_changes(reduction, &changes);
    CS_ENSURE(reduction->arena, feasible);
    return size_of(&reduction->problem) < (1 - LEAST_GAIN) * before;
}

void cs_reduce_further(cs_reduction *reduction, cs_deadline deadline) {
    for (bool gains = true; gains;) {
        gains = run(reduction, drop_what_is_not_needed, deadline);
        while (reduction->problem.root != CS_NONE && run(reduction, cs_fix_short_links, deadline)) {
            gains = true;
        }
    }
}

cs_reduction *cs_reduce(cs_arena *arena, const cs_problem *problem, cs_deadline deadline) {
    cs_reduction *const reduction = cs_reduction_new(arena, problem);
    cs_reduce_further(reduction, deadline);
    return reduction;
}
