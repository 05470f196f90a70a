#include "exact/methods.h"

#include "dual/cuts/cover_cuts.h"
#include "exact/branch_and_cut.h"
#include "exact/certificate/tree_case.h"
#include "heuristics/tree_weighting.h"
#include "lp/lp.h"
#include "model/roots.h"

#include <math.h>

/* On a kernel this large, the approximate LP has a good bound long before the cuts do. */
enum { LARGE_KERNEL = 20000 };

/* A step of weighting reads the entire incumbent. */
enum { MOST_WEIGHTED_EDGES = 5000 };

#define NEARLY_INTEGER 0.05

typedef struct tree_model {
    cs_arena *arena;
    cs_incumbent *best;
    cs_limits limits;
    bool is_only_root;
    cs_tree tree;
    cs_kernel kernel;
    cs_cover_cuts *cuts;
    cs_tree_weighting *weighting; /* NULL before its first turn */
    cs_search_log *log;           /* for a certificate, or NULL */
} tree_model;

static void add_rows(void *data, cs_rows *rows) {
    const cs_kernel *const kernel = &((const tree_model *)data)->kernel;
    for (int32_t v = 1; v < kernel->vertex_count; v++) {
        if (kernel->parent[v] != 0) {
            cs_add_term(rows, kernel->parent[v] - 1, 1);
            cs_add_term(rows, v - 1, -1);
            CS_WITNESS(rows, CS_RULE_ABOVE, kernel->parent[v] - 1, v - 1);
            cs_end_row(rows, CS_AT_LEAST, 0);
        }
    }
}

static void separate(void *data, cs_point point, cs_rows *rows) {
    cs_separate_covers(((const tree_model *)data)->cuts, point, rows);
}

static int32_t edge_usage(void *data, const double *x, double *usage) {
    const tree_model *const model = data;
    for (int32_t v = 1; v < model->tree.vertex_count; v++) {
        const int32_t owner = model->kernel.owner[v];
        usage[model->tree.problem_edge[v]] = owner == CS_NONE ? 0 : owner == 0 ? 1 : x[owner - 1];
    }
    return model->tree.problem_vertex[0];
}

/* The product rule (Achterberg, "Constraint integer programming", 2007), on estimates: forbidding a
 * vertex loses what x pays in its subtree, and requiring it adds what x lacks on its path. */
static cs_indices choose_vertex(void *data, cs_arena *arena, const double *x,
                                const int8_t *fixing) {
    const cs_kernel *const kernel = &((const tree_model *)data)->kernel;
    cs_arena *const scratch = cs_arena_new(arena);
    double *const below = CS_NEW(scratch, double, kernel->vertex_count);
    double *const above = CS_NEW(scratch, double, kernel->vertex_count);
    for (int32_t v = 1; v < kernel->vertex_count; v++) {
        above[v] = above[kernel->parent[v]] + (1 - x[v - 1]) * kernel->cost[v];
    }
    int32_t chosen = CS_NONE;
    double most = 0;
    for (int32_t v = kernel->vertex_count - 1; v > 0; v--) {
        const double used = x[v - 1];
        below[v] += used * kernel->cost[v];
        below[kernel->parent[v]] += below[v];
        if (fixing[v - 1] == CS_FREE && used > NEARLY_INTEGER && used < 1 - NEARLY_INTEGER &&
            below[v] * above[v] > most) {
            most = below[v] * above[v];
            chosen = v - 1;
        }
    }
    cs_arena_free(scratch);
    cs_indices set = {0};
    if (chosen != CS_NONE) {
        CS_PUSH(arena, set, chosen);
    }
    return set;
}

