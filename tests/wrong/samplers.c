/* The negative controls of the statistical claims. Linked into a copy of the program, these take
 * the place of its samplers, and make the slip that the environment variable WRONG names. Each
 * still buys every edge with x' = 1, so that the solver's own checks pass and only statistics can
 * tell. */
#include "paper/cases.h"
#include "paper/embedding/embedding.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
__typeof__(cs_round_at_random) __wrap_cs_round_at_random, __real_cs_round_at_random;
__typeof__(cs_round_by_expectations) __wrap_cs_round_by_expectations,
    __real_cs_round_by_expectations;
__typeof__(cs_embed) __wrap_cs_embed, __real_cs_embed;

static bool slips(const char *name) {
    const char *const chosen = getenv("WRONG");
    return chosen != NULL && strcmp(chosen, name) == 0;
}

void __wrap_cs_round_at_random(const cs_tree *tree, const cs_fractional *lp, double scaling,
                               cs_random *random, bool *picked) {
    /* An edge's coin has x', and not x' over its parent's. */
    const bool unconditioned = slips("unconditioned");
    /* One draw serves all edges. Each has its right probability, but none is independent. */
    const bool one_coin = slips("one-coin");
    /* Every edge that the LP uses is bought. */
    const bool round_up = slips("round-up");
    if (!unconditioned && !one_coin && !round_up) {
        __real_cs_round_at_random(tree, lp, scaling, random, picked);
        return;
    }
    const double shared = one_coin ? cs_random_unit(random) : 0;
    picked[0] = true;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        picked[v] = picked[tree->parent[v]] && (unconditioned ? cs_random_unit(random) : shared) <
                                                   cs_scaled(lp->x[v], scaling);
    }
}

cs_expectation __wrap_cs_round_by_expectations(cs_arena *arena, const cs_tree *tree,
                                               const cs_fractional *lp, double scaling,
                                               cs_gain gain, bool *picked) {
    /* Coins are avoided by rounding up, which promises no price. */
    if (!slips("no-coins-up")) {
        return __real_cs_round_by_expectations(arena, tree, lp, scaling, gain, picked);
    }
    picked[0] = true;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        picked[v] = picked[tree->parent[v]] && lp->x[v] > 0;
    }
    return (cs_expectation){.cost = HUGE_VAL, .gain = 1};
}

const cs_embedding *__wrap_cs_embed(cs_arena *arena, const cs_problem *problem, cs_random *random,
                                    cs_deadline deadline) {
    /* The generator is passed by value, so that every embedding is the first. */
    cs_random copy = *random;
    return __real_cs_embed(arena, problem, slips("one-embedding") ? &copy : random, deadline);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
