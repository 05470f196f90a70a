/* What algorithms work on: one component of the input that can meet every requirement. It is
 * connected, has no loops or parallel edges, and each of its groups needs from 1 to all of its
 * members. The root, if any, may be a member. */
#ifndef CS_MODEL_PROBLEM_H
#define CS_MODEL_PROBLEM_H

#include "base/lists.h"
#include "base/margins.h"

typedef struct cs_arc {
    int32_t head, edge;
    double cost;
} cs_arc;

typedef struct cs_problem {
    int32_t vertex_count, edge_count;
    const cs_edge *edges;
    const int32_t *arc_start; /* v's arcs are arcs[arc_start[v]] up to arcs[arc_start[v + 1]] */
    const cs_arc *arcs;
    int32_t root;       /* or CS_NONE */
    cs_lists groups;    /* members ascend; there may be no group at all */
    cs_lists groups_of; /* per vertex */
    const int32_t *requirement;
    cs_cost_grid grid;
    const int32_t *input_vertex, *input_group; /* indices in the instance; both ascend */
} cs_problem;

/* A tree in a problem. */
typedef struct cs_subtree {
    int32_t vertex; /* any one of its vertices, since it may have no edges */
    int32_t edge_count;
    int32_t *edges;
    double cost;
} cs_subtree;

static inline bool cs_is_tree(const cs_problem *problem) {
    return problem->edge_count == problem->vertex_count - 1;
}

static inline int32_t cs_other_end(const cs_problem *problem, int32_t edge, int32_t v) {
    return problem->edges[edge].u + problem->edges[edge].v - v;
}

/* Sets arc_start, arcs, groups_of and the grid from the other fields. */
void cs_problem_index(cs_arena *arena, cs_problem *problem);

/* The group with the fewest spare members; CS_NONE if there are no groups. Every feasible tree
 * holds one of any |g| - r + 1 members of a group, so this one gives the fewest roots to try. */
int32_t cs_tightest_group(const cs_problem *problem);

/* Copies the edges and sums their costs. */
cs_subtree cs_subtree_of(cs_arena *arena, const cs_problem *problem, int32_t vertex,
                         const int32_t *edges, int32_t edge_count);

/* `value` is a valid bound, plus perhaps the costs of some edges, summed in floating point.
 * Returns a bound that also holds against a tree's cost as it is summed, in any order. */
double cs_safe_bound(const cs_problem *problem, double value);

/* Whether a lower bound agrees with a tree of this cost. One that does not is a fault, and must not
 * be clamped into a proof. */
bool cs_may_bound(const cs_problem *problem, double lower_bound, double cost);

/* Whether `lower_bound` proves that no tree is cheaper than `cost`. That may be the cost of a tree
 * in another component, so it need not be an integer where this problem's costs are. */
bool cs_bound_closes(const cs_problem *problem, double lower_bound, double cost);

#endif