/* Solves the paper's LP approximately, offers a tree along it, and returns its lower bound. */
static double estimate(const tree_model *model) {
    cs_arena *const scratch = cs_arena_new(model->arena);
    cs_options *const options = cs_default_options(scratch);
    options->lp = CS_LP_APPROX;
    const cs_deadline deadline = model->limits.deadline;
    cs_fractional lp = {0};
    if (cs_lp_solve(cs_lp_new(scratch, options), &model->tree, deadline, &lp)) {
        double *const usage = CS_NEW(scratch, double, model->best->problem->edge_count);
        for (int32_t v = 1; v < model->tree.vertex_count; v++) {
            usage[model->tree.problem_edge[v]] = lp.x[v];
        }
        cs_offer_guided(scratch, model->best, model->tree.problem_vertex[0], usage, deadline);
    }
    cs_arena_free(scratch);
    return lp.lower_bound;
}

/* `chosen` is per vertex of the kernel. */
static void offer_subtree(const tree_model *model, const bool *chosen) {
    cs_arena *const scratch = cs_arena_new(model->arena);
    bool *const held = CS_NEW(scratch, bool, model->best->problem->vertex_count);
    for (int32_t v = 0; v < model->tree.vertex_count; v++) {
        const int32_t owner = model->kernel.owner[v];
        held[model->tree.problem_vertex[v]] = owner != CS_NONE && chosen[owner];
    }
    cs_offer_vertices(scratch, model->best, held);
    cs_arena_free(scratch);
}

static bool suits_weighting(const tree_model *model) {
    return cs_is_on(model->best->without, CS_USE_LOCAL_SEARCH) &&
           cs_is_on(model->best->without, CS_USE_WEIGHTING) &&
           model->best->tree.edge_count <= MOST_WEIGHTED_EDGES;
}

static void improve(void *data, int64_t work) {
    tree_model *const model = data;
    if (model->weighting == NULL) {
        model->weighting = cs_tree_weighting_new(model->arena, &model->kernel);
    }
    cs_effort effort = {.deadline = model->limits.deadline, .limit = work};
    const bool *const chosen = cs_weigh_tree(model->weighting, model->best->tree.cost, &effort);
    if (chosen != NULL) {
        offer_subtree(model, chosen);
    }
}

/* NULL without a debug solution, or if it belongs to another root. */
static const int8_t *known_columns(const tree_model *model) {
    const cs_subtree *const known = model->best->known;
    if (known == NULL) {
        return NULL;
    }
    bool *const used = CS_NEW(model->arena, bool, model->best->problem->edge_count);
    for (int32_t i = 0; i < known->edge_count; i++) {
        used[known->edges[i]] = true;
    }
    int8_t *const x = CS_NEW(model->arena, int8_t, model->kernel.vertex_count - 1);
    int32_t reached = 0;
    for (int32_t v = 1; v < model->tree.vertex_count;) {
        if (!used[model->tree.problem_edge[v]]) {
            v += model->tree.size[v];
            continue;
        }
        if (model->kernel.owner[v] > 0) {
            x[model->kernel.owner[v] - 1] = 1;
        }
        reached++;
        v++;
    }
    return reached > 0 && reached == known->edge_count ? x : NULL;
}

static cs_proof solve_by_cuts(tree_model *model) {
    const double estimated =
        model->kernel.vertex_count >= LARGE_KERNEL && model->log == NULL ? estimate(model) : 0;
    model->cuts = cs_cover_cuts_new(model->arena, &model->kernel);
    const cs_program program = {.column_count = model->kernel.vertex_count - 1,
                                .cost = model->kernel.cost + 1,
                                .is_tree = true,
                                .without = model->best->without,
                                .log = model->log,
                                .model = model,
                                .add_rows = add_rows,
                                .separate = separate,
                                .edge_usage = edge_usage,
                                .branching_set = choose_vertex};
    const cs_scope scope = {model->is_only_root, CS_OPEN_BYTES, cs_search_threads(model->best),
                            known_columns(model), suits_weighting(model) ? improve : NULL};
    cs_proof proof = cs_branch_and_cut(model->arena, &program, model->best, model->limits, scope);
    proof.lower_bound = fmax(proof.lower_bound, estimated);
    return proof;
}

