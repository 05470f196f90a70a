#include "bound/graph_bound.h"

/* PLACEHOLDER: valid, and useless. */
double cs_graph_bound(cs_arena *arena, const cs_problem *problem, cs_deadline deadline) {
    (void)arena, (void)problem, (void)deadline;
    return 0;
}
