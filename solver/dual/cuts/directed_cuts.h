/* A tree in a graph, directed away from its root, as columns of a 0-1 program: one per vertex, two
 * per edge, and one per possible root for the arc to it from an artificial source. The cuts here
 * say that a set of vertices holds too much for the arcs that enter it. */
#ifndef CS_DUAL_CUTS_DIRECTED_CUTS_H
#define CS_DUAL_CUTS_DIRECTED_CUTS_H

#include "base/deadline.h"
#include "dual/cuts/max_flow.h"
#include "lp/program.h"
#include "model/problem.h"

/* The root of a tree is the possible root with the first column that it holds. */
typedef struct cs_digraph {
    const cs_problem *problem;
    cs_deadline deadline;
    cs_set without;
    int32_t *root_column; /* per vertex, or CS_NONE */
    int32_t *arc_column;  /* per arc of a vertex, directed towards it; the reverse has column ^ 1 */
} cs_digraph;

/* The arcs with their values as capacities. The vertex after the last is the source. */
cs_flow cs_support_of(cs_arena *arena, const cs_digraph *graph, cs_point point);

void cs_separate_directed_cuts(const cs_digraph *graph, cs_point point, cs_rows *rows);

/* Free vertices that x reaches only in part; none if x is nearly integer. */
cs_indices cs_choose_branching_set(cs_arena *arena, const cs_digraph *graph, const double *x,
                                   const int8_t *fixing);

#endif
