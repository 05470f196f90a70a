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

bool cs_crash(cs_arena *arena, cs_tree_basis *basis, cs_separator *separator,
              cs_deadline deadline) {
    const cs_tree *const core = basis->tree;
    cs_stepper *const stepper = cs_stepper_new(arena, basis);
    cs_pool *const pool = cs_pool_new(arena, basis, separator);
    perturb(basis);
    const int64_t budget =
        PIVOTS_PER_DIMENSION * ((int64_t)core->vertex_count + core->groups.count);
    for (int64_t pivots = 0; pivots < budget && suits_dense_inverse(basis); pivots++) {
        cs_entering entering = cs_choose_entering(pool);
        if (entering.violation == 0) {
            cs_refill_pool(pool);
            entering = cs_choose_entering(pool);
        }
        if (entering.violation == 0) {
            return true;
        }
        if (cs_expired(deadline) || !pivot(basis, stepper, pool, entering)) {
            return false;
        }
    }
    return false;
}
