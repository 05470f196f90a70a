/* The initial dual bound, for any problem and without an LP: the better of dual ascent and
 * Lagrangian relaxation. */
#ifndef CS_DUAL_INITIAL_BOUND_H
#define CS_DUAL_INITIAL_BOUND_H

#include "base/deadline.h"
#include "model/problem.h"

/* Does a bounded, reproducible amount of work. At the deadline it returns a weaker valid bound. */
double cs_initial_bound(cs_arena *arena, const cs_problem *problem, cs_deadline deadline);

#endif
