/* A lower bound for any problem, without an LP. */
#ifndef CS_DUAL_INITIAL_BOUND_H
#define CS_DUAL_INITIAL_BOUND_H

#include "base/deadline.h"
#include "model/problem.h"

/* Does a bounded, reproducible amount of work. At the deadline it returns a weaker valid bound. */
double cs_initial_bound(cs_arena *arena, const cs_problem *problem, cs_deadline deadline);

#endif
