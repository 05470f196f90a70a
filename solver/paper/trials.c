#include "paper/cases.h"

#include <math.h>

typedef struct trials {
    const cs_tree *tree;
    const cs_fractional *lp;
    const cs_constants *constants;
    double lambda;
    cs_random random;
    bool *picked;
    int32_t count;
    int32_t *edge_hits;               /* per vertex */
    int32_t *covered, *light_covered; /* per group */
    double mean_cost, cost_scatter;   /* Welford's running mean and sum of squares */
} trials;

/* The solver counts every member in the tree. The proof's X counts light members only, and only
 * when the coin of the private leaf comes up too. */
static void count_coverage(trials *state, int32_t group) {
    const cs_lists *const groups = &state->tree->groups;
    int32_t held = 0;
    int32_t light = 0;
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t v = groups->items[i];
        const double flow = state->lp->flow[i];
        held += state->picked[v];
        light += state->picked[v] && flow > 0 && !cs_scales_to_one(flow, state->lambda) &&
                 cs_random_unit(&state->random) <
                     state->lambda * flow / cs_scaled(state->lp->x[v], state->lambda);
    }
    state->covered[group] += held >= state->tree->requirement[group];
    state->light_covered[group] += light >= state->tree->requirement[group];
}

static void run_trial(trials *state) {
    const cs_tree *const tree = state->tree;
    cs_round_at_random(tree, state->lp, state->lambda, &state->random, state->picked);
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        state->edge_hits[v] += state->picked[v];
    }
    for (int32_t g = 0; g < tree->groups.count; g++) {
        count_coverage(state, g);
    }
    const double cost = cs_picked_cost(tree, state->picked);
    const double step = cost - state->mean_cost;
    state->mean_cost += step / ++state->count;
    state->cost_scatter += step * (cost - state->mean_cost);
}

/* One of the two terms of the Kullback-Leibler divergence between coins. The floor keeps an
 * impossible outcome finite, and far beyond any threshold. */
static double divergence_term(double observed, double expected) {
    return observed > 0 ? observed * log(observed / fmax(expected, 1e-300)) : 0;
}

static void log_edges(const trials *state, cs_measurements *log) {
    int32_t random_edges = 0;
    double largest_error = 0;
    double largest_divergence = 0;
    double expected_cost = 0;
    for (int32_t v = 1; v < state->tree->vertex_count; v++) {
        const double expected = cs_scaled(state->lp->x[v], state->lambda);
        const double observed = (double)state->edge_hits[v] / state->count;
        random_edges += expected > 0 && expected < 1;
        largest_error = fmax(largest_error, fabs(observed - expected));
        largest_divergence =
            fmax(largest_divergence,
                 divergence_term(observed, expected) + divergence_term(1 - observed, 1 - expected));
        expected_cost += expected * state->tree->cost[v];
    }
    cs_measured(log, "samples", CS_NONE, state->count);
    cs_measured(log, "random_edges", CS_NONE, random_edges);
    cs_measured(log, "largest_edge_error", CS_NONE, largest_error);
    cs_measured(log, "largest_edge_divergence", CS_NONE, largest_divergence);
    cs_measured(log, "expected_cost", CS_NONE, expected_cost);
    cs_measured(log, "mean_cost", CS_NONE, state->mean_cost);
    cs_measured(log, "cost_deviation", CS_NONE,
                sqrt(state->cost_scatter / fmax(1, state->count - 1)));
}

static void log_group(cs_arena *scratch, const trials *state, int32_t group, int32_t name,
                      cs_measurements *log) {
    const cs_class group_class = cs_classify(state->tree, state->lp, group, state->constants);
    if (group_class != CS_G1) {
        cs_measured(log, "covered_samples", name, state->covered[group]);
    }
    if (group_class == CS_G2) {
        const cs_janson terms =
            cs_janson_terms(scratch, state->tree, state->lp, group, state->lambda);
        cs_measured(log, "light_covered_samples", name, state->light_covered[group]);
        cs_measured(log, "mu", name, terms.mu);
        cs_measured(log, "delta", name, terms.delta);
        cs_measured(log, "scaled_delta", name, terms.scaled_delta);
        cs_measured(log, "janson_bound", name, terms.bound);
    }
}

void cs_measure_case_ii(const cs_tree *tree, const cs_fractional *lp, const cs_constants *constants,
                        const int32_t *input_group, const cs_run *run, cs_measurements *log) {
    cs_arena *const scratch = cs_arena_new(log->arena);
    cs_random copy = run->random;
    trials state = {.tree = tree,
                    .lp = lp,
                    .constants = constants,
                    .lambda = constants->lambda,
                    .random = cs_random_split(&copy),
                    .picked = CS_NEW(scratch, bool, tree->vertex_count),
                    .edge_hits = CS_NEW(scratch, int32_t, tree->vertex_count),
                    .covered = CS_NEW(scratch, int32_t, tree->groups.count),
                    .light_covered = CS_NEW(scratch, int32_t, tree->groups.count)};
    while (state.count < run->options->measure && !cs_expired(run->deadline)) {
        run_trial(&state);
    }
    if (state.count == run->options->measure) {
        log_edges(&state, log);
        for (int32_t g = 0; g < tree->groups.count; g++) {
            if (tree->requirement[g] > 0) {
                log_group(scratch, &state, g, input_group[g], log);
            }
        }
    }
    cs_arena_free(scratch);
}
