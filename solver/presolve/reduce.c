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
    if (cs_is_on(changes->without, CS_USE_SPECIAL_DISTANCE)) {
        cs_drop_by_special_distance(changes);
    }
    if (cs_is_on(changes->without, CS_USE_LONG_EDGES)) {
        cs_drop_long_edges(changes);
    }
}

/* Tells whether it gained enough to be worth repeating. */
static bool run(cs_reduction *reduction, test *mark, cs_deadline deadline) {
    if (cs_expired(deadline)) {
        return false;
    }
    const double before = size_of(&reduction->problem);
    cs_changes changes = cs_changes_new(reduction, deadline);
    mark(&changes);
    if (cs_expired(deadline)) {
        cs_arena_free(changes.arena);
        return false;
    }
    const bool feasible = cs_apply_changes(reduction, &changes);
    CS_ENSURE(reduction->arena, feasible);
    return size_of(&reduction->problem) < (1 - LEAST_GAIN) * before;
}

void cs_reduce(cs_reduction *reduction, cs_deadline deadline) {
    const bool fixes = cs_is_on(reduction->without, CS_USE_SHORT_LINKS);
    for (bool gains = cs_is_on(reduction->without, CS_USE_REDUCTIONS); gains;) {
        gains = run(reduction, drop_what_is_not_needed, deadline);
        while (fixes && reduction->problem.root != CS_NONE &&
               run(reduction, cs_fix_short_links, deadline)) {
            gains = true;
        }
    }
}
