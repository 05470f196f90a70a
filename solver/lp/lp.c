#include "lp/lp.h"

#include "lp/approx/approx.h"
#include "lp/fast.h"
#include "lp/flows.h"
#include "lp/literal.h"
#include "lp/one_group.h"
#include "lp/projected.h"
#include "model/tree_presolve.h"

#include <math.h>

/* Relative gaps between a solution's cost and its bound: one that rounding errors alone explain,
 * and one that the simplex method's tolerances do. They choose which number is shown. */
#define ROUNDING_GAP 1e-12
#define TOLERANCE_GAP 1e-7

struct cs_lp {
    cs_arena *arena;
    cs_arena *latest; /* holds the last solution */
    const cs_options *options;
};

cs_lp *cs_lp_new(cs_arena *arena, const cs_options *options) {
    cs_lp *const lp = CS_NEW(arena, cs_lp, 1);
    *lp = (cs_lp){arena, NULL, options};
    return lp;
}

static double solve_only_group(cs_arena *arena, const cs_tree *core, double *x) {
    int32_t *const members = CS_NEW(arena, int32_t, core->vertex_count);
    for (int32_t i = 0; i < cs_lists_total(&core->groups); i++) {
        members[core->groups.items[i]]++;
    }
    const cs_one_group group = {core->vertex_count, core->parent, core->cost, members,
                                core->requirement[0]};
    return cs_solve_one_group(cs_one_group_solver_new(arena, core->vertex_count), &group, x);
}

static bool solve_groups(cs_arena *arena, const cs_options *options, const cs_tree *core,
                         cs_deadline deadline, double *x, double *lower_bound) {
    return options->lp == CS_LP_FAST
               ? cs_solve_fast(arena, core, options->threads, deadline, x, lower_bound)
               : cs_finish_projected(cs_projected_new(arena, core), deadline, x, lower_bound);
}

static bool solve_through_core(cs_arena *arena, const cs_options *options, const cs_tree *tree,
                               cs_deadline deadline, cs_fractional *solution) {
    const cs_core core = cs_core_of(arena, tree);
    double *const x = CS_NEW(arena, double, core.tree.vertex_count);
    x[0] = 1;
    if (core.tree.groups.count == 1) {
        solution->lower_bound = solve_only_group(arena, &core.tree, x);
    } else if (core.tree.groups.count > 1 &&
               !solve_groups(arena, options, &core.tree, deadline, x, &solution->lower_bound)) {
        return false;
    }
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        solution->x[v] = core.image[v] == CS_NONE ? 0 : x[core.image[v]];
    }
    return true;
}

/* One group is solved exactly in less time than it takes to approximate. */
static bool approximates(const cs_options *options, const cs_tree *tree) {
    return options->lp == CS_LP_APPROX && cs_active_groups(tree) > 1;
}

/* Fills x and lower_bound. */
static bool run_engine(cs_arena *arena, const cs_options *options, const cs_tree *tree,
                       cs_deadline deadline, cs_fractional *solution) {
    if (options->lp == CS_LP_LITERAL) {
        return cs_solve_literal(arena, tree, deadline, solution->x, &solution->lower_bound);
    }
    const cs_forced forced = cs_pay_forced_edges(arena, tree);
    bool solved = true;
    if (approximates(options, tree)) {
        solution->lower_bound =
            cs_approximate_lp(arena, &forced.rest, options->epsilon, deadline, solution->x);
    } else {
        solved = solve_through_core(arena, options, &forced.rest, deadline, solution);
    }
    solution->lower_bound += forced.cost;
    return solved;
}

/* The engines add and divide costs in floating point, each edge's and each membership's a few
 * times, outside of their weak duality. */
static double less_rounding_errors(const cs_tree *tree, double bound) {
    const double operations = 2.0 * tree->vertex_count + 2.0 * cs_lists_total(&tree->groups);
    return fmax(0, bound - cs_rounding_error(bound, operations));
}

/* An exact solve has one value. The cost is the rounder number, and an integer is rounder still: 48
 * must not come out as 48.00000000000001. But neither is reported above what is proved. */
static void close_gap(const cs_tree *tree, bool exact, cs_fractional *solution) {
    cs_cost_grid grid = CS_INTEGER_GRID;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        grid = cs_grid_with(grid, tree->cost[v]);
    }
    const double value = solution->value;
    const double gap = value - solution->lower_bound;
    const bool agree = gap <= ROUNDING_GAP * value;
    const bool is_integer = grid.grain == 1 && fabs(value - round(value)) <= ROUNDING_GAP * value;
    const double roundest = !agree ? solution->lower_bound : is_integer ? round(value) : value;
    const double proved = cs_round_up(grid, less_rounding_errors(tree, solution->lower_bound));
    solution->lower_bound = fmax(0, fmin(roundest, proved));
    if (agree || (exact && gap <= TOLERANCE_GAP * value)) {
        solution->value = solution->lower_bound;
    }
}

bool cs_lp_solve(cs_lp *lp, const cs_tree *tree, cs_deadline deadline, cs_fractional *solution) {
    cs_arena_free(lp->latest);
    lp->latest = NULL;
    lp->latest = cs_arena_new(lp->arena);
    *solution = (cs_fractional){
        .x = CS_NEW(lp->latest, double, tree->vertex_count),
        .flow = CS_NEW(lp->latest, double, cs_lists_total(&tree->groups)),
    };
    cs_arena *const scratch = cs_arena_new(lp->latest);
    const bool solved = run_engine(scratch, lp->options, tree, deadline, solution);
    cs_arena_free(scratch);
    if (solved) {
        cs_make_monotone(tree, solution->x);
        cs_recover_flows(lp->latest, tree, solution);
        close_gap(tree, !approximates(lp->options, tree), solution);
    } else {
        solution->lower_bound = less_rounding_errors(tree, solution->lower_bound);
    }
    return solved;
}
