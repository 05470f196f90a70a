/* What a dual solution says about the trees through each arc. */
#ifndef CS_PRESOLVE_REDUCED_COSTS_H
#define CS_PRESOLVE_REDUCED_COSTS_H

#include "presolve/reduction.h"

/* Each feasible tree holds a root i such that, directed away from it, it costs at least bound[i]
 * plus the reduced costs of its arcs. */
typedef struct cs_reduced_costs {
    int32_t root_count;
    const int32_t *roots;
    const double *bound;
    const double *inward; /* parallel to the arcs: of v's arc, directed towards v; not negative */
} cs_reduced_costs;

/* Per vertex, a bound on the trees that hold it. */
double *cs_bounds_through_vertices(cs_arena *arena, const cs_problem *problem,
                                   const cs_reduced_costs *costs);

/* Per edge, a bound on the trees that hold it and have only members as leaves. */
double *cs_bounds_through_edges(cs_arena *arena, const cs_problem *problem,
                                const cs_reduced_costs *costs);

/* Removes each edge whose bound reaches `cutoff`. Both are those of reduction->problem, without the
 * fixed cost. False, with nothing changed, if that leaves no feasible tree. Otherwise the old
 * problem's arrays are freed. */
bool cs_reduce_by_bounds(cs_reduction *reduction, const double *bound, double cutoff);

#endif
