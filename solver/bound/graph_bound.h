/* A lower bound for any problem, without an LP. */
#ifndef CS_BOUND_GRAPH_BOUND_H
#define CS_BOUND_GRAPH_BOUND_H

#include "base/deadline.h"
#include "model/problem.h"

/* Does a bounded, reproducible amount of work. At the deadline it returns a weaker valid bound. */
double cs_graph_bound(cs_arena *arena, const cs_problem *problem, cs_deadline deadline);

#endif
