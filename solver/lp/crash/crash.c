#include "lp/crash/crash.h"

#include "base/random.h"
#include "lp/crash/pivot.h"

#include <math.h>

/* Relative. It breaks the ties that equal costs make, on which the search would stall. */
#define PERTURBATION 1e-7

/* The pivot element is computed twice, by row and by column, and the two must agree this well. */
#define ACCURACY 1e-4

enum {
    PIVOTS_PER_DIMENSION = 200,
    MOST_TIGHT_CUTS = 4096, /* some 300 MB of inverse */
    DENSE_ADVANTAGE = 200,  /* entries of the inverse that take as long as one of GLPK's matrix */
};

struct cs_crash {
    cs_tree_basis *basis;
    cs_stepper *stepper;
    cs_pool *pool;
    int64_t pivots_left;
    double work;
    cs_crash_status status;
};

static void perturb(cs_tree_basis *basis) {
    cs_random random = cs_random_seeded(0, 0);
    for (int32_t v = 1; v < basis->tree->vertex_count; v++) {
        basis->reduced_cost[v] *= 1 + PERTURBATION * cs_random_unit(&random);
    }
}

static bool suits_dense_inverse(const cs_tree_basis *basis) {
    const int64_t entries = basis->term_count + basis->tree->vertex_count;
    return basis->size <= MOST_TIGHT_CUTS &&
           (int64_t)basis->size * basis->size <= DENSE_ADVANTAGE * entries;
}

/* False if accuracy is lost. */
static bool pivot(cs_tree_basis *basis, cs_stepper *stepper, cs_pool *pool, cs_entering entering) {
    const cs_constraint constraint = entering.constraint;
    const int32_t v = constraint.vertex;
    const bool ties = constraint.state == CS_EDGE_TIED;
    cs_term ends[] = {{v, ties ? -1 : 1}, {basis->tree->parent[v], 1}};
    const cs_cut limit = {.terms = {.items = ends, .count = ties ? 2 : 1}, .scale = 1};
    const cs_cut *const row = constraint.cut != NULL ? constraint.cut : &limit;
    const double weight = (constraint.cut != NULL) + cs_express_row(basis, row);
    const cs_dual_step step = cs_take_dual_step(stepper, row, entering.violation);
    if (step.rate == 0) {
        return false;
    }
    cs_release(basis, step.leaving);
    const double element = cs_move_to_row(basis, row);
    cs_update_pool(pool, step.leaving.cut, element, weight);
    cs_tighten(basis, constraint, element, step.length);
    return fabs(fabs(element) - step.rate) <= ACCURACY * step.rate;
}

cs_crash *cs_crash_new(cs_arena *arena, cs_tree_basis *basis, cs_separator *separator) {
    const cs_tree *const core = basis->tree;
    cs_crash *const crash = CS_NEW(arena, cs_crash, 1);
    *crash = (cs_crash){basis, cs_stepper_new(arena, basis), cs_pool_new(arena, basis, separator),
                        PIVOTS_PER_DIMENSION * ((int64_t)core->vertex_count + core->groups.count),
                        .status = CS_CRASH_UNFINISHED};
    perturb(basis);
    return crash;
}

static cs_crash_status step(cs_crash *crash) {
    cs_tree_basis *const basis = crash->basis;
    if (crash->pivots_left-- == 0 || !suits_dense_inverse(basis)) {
        return CS_CRASH_GAVE_UP;
    }
    cs_entering entering = cs_choose_entering(crash->pool);
    if (entering.violation == 0) {
        cs_refill_pool(crash->pool);
        entering = cs_choose_entering(crash->pool);
    }
    if (entering.violation == 0) {
        return CS_CRASH_FEASIBLE;
    }
    /* A pivot goes through the cuts, tight or not, the vertices and the inverse. */
    crash->work += 2.0 * (double)(basis->term_count + basis->tree->vertex_count) +
                   0.4 * basis->size * basis->size;
    return pivot(basis, crash->stepper, crash->pool, entering) ? CS_CRASH_UNFINISHED
                                                               : CS_CRASH_GAVE_UP;
}

cs_crash_status cs_continue_crash(cs_crash *crash, double work, cs_deadline deadline) {
    while (crash->status == CS_CRASH_UNFINISHED && crash->work < work && !cs_expired(deadline)) {
        crash->status = step(crash);
    }
    return crash->status;
}
