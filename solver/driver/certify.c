/* A certificate rests on the problem as it was given, with costs in whole units. Each component has
 * two proofs, and the stronger is written: moats, which are quick and suit large graphs, and the
 * log of branch and cut. */
#include "driver/certify.h"

#include "base/error.h"
#include "driver/algorithms/algorithm.h"
#include "dual/dual_ascent.h"
#include "dual/lagrangian_ascent.h"
#include "exact/certificate/text.h"
#include "exact/certificate/units.h"
#include "exact/methods.h"
#include "model/progress.h"
#include "model/roots.h"

#include <errno.h>
#include <math.h>
#include <string.h>

/* On fewer edges, the relaxation passes the Lagrangian ascent within a second. */
enum { MANY_EDGES = 20000, MOST_POLISH_STEPS = 4000 };

/* About ten milliseconds, so that the first bound comes early. */
enum { GREEDY_WORK = 2000000 };

#define ASCENT_EFFORT INT64_C(20000000)
#define QUICK_GROWTH 1.25

/* Of a time limit, for the methods that find good trees and have no certificate. */
#define UNCERTIFIED_SHARE 0.2

/* Of the time left, for the first multipliers. Their moats take one more pass. */
#define MULTIPLIER_SHARE 0.5

/* Of a bound without a time limit: about a second of branch and cut, or on many edges so many tries
 * of the ascent. */
#define FIXED_WORK 3e8
enum { FIXED_TRIES = 3 };

/* Of writing, which the time limit must leave room for. */
#define SECONDS_PER_DEPTH 1e-7

typedef struct component {
    cs_incumbent given, in_units;
    cs_problem problem;          /* in units */
    cs_lagrangian_ascent ascent; /* its log is that of the best moats */
    cs_cases cases;
    cs_run run;
} component;

typedef struct certifier {
    cs_arena *arena;
    const cs_run *run;
    cs_unit unit;
    component *parts;
    int32_t count;
} certifier;

static double moat_bound(const component *part) {
    return ceil(cs_moat_bound(part->ascent.log));
}

static double proved_bound(const component *part) {
    return fmax(moat_bound(part), cs_bound_of_cases(&part->cases));
}

/* Returns whether a finer ascent is likely to end within the effort. */
static bool ascend(cs_arena *arena, component *part, double growth) {
    cs_moat_log *const log = cs_moat_log_new(arena);
    const cs_indices roots = cs_possible_roots(log->arena, &part->problem);
    cs_effort effort = {.deadline = part->run.deadline, .limit = ASCENT_EFFORT};
    cs_log_ascent(&(cs_goal){&part->problem, roots.items, roots.count, &effort, NULL}, growth, log);
    cs_keep_better_moats(&part->ascent.log, log);
    return cs_work_left(&effort) > ASCENT_EFFORT / 2;
}

static void bound_quickly(cs_arena *arena, component *part) {
    part->ascent = cs_lagrangian_ascent_of(&part->problem);
    part->ascent.log = cs_moat_log_new(arena);
    if (part->in_units.tree.cost > 0 && ascend(arena, part, QUICK_GROWTH)) {
        ascend(arena, part, 1);
    }
    cs_offer_bound(&part->in_units, moat_bound(part));
    if (!part->ascent.is_done && !cs_is_proved(&part->in_units) &&
        !cs_expired(part->run.deadline)) {
        cs_continue_ascent(arena, &part->ascent,
                           cs_deadline_share(part->run.deadline, MULTIPLIER_SHARE));
        cs_offer_bound(&part->in_units, moat_bound(part));
    }
}

static const cs_incumbent *incumbent(const certifier *state, int32_t i, bool in_units) {
    return in_units ? &state->parts[i].in_units : &state->parts[i].given;
}

static double least_cost(const certifier *state, bool in_units) {
    double cost = HUGE_VAL;
    for (int32_t i = 0; i < state->count; i++) {
        cost = fmin(cost, incumbent(state, i, in_units)->tree.cost);
    }
    return cost;
}

static cs_subtree tree_in_units(cs_arena *arena, const component *part, cs_subtree tree) {
    return cs_subtree_of(arena, &part->problem, tree.vertex, tree.edges, tree.edge_count);
}

