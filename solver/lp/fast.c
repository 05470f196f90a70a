/* The simplex method is the quickest on most trees, but needs up to hundreds of pivots per group on
 * some, and nothing tells in advance on which. The work of the other methods can be estimated. So
 * the simplex method gets a share of that estimate, and has the last word if they fail. */
#include "lp/fast.h"

#include "lp/approx/approx.h"
#include "lp/interior/interior_point.h"
#include "lp/projected.h"

#include <math.h>
#include <string.h>

/* The gap that is promised, and the one that the interior-point method has for a step or two more.
 */
#define ACCURACY 1e-6
#define INTERIOR_ACCURACY 1e-7

/* Until it has done this much, the simplex method is not worth an estimate. */
#define FIRST_WORK 4e7
#define FIRST_WORK_PER_ITEM 800.0
#define SIMPLEX_SHARE 0.25

/* On smaller groups than this, the basis grows large and sparse, and the share shrinks. */
#define DENSE_GROUP_SIZE 32.0

/* Of a whole solve by ADMM, per flow node. */
#define ADMM_WORK 1e5

enum { USUAL_STEPS = 30, MOST_STEPS = 150, MOST_FAILED_CHECKS = 6, SMALL_TREE = 2000 };

static void offer_iterate(cs_bracket *bracket, const cs_interior *method) {
    cs_arena *const scratch = cs_arena_new(bracket->arena);
    double *const x = CS_NEW(scratch, double, bracket->forest.tree->vertex_count);
    double *const multiplier = CS_NEW(scratch, double, bracket->forest.node_count);
    cs_interior_solution(method, x, multiplier);
    cs_offer_iterate(bracket, x, multiplier);
    cs_arena_free(scratch);
}

/* True if the simplex method wins. */
static bool race_interior_point(cs_bracket *bracket, cs_projected *simplex, int32_t threads,
                                cs_deadline deadline) {
    const double admm_work = ADMM_WORK * bracket->forest.node_count;
    const double group_size = (double)bracket->forest.node_count / bracket->forest.group_count;
    const double share = SIMPLEX_SHARE * fmin(1, group_size / DENSE_GROUP_SIZE);
    cs_arena *const scratch = cs_arena_new(bracket->arena);
    cs_interior *const method =
        cs_interior_new(scratch, &bracket->forest, threads, admm_work / USUAL_STEPS);
    for (int32_t steps = 0, checks = 0; steps < MOST_STEPS && checks < MOST_FAILED_CHECKS;
         steps++) {
        const double estimate = fmin(admm_work, USUAL_STEPS * cs_interior_work(method));
        if (cs_pivot_until(simplex, share * estimate, deadline) == CS_CRASH_FEASIBLE) {
            cs_arena_free(scratch);
            return true;
        }
        const double gap = cs_interior_step(method, deadline);
        if (gap <= INTERIOR_ACCURACY || (isnan(gap) && steps > 0)) {
            offer_iterate(bracket, method);
            checks++;
        }
        if (isnan(gap) || cs_is_within(bracket, INTERIOR_ACCURACY)) {
            break;
        }
    }
    cs_arena_free(scratch);
    return false;
}

bool cs_solve_fast(cs_arena *arena, const cs_tree *core, int32_t threads, cs_deadline deadline,
                   double *x, double *lower_bound) {
    const double size = (double)core->vertex_count + cs_lists_total(&core->groups);
    cs_projected *const simplex = cs_projected_new(arena, core);
    const cs_crash_status first =
        cs_pivot_until(simplex, FIRST_WORK + FIRST_WORK_PER_ITEM * size, deadline);
    if (first != CS_CRASH_FEASIBLE && size > SMALL_TREE && !cs_expired(deadline)) {
        cs_bracket *const bracket = cs_bracket_new(arena, core);
        if (!race_interior_point(bracket, simplex, threads, deadline) &&
            !cs_is_within(bracket, ACCURACY) && !cs_expired(deadline)) {
            cs_close_by_admm(bracket, ACCURACY, deadline);
        }
        *lower_bound = bracket->lower;
        if (cs_is_within(bracket, ACCURACY)) {
            memcpy(x, bracket->x, (size_t)core->vertex_count * sizeof *x);
            return true;
        }
    }
    return cs_finish_projected(simplex, deadline, x, lower_bound);
}
