/* The anytime dual bound, which rises for as long as it is given time: first by
 * dual/lagrangian_ascent.h, then by the relaxation over directed cuts. */
#ifndef CS_DRIVER_ANYTIME_BOUND_H
#define CS_DRIVER_ANYTIME_BOUND_H

#include "model/components.h"
#include "model/run.h"

typedef struct cs_anytime cs_anytime;

/* It raises answers[i].lower_bound for each of the problems, and reports it. */
cs_anytime *cs_anytime_new(cs_arena *arena, cs_problems problems, cs_answer *answers,
                           const cs_run *run);

/* One step for the problem with the least bound. False if that has stopped rising. */
bool cs_anytime_step(cs_anytime *state);

/* Takes steps until they have had their share of the time since cs_anytime_new. Returns the
 * seconds of all turns. */
double cs_anytime_turn(cs_anytime *state);

#endif
