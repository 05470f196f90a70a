#include "search/objective.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>

enum { HASHED_ITERATIONS = 3, PERTURBATION_STREAM = 7, FIRST_DRAWN_SEED = 1 << 30 };

static void free_objective(void *resource) {
    const cs_objective *const objective = resource;
    cs_options_free(objective->exact);
    cs_instance_free(objective->culprit);
}

static void set_option(cs_arena *arena, cs_options *options, const char *name, const char *value) {
    cs_error error;
    if (cs_options_set(options, name, value, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
}

cs_objective *cs_objective_new(cs_arena *arena, cs_objective_kind kind, cs_subject *subject,
                               cs_subject *rival) {
    cs_objective *const objective = CS_NEW(arena, cs_objective, 1);
    *objective = (cs_objective){.kind = kind, .subject = subject, .rival = rival};
    cs_defer(arena, free_objective, objective);
    cs_error error;
    if (cs_options_new(&objective->exact, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    set_option(arena, objective->exact, "algorithm", "exact");
    set_option(arena, objective->exact, "without", "initial-bound"); /* slow on a tiny tree */
    set_option(arena, objective->exact, "time-limit", cs_printf(arena, "%d", CS_PROOF_SECONDS));
    return objective;
}

double cs_estimate_value(const cs_estimate *estimate) {
    const double denominator = estimate->b * estimate->divisor;
    return denominator > 0 ? estimate->a / denominator : HUGE_VAL;
}

double cs_standard_error(const cs_estimate *estimate) {
    if (!estimate->varies || estimate->b * estimate->divisor == 0) {
        return 0;
    }
    const double ratio = estimate->a / estimate->b;
    const double squares = estimate->aa - 2 * ratio * estimate->ab + ratio * ratio * estimate->bb;
    return sqrt(fmax(0, squares) * estimate->runs / (estimate->runs - 1)) /
           (estimate->b * estimate->divisor);
}

/* ---- One run ------------------------------------------------------------------------------ */

typedef struct run {
    cs_objective *objective;
    const cs_draft *draft;
    cs_variant variant;
    int64_t seed;
    cs_estimate *estimate;
    cs_instance *instance; /* the draft, perturbed if the variant says so */
    cs_subject *failed;    /* set while a subject runs */
} run;

/* Free edges get a cost too, since they leave the LP the most choice. */
static cs_draft perturbed(cs_arena *arena, cs_draft draft, int64_t seed) {
    cs_random random = cs_random_seeded((uint64_t)seed, PERTURBATION_STREAM);
    double least = HUGE_VAL;
    for (int32_t e = 0; e < draft.edge_count; e++) {
        least = draft.edges[e].cost > 0 ? fmin(least, draft.edges[e].cost) : least;
    }
    draft.edges = CS_COPY(arena, cs_edge, draft.edges, draft.edge_count);
    for (int32_t e = 0; e < draft.edge_count && least < HUGE_VAL; e++) {
        const double draw = cs_random_unit(&random);
        double *const cost = &draft.edges[e].cost;
        *cost = *cost > 0 ? *cost * (1 + CS_PERTURBATION * (2 * draw - 1))
                          : CS_PERTURBATION * draw * least / draft.edge_count;
    }
    return draft;
}

static void free_result(void *result) {
    cs_result_free(result);
}

static const cs_result *solve(cs_arena *arena, const cs_instance *instance,
                              const cs_options *options, const cs_control *control) {
    cs_result *result = NULL;
    cs_error error;
    if (cs_solve(instance, options, control, &result, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_defer(arena, free_result, result);
    return result;
}

/* Of an external solver's result only the cost is known. */
static cs_result run_subject(cs_arena *arena, run *now, cs_subject *subject) {
    cs_result result = {0};
    now->failed = subject;
    if (subject->external != NULL) {
        result.solution.cost = subject->external(arena, subject->data, now->instance, now->seed);
    } else {
        cs_options *const options =
            now->variant == CS_LITERAL_LP ? subject->literal : subject->options;
        set_option(arena, options, "seed", cs_printf(arena, "%" PRId64, now->seed));
        cs_control control = {0};
        if (subject->prepare != NULL) {
            subject->prepare(subject->data, now->instance, &control);
        }
        result = *solve(arena, now->instance, options, &control);
    }
    now->failed = NULL;
    now->estimate->rounds = now->estimate->rounds || result.winner != NULL;
    return result;
}

/* Of a rule's label only the letters count, since it may hold any number. */
static uint64_t hash_of_cases(const cs_attempt *attempt) {
    uint64_t hash = 0;
    for (int32_t i = 0; attempt != NULL && i < attempt->iteration_count && i < HASHED_ITERATIONS;
         i++) {
        const cs_iteration *const iteration = &attempt->iterations[i];
        hash = 31 * hash + (uint64_t)iteration->rounding_case;
        for (const char *c = iteration->label; c != NULL && *c != '\0'; c++) {
            hash = isalpha((unsigned char)*c) ? 31 * hash + (unsigned char)*c : hash;
        }
    }
    return hash;
}

static double optimum_of(cs_arena *arena, cs_objective *objective, const cs_draft *draft) {
    const cs_result *const result =
        solve(arena, cs_instance_of_draft(arena, draft), objective->exact, NULL);
    if (!result->optimal) {
        objective->unproved++;
        cs_fail(arena, CS_ERROR_USAGE, "exact did not prove the optimum within %d s",
                CS_PROOF_SECONDS);
    }
    if (result->solution.cost == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "the optimum is 0, so there is no ratio");
    }
    return result->solution.cost;
}

static double first_lp(cs_arena *arena, const run *now) {
    cs_bound_result bound;
    cs_error error;
    if (cs_bound(now->instance, now->objective->subject->options, NULL, &bound, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    if (isnan(bound.lp_value)) {
        cs_fail(arena, CS_ERROR_USAGE, "the paper's LP is for trees, and this is a general graph");
    }
    return bound.lp_value;
}

static bool differs(double value, double sum, const run *now) {
    const double noise = now->variant == CS_PERTURBED ? 3 * CS_PERTURBATION : 1e-12;
    const int32_t runs = now->estimate->runs;
    return fabs(value * runs - sum) > noise * sum;
}

static void add(const run *now, double a, double b) {
    cs_estimate *const sums = now->estimate;
    sums->varies = sums->varies || differs(a, sums->a, now) || differs(b, sums->b, now);
    sums->runs++;
    sums->a += a;
    sums->b += b;
    sums->aa += a * a;
    sums->ab += a * b;
    sums->bb += b * b;
}

static void evaluate(cs_arena *arena, run *now) {
    cs_objective *const objective = now->objective;
    cs_estimate *const estimate = now->estimate;
    if (objective->kind != CS_OBJECTIVE_RATIO || objective->rival != NULL) {
        estimate->proved = true;
        estimate->divisor = 1;
    }
    if (objective->kind == CS_OBJECTIVE_LP_GAP) {
        const double optimum = optimum_of(arena, objective, now->draft);
        add(now, optimum, first_lp(arena, now));
        return;
    }
    const cs_result result = run_subject(arena, now, objective->subject);
    estimate->cases = estimate->runs == 0 ? hash_of_cases(result.winner) : estimate->cases;
    if (objective->kind == CS_OBJECTIVE_ITERATIONS) {
        if (result.winner == NULL) {
            cs_fail(arena, CS_ERROR_USAGE, "only an algorithm that rounds an LP has iterations");
        }
        add(now, result.winner->iteration_count, 1);
    } else if (objective->rival != NULL) {
        add(now, result.solution.cost, run_subject(arena, now, objective->rival).solution.cost);
    } else {
        add(now, result.solution.cost, 1);
        estimate->divisor = estimate->proved ? estimate->divisor : fmax(0, result.lower_bound);
    }
}

static void add_run(cs_arena *arena, void *data) {
    run *const now = data;
    const cs_draft draft =
        now->variant == CS_PERTURBED ? perturbed(arena, *now->draft, now->seed) : *now->draft;
    cs_error error;
    if (cs_instance_new(draft.vertex_count, draft.edge_count, draft.edges, draft.group_count,
                        draft.groups, draft.root, &now->instance, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    evaluate(arena, now);
}

static void prove(cs_arena *arena, void *data) {
    const run *const now = data;
    now->estimate->divisor = optimum_of(arena, now->objective, now->draft);
    now->estimate->proved = true;
}

/* False if the instance has no value. If a subject fails, its instance is kept. */
static bool attempt(cs_arena *arena, cs_body *body, run now) {
    cs_objective *const objective = now.objective;
    cs_error error;
    const cs_code code = cs_try(arena, body, &now, &error);
    const bool refused = code == CS_ERROR_USAGE || code == CS_ERROR_INFEASIBLE;
    if (code != CS_OK && !refused && now.failed != NULL && objective->culprit == NULL) {
        objective->culprit = now.instance;
        objective->culprit_seed = now.seed;
    } else {
        cs_instance_free(now.instance);
    }
    if (refused) {
        objective->refusal = error;
    } else if (code != CS_OK) {
        cs_raise(arena, &error);
    }
    return code == CS_OK;
}

/* ---- Racing ------------------------------------------------------------------------------- */

static bool is_hopeless(const cs_estimate *estimate, const cs_race *race) {
    if (isnan(race->deviation) && estimate->runs < race->fewest) {
        return false;
    }
    const double error = fmax(cs_standard_error(estimate), race->deviation / sqrt(estimate->runs));
    return cs_estimate_value(estimate) + race->errors * error < race->threshold;
}

/* The optimum costs several runs. Most instances lose without it, by the subject's own bound, and
 * one that this bound shows to be solved as well as the perturbation allows needs none either. */
static bool needs_optimum(const cs_estimate *estimate, const cs_race *race) {
    return !estimate->proved && !is_hopeless(estimate, race) &&
           (race->variant != CS_PERTURBED || cs_estimate_value(estimate) > 1 + 3 * CS_PERTURBATION);
}

bool cs_run_race(cs_arena *arena, cs_objective *objective, const cs_draft *draft, cs_race race,
                 cs_estimate *estimate) {
    if (objective->kind == CS_OBJECTIVE_LP_GAP) { /* it is continuous in the costs */
        race.variant = CS_AS_GIVEN;
        race.fewest = 1;
    }
    while (estimate->runs < (estimate->varies ? race.most : race.fewest)) {
        const int64_t seed =
            race.random == NULL ? estimate->runs + 1
                                : FIRST_DRAWN_SEED + cs_random_below(race.random, FIRST_DRAWN_SEED);
        const run now = {objective, draft, race.variant, seed, .estimate = estimate};
        if (!attempt(arena, add_run, now) ||
            (needs_optimum(estimate, &race) && !attempt(arena, prove, now)) ||
            is_hopeless(estimate, &race)) {
            return false;
        }
    }
    if (estimate->b == 0) {
        objective->refusal = (cs_error){CS_ERROR_USAGE, .cause = "the ratio's divisor is 0"};
    }
    return estimate->b > 0;
}