/* Every component gets a tree and moats first, so that a run that is stopped has a certificate. */
static certifier start(cs_arena *arena, cs_problems problems, const cs_run *run) {
    const double started = cs_now();
    certifier state = {arena, run, .parts = CS_NEW(arena, component, problems.count),
                       .count = problems.count};
    for (int32_t i = 0; i < state.count; i++) {
        component *const part = &state.parts[i];
        part->run = *run;
        part->run.component = i;
        cs_answer greedy = {0};
        cs_greedy_within(arena, &problems.items[i], &part->run, GREEDY_WORK, &greedy);
        part->given = cs_incumbent_new(arena, &problems.items[i], greedy.tree);
        part->given.run = &part->run;
        cs_report_tree(run, 0, greedy.tree.cost);
    }
    state.unit = cs_choose_unit(problems, least_cost(&state, false));
    for (int32_t i = 0; i < state.count; i++) {
        component *const part = &state.parts[i];
        part->problem = cs_problem_in_units(arena, &problems.items[i], state.unit);
        const double unit = cs_from_units(&state.unit, 1);
        if (part->problem.vertex_count == run->input.vertex_count) {
            cs_compress_units(arena, &part->problem,
                              tree_in_units(arena, part, part->given.tree).cost, &state.unit);
        }
        part->in_units =
            cs_incumbent_new(arena, &part->problem, tree_in_units(arena, part, part->given.tree));
        part->cases = (cs_cases){arena, .input_groups = run->input.group_count};
        part->in_units.cases = &part->cases;
        part->in_units.step = 1;    /* the checker knows no larger one */
        part->in_units.unit = unit; /* a compressed cost stands for at least as many */
        part->in_units.in_own_costs = &part->given;
        /* Fixing by paths would add a page to the checker, and hardly shorten a proof. */
        part->in_units.without = run->options->without | cs_switch(CS_USE_PATH_FIXING);
        bound_quickly(arena, part);
    }
    cs_log_stage(run, "certified-initial-bound", cs_now() - started, least_cost(&state, false));
    return state;
}

static void search(cs_arena *arena, component *part, cs_limits limits) {
    cs_incumbent *const best = &part->in_units;
    const bool is_tree = cs_is_tree(&part->problem);
    const bool is_large = !is_tree && part->problem.edge_count > MANY_EDGES;
    const bool is_brief = is_large && !isinf(limits.work);
    for (int32_t tries = 0;
         is_large && !(is_brief && tries == FIXED_TRIES) && !part->ascent.is_done &&
         !cs_is_proved(best) && !cs_expired(limits.deadline);
         tries++) {
        cs_deadline deadline = limits.deadline;
        deadline.at -= SECONDS_PER_DEPTH * part->ascent.log->depths.count;
        cs_continue_ascent(arena, &part->ascent, deadline);
        cs_offer_bound(best, moat_bound(part));
    }
    limits.deadline.at -= SECONDS_PER_DEPTH * part->ascent.log->depths.count;
    if (!is_brief && !cs_is_proved(best) && !cs_expired(limits.deadline)) {
        (is_tree ? cs_solve_tree : cs_solve_by_cuts)(arena, best, limits);
    }
}

static void search_all(const certifier *state, double work) {
    const double started = cs_now();
    double least_cost_in_units = least_cost(state, true);
    for (int32_t i = 0; i < state->count; i++) {
        component *const part = &state->parts[i];
        const cs_deadline share = cs_deadline_share(state->run->deadline, 1.0 / (state->count - i));
        if (proved_bound(part) < least_cost_in_units) {
            search(state->arena, part, (cs_limits){share, work, false});
        }
        least_cost_in_units = fmin(least_cost_in_units, part->in_units.tree.cost);
        cs_offer_bound(&part->in_units, proved_bound(part));
        if (state->unit.compressed.levels.count > 0) {
            cs_offer_bound(&part->given,
                           cs_safe_bound(part->given.problem,
                                         cs_from_units(&state->unit, part->in_units.lower_bound)));
        }
    }
    cs_log_stage(state->run, "certified-search", cs_now() - started, least_cost(state, false));
}

