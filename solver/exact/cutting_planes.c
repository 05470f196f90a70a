#include "exact/cutting_planes.h"

#include "base/error.h"
#include "base/margins.h"
#include "exact/certificate/logged_dual.h"

static bool at_limit(const cs_cutting *node) {
    return (double)node->work >= node->most_work || cs_expired(node->deadline) ||
           cs_log_is_full(node->lp->program->log, node->deadline);
}

/* Rounded up. */
static double cost_of_known(const cs_cutting *node) {
    const cs_program *const program = node->lp->program;
    double cost = 0;
    for (int32_t j = 0; j < program->column_count; j++) {
        cost += node->known[j] ? program->cost[j] : 0;
    }
    return cost + cs_rounding_error(cost, node->path_length);
}

static void check_known(const cs_cutting *node, const char *step) {
    if (node->known != NULL &&
        !(cs_relaxation_admits(node->lp, node->known) && node->bound <= cost_of_known(node))) {
        cs_fail(node->lp->arena, CS_ERROR_INTERNAL, "%s cuts off the debug solution", step);
    }
}

/* The debug solution is spared even if it is no better than the incumbent, so that checks go on. */
static void fix_by_reduced_cost(cs_arena *scratch, const cs_cutting *node,
                                const cs_pricing *pricing) {
    cs_relaxation *const lp = node->lp;
    const cs_program *const program = lp->program;
    const double cutoff = node->known == NULL
                              ? node->cutoff
                              : fmax(node->cutoff, nextafter(cost_of_known(node), HUGE_VAL));
    /* The gap, each reduced cost, and their sum along a path are rounded. */
    double gap = cutoff - pricing->bound;
    gap += cs_rounding_error(gap, node->path_length);
    if (isinf(gap)) {
        return;
    }
    double *const reduced = CS_NEW(cs_arena_new(scratch), double, program->column_count);
    const int32_t free_before = cs_logged_free_columns(lp);
    bool changes = program->exclude != NULL;
    for (int32_t j = 0; j < program->column_count; j++) {
        if (lp->fixing[j] == CS_FREE) {
            reduced[j] = cs_reduced_cost(&pricing->duality, j);
            if (fabs(reduced[j]) >= gap) {
                lp->fixing[j] = (int8_t)(reduced[j] > 0 ? CS_AT_ZERO : CS_AT_ONE);
                changes = true;
            }
        }
    }
    if (program->exclude != NULL) {
        program->exclude(program->model, lp->arena, reduced, gap, lp->fixing);
    }
    cs_arena_free(cs_arena_of(reduced));
    if (cs_logged_free_columns(lp) < free_before) {
        cs_log_fixing(lp, pricing->bound, cutoff);
    }
    if (changes) {
        cs_relaxation_settle(lp);
    }
    check_known(node, "fixing by reduced costs");
}

static void add_cuts(cs_arena *scratch, cs_cutting *node) {
    const cs_program *const program = node->lp->program;
    cs_rows cuts = {.arena = cs_arena_new(scratch), .has_witnesses = program->log != NULL};
    program->separate(program->model, cs_relaxation_point(node->lp), &cuts);
    node->work += cs_relaxation_add_cuts(node->lp, &cuts);
    check_known(node, "a cut");
}

static bool run_rounds(cs_arena *scratch, cs_cutting *node, int32_t rounds, double least_gain) {
    cs_pricing pricing = cs_pricing_new(scratch, node->lp->program);
    double earlier = -HUGE_VAL;
    double reached = -HUGE_VAL;
    check_known(node, "a row or a branch");
    for (int32_t round = 1; !at_limit(node); round++) {
        pricing.gap = isinf(node->cutoff) ? 0 : node->cutoff - node->bound;
        node->work += cs_proximal_passes(node->lp, &pricing, node->deadline);
        pricing.bound = cs_log_bound(node->lp, pricing.bound);
        reached = fmax(reached, pricing.bound);
        node->bound = fmax(node->bound, reached);
        check_known(node, "a node's bound");
        if (node->on_round != NULL) {
            node->on_round(node->data, node, round % rounds == 0);
        }
        if (node->bound >= node->cutoff) {
            return true;
        }
        if (round % rounds == 0) {
            fix_by_reduced_cost(scratch, node, &pricing);
            if (!(reached - earlier > least_gain * (node->cutoff - reached))) {
                return true;
            }
            earlier = reached;
        }
        add_cuts(scratch, node);
    }
    return false;
}

bool cs_cut_in_rounds(cs_cutting *node, int32_t rounds, double least_gain) {
    cs_arena *const scratch = cs_arena_new(node->lp->arena);
    const bool finished = run_rounds(scratch, node, rounds, least_gain);
    cs_log_best_bound(node->lp->program->log);
    cs_arena_free(scratch);
    return finished;
}
