#include "driver/anytime_bound.h"

#include "dual/cuts/arborescence.h"
#include "dual/demand_sets.h"
#include "dual/lagrangian_ascent.h"
#include "lp/proximal.h"
#include "model/progress.h"
#include "presolve/reduce.h"

#include <math.h>

/* The search gains most at first, so it has a head start, in seconds. */
#define TIME_SHARE 0.35
#define HEAD_START 0.25

/* A step cannot be paused, so the first waits until the search has had about as long. */
#define FIRST_STEP_PER_EDGE 3e-6

/* The relaxation has stalled when twice the rounds add less than this share to its bound. */
#define LEAST_GAIN 1e-4
enum { LEAST_ROUNDS = 64 };

/* It needs about 2 kB per edge. */
enum { MOST_EDGES = 500000 };

typedef struct effort {
    cs_reduction *reduction; /* NULL before the first step; the rest is for its problem */
    cs_lagrangian_ascent ascent;
    cs_program program;
    cs_relaxation *lp; /* NULL until the ascent is done */
    cs_pricing pricing;
    double reached, earlier; /* by the relaxation: now, and with half of the rounds */
    bool is_done;
} effort;

struct cs_anytime {
    cs_arena *arena;
    cs_problems problems;
    cs_answer *answers;
    const cs_run *run;
    effort *efforts; /* per problem */
    double started, first_turn, spent;
    bool is_done;
};

cs_anytime *cs_anytime_new(cs_arena *arena, cs_problems problems, cs_answer *answers,
                           const cs_run *run) {
    cs_anytime *const state = CS_NEW(arena, cs_anytime, 1);
    *state = (cs_anytime){arena,
                          problems,
                          answers,
                          run,
                          CS_NEW(arena, effort, problems.count),
                          .started = cs_now(),
                          .is_done = !cs_is_on(run->options->without, CS_USE_ANYTIME_BOUND)};
    state->first_turn = state->started + FIRST_STEP_PER_EDGE * problems.items[0].edge_count;
    return state;
}

static void relax(cs_arena *arena, effort *own, cs_deadline deadline) {
    const cs_problem *const problem = own->ascent.problem;
    if (problem->groups.count == 0 || problem->edge_count > MOST_EDGES) {
        own->is_done = true;
        return;
    }
    cs_rows rows = {.arena = cs_arena_new(arena)};
    if (own->lp == NULL) {
        own->program = cs_arborescence_program(arena, problem, own->reduction->without, deadline);
        own->program.add_rows(own->program.model, &rows);
        own->lp = cs_relaxation_new(arena, &own->program, &rows);
        own->pricing = cs_pricing_new(arena, &own->program);
    } else {
        own->program.separate(own->program.model, cs_relaxation_point(own->lp), &rows);
        cs_relaxation_add_cuts(own->lp, &rows);
    }
    cs_proximal_passes(own->lp, &own->pricing, deadline);
    own->reached = fmax(own->reached, own->pricing.bound);
    const int32_t round = own->lp->round;
    if ((round & (round - 1)) == 0) {
        own->is_done =
            round >= LEAST_ROUNDS && own->reached - own->earlier <= LEAST_GAIN * own->reached;
        own->earlier = own->reached;
    }
}

bool cs_anytime_step(cs_anytime *state) {
    cs_run run = *state->run;
    run.component = 0;
    for (int32_t i = 1; i < state->problems.count; i++) {
        if (state->answers[i].lower_bound < state->answers[run.component].lower_bound) {
            run.component = i;
        }
    }
    effort *const own = &state->efforts[run.component];
    if (state->is_done || own->is_done || cs_expired(run.deadline)) {
        return false;
    }
    const cs_problem *const problem = &state->problems.items[run.component];
    if (own->reduction == NULL) {
        /* Groups that leave a choice of members leave little to reduce. */
        own->reduction = cs_reduction_new(state->arena, problem, run.options->without);
        if (!cs_demand_sets_vary(problem)) {
            cs_reduce(own->reduction, run.deadline);
        }
        own->ascent = cs_lagrangian_ascent_of(&own->reduction->problem);
        own->ascent.is_done |= !cs_is_on(run.options->without, CS_USE_LAGRANGIAN_ASCENT);
    } else if (own->ascent.is_done) {
        relax(state->arena, own, run.deadline);
    } else {
        cs_continue_ascent(state->arena, &own->ascent, run.deadline);
    }
    const double bound = own->reduction->fixed_cost + fmax(own->ascent.bound, own->reached);
    double *const known = &state->answers[run.component].lower_bound;
    *known = fmax(*known, cs_safe_bound(problem, bound));
    cs_report_bound(&run, *known);
    return true;
}

double cs_anytime_turn(cs_anytime *state) {
    for (double now = cs_now(); !state->is_done && now > state->first_turn &&
                                state->spent < TIME_SHARE * (now - state->started - HEAD_START);) {
        state->is_done = !cs_anytime_step(state);
        const double before = now;
        now = cs_now();
        state->spent += now - before;
    }
    return state->spent;
}