static double write_certificate(const certifier *state) {
    FILE *const stream = state->run->control->certificate;
    double bound = least_cost(state, true);
    for (int32_t i = 0; i < state->count; i++) {
        bound = fmin(bound, proved_bound(&state->parts[i]));
    }
    errno = 0;
    fprintf(stream, "COVSTEINER-CERTIFICATE 1\nINSTANCE %d %d\n", state->run->input.vertex_count,
            state->run->input.group_count);
    cs_write_bound(&state->unit, bound, stream);
    for (int32_t i = 0; i < state->count && bound > 0; i++) {
        const component *const part = &state->parts[i];
        if (moat_bound(part) >= bound) {
            cs_write_moats(part->ascent.log, &part->problem, stream);
            continue;
        }
        for (int32_t j = 0; j < part->cases.count; j++) {
            cs_write_search(part->cases.logs[j], bound, stream);
        }
    }
    fputs("END\n", stream);
    if (fflush(stream) != 0 || ferror(stream)) {
        cs_fail(state->arena, CS_ERROR_IO, "the certificate cannot be written: %s",
                strerror(errno != 0 ? errno : EIO));
    }
    return cs_from_units(&state->unit, bound);
}

/* The plain algorithm, for its trees and its own bounds. */
static void solve_uncertified(const certifier *state, cs_problems problems, cs_run run) {
    cs_arena *const scratch = cs_arena_new(state->arena);
    cs_answer *const answers = CS_NEW(scratch, cs_answer, state->count);
    cs_solve_in_turns(scratch, cs_exact, problems, &run, answers);
    for (int32_t i = 0; i < state->count; i++) {
        component *const part = &state->parts[i];
        cs_offer_tree(&part->given, answers[i].tree);
        cs_offer_tree(&part->in_units, tree_in_units(scratch, part, answers[i].tree));
        cs_offer_bound(&part->given, answers[i].lower_bound);
        part->in_units.without |= cs_is_proved(&part->given) ? cs_switch(CS_USE_LOCAL_SEARCH) : 0;
    }
    cs_arena_free(scratch);
}

static bool all_proved(const certifier *state, bool in_units) {
    const double cost = least_cost(state, in_units);
    bool proved = true;
    for (int32_t i = 0; i < state->count; i++) {
        const cs_incumbent *const best = incumbent(state, i, in_units);
        proved = proved && (cs_is_proved(best) || best->lower_bound >= cost);
    }
    return proved;
}

double cs_certify_optimum(cs_arena *arena, cs_problems problems, const cs_run *run,
                          cs_answer *answers) {
    const certifier state = start(cs_arena_new(arena), problems, run);
    cs_options options = *run->options;
    options.without |= cs_switch(CS_USE_BRANCH_AND_CUT) | cs_switch(CS_USE_DREYFUS_WAGNER) |
                       cs_switch(CS_USE_LAGRANGIAN_ASCENT) | cs_switch(CS_USE_TREE_KNAPSACK);
    cs_run brief = *run;
    brief.options = &options;
    brief.deadline = cs_deadline_share(run->deadline, UNCERTIFIED_SHARE);
    if (!all_proved(&state, true) && !cs_expired(run->deadline)) {
        solve_uncertified(&state, problems, brief);
    }
    search_all(&state, HUGE_VAL);
    const double certified = write_certificate(&state);

    /* Costs that were rounded, or a log that is full, end the search short of the optimum. */
    if (!all_proved(&state, false) && cs_seconds_left(run->deadline) > cs_now() - run->started) {
        solve_uncertified(&state, problems, *run);
    }
    const bool stopped = !all_proved(&state, false);
    for (int32_t i = 0; i < state.count; i++) {
        const cs_incumbent *const best = &state.parts[i].given;
        const cs_subtree tree = best->tree;
        answers[i] = (cs_answer){
            .found = true,
            .stopped = stopped,
            .tree = cs_subtree_of(arena, best->problem, tree.vertex, tree.edges, tree.edge_count),
            .lower_bound = cs_is_proved(best) ? tree.cost : best->lower_bound};
    }
    cs_arena_free(state.arena);
    return certified;
}

double cs_certify_bound(cs_arena *arena, cs_problems problems, const cs_run *run) {
    const certifier state = start(arena, problems, run);
    for (int32_t i = 0; i < state.count; i++) {
        cs_incumbent *const best = &state.parts[i].in_units;
        const int32_t edges = best->problem->edge_count;
        if (edges <= MANY_EDGES && !cs_is_proved(best)) {
            cs_offer_polished(arena, best, edges < MOST_POLISH_STEPS ? edges : MOST_POLISH_STEPS,
                              best->lower_bound,
                              cs_deadline_share(run->deadline, UNCERTIFIED_SHARE / state.count));
        }
    }
    search_all(&state, isinf(run->deadline.at) ? FIXED_WORK : HUGE_VAL);
    return write_certificate(&state);
}