static cs_proof solve_by_knapsack(const tree_model *model) {
    const bool *const chosen = cs_knapsack(model->arena, &model->kernel, model->limits.deadline);
    if (chosen != NULL) {
        offer_subtree(model, chosen);
    }
    if (chosen != NULL && model->log != NULL) {
        double cost = 0;
        for (int32_t v = 1; v < model->kernel.vertex_count; v++) {
            cost += chosen[v] ? model->kernel.cost[v] : 0;
        }
        cs_log_optimum(model->log, cost);
    }
    return (cs_proof){.complete = chosen != NULL};
}

static tree_model rooted_model(cs_arena *arena, cs_incumbent *best, const cs_roots *plan, int32_t i,
                               cs_limits limits) {
    tree_model model = {.arena = cs_arena_new(arena),
                        .best = best,
                        .limits = limits,
                        .is_only_root = plan->roots.count == 1};
    model.tree = cs_root_tree(model.arena, best->problem, plan->roots.items[i], plan->rank);
    model.kernel =
        cs_kernel_of(model.arena, &model.tree, best->cases == NULL && best->known == NULL);
    if (best->cases != NULL) {
        model.log = cs_tree_case(best->cases, best->problem, &model.tree, &model.kernel);
    }
    return model;
}

cs_proof cs_solve_tree_by_knapsack(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_roots plan = cs_choose_roots(scratch, best->problem);
    bool complete = true;
    for (int32_t i = 0; i < plan.roots.count && complete; i++) {
        const tree_model model =
            rooted_model(scratch, best, &plan, i, (cs_limits){.deadline = deadline});
        complete = !cs_expired(deadline) && cs_knapsack_fits(&model.kernel) &&
                   solve_by_knapsack(&model).complete;
        cs_arena_free(model.arena);
    }
    cs_arena_free(scratch);
    return (cs_proof){.complete = complete};
}

static cs_proof solve_rooted(cs_arena *arena, cs_incumbent *best, const cs_roots *plan, int32_t i,
                             cs_limits limits) {
    if (cs_expired(limits.deadline)) {
        return (cs_proof){.complete = false};
    }
    tree_model model = rooted_model(arena, best, plan, i, limits);
    const bool by_knapsack =
        model.kernel.groups.count == 0 ||
        (cs_is_on(best->without, CS_USE_TREE_KNAPSACK) && cs_knapsack_fits(&model.kernel));
    cs_proof proof = {.complete = true};
    if (model.log != NULL && cs_lacks_members(&model.tree)) {
        cs_log_optimum(model.log, HUGE_VAL);
    } else {
        proof = by_knapsack ? solve_by_knapsack(&model) : solve_by_cuts(&model);
    }
    if (model.log != NULL) {
        cs_keep_case(best->cases, i, plan->roots.count, model.log);
    }
    cs_arena_free(model.arena);
    return proof;
}

/* Where there are several roots, all get their first relaxation before any is branched on: a search
 * that is cut short has no bound until each root has one. */
cs_proof cs_solve_tree(cs_arena *arena, cs_incumbent *best, cs_limits limits) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_roots plan =
        (best->cases == NULL ? cs_choose_roots : cs_disjoint_roots)(scratch, best->problem);
    const cs_deadline deadline = limits.deadline;
    const double work = limits.work / plan.roots.count;
    cs_proof *const parts = CS_NEW(scratch, cs_proof, plan.roots.count);
    for (int32_t i = 0; i < plan.roots.count && plan.roots.count > 1; i++) {
        parts[i] = solve_rooted(scratch, best, &plan, i, (cs_limits){deadline, work, true});
    }
    cs_proof all = {.complete = true, .lower_bound = HUGE_VAL};
    for (int32_t i = 0; i < plan.roots.count; i++) {
        if (!parts[i].complete && parts[i].lower_bound < cs_strict_cutoff(best)) {
            const cs_proof part =
                solve_rooted(scratch, best, &plan, i, (cs_limits){deadline, work, false});
            if (!part.complete) {
                all = (cs_proof){.lower_bound = fmin(all.lower_bound,
                                                     fmax(parts[i].lower_bound, part.lower_bound))};
            }
        }
    }
    cs_arena_free(scratch);
    return all;
}
