/* What the search edits: a forest in the problem's graph, which knows its cost and what it lacks,
 * and can take its latest changes back. */
#ifndef CS_POLISH_FOREST_H
#define CS_POLISH_FOREST_H

#include "model/problem.h"
#include "polish/index_set.h"
#include "polish/meter.h"

/* Edge e has the ends 2e, at u, and 2e + 1, at v. The ends at a vertex form a list. */
typedef struct cs_edge_end {
    int32_t next, previous;
    int32_t neighbour;
} cs_edge_end;

typedef struct cs_forest {
    cs_arena *arena;
    const cs_problem *problem;
    cs_meter *meter;
    cs_index_set vertices, edges, leaves;
    int32_t *degree, *first_end; /* per vertex */
    cs_edge_end *ends;
    int32_t *surplus;   /* per group: members held, less the requirement */
    cs_index_set unmet; /* groups */
    double sum, lost;   /* the cost, and what rounding has taken from it */
    cs_indices journal; /* since the last commit: e for an edge, ~v for a vertex */
} cs_forest;

/* Empty. */
cs_forest cs_forest_new(cs_arena *arena, const cs_problem *problem, cs_meter *meter);

/* Removes everything. */
void cs_forest_clear(cs_forest *forest);

/* Replaces the whole forest, and commits. */
void cs_forest_load(cs_forest *forest, cs_subtree tree);

/* Each adds what is absent and removes what is present. */
void cs_toggle_vertex(cs_forest *forest, int32_t v);
void cs_toggle_edge(cs_forest *forest, int32_t e);

void cs_forest_commit(cs_forest *forest);
void cs_forest_undo(cs_forest *forest);

/* Whether a held vertex is the root, or in a group that has no member to spare. */
bool cs_is_needed(const cs_forest *forest, int32_t v);

/* Removes v if it is a leaf that is not needed, and so on along its chain. Returns the first
 * vertex that stays. */
int32_t cs_strip(cs_forest *forest, int32_t v);

/* The cost of a leaf's edge and of the chain beyond it that serves the leaf alone. */
double cs_chain_cost(const cs_forest *forest, int32_t leaf);

/* Removes a leaf, needed or not, and returns its neighbour. */
int32_t cs_pluck(cs_forest *forest, int32_t leaf);

static inline bool cs_holds(const cs_forest *forest, int32_t v) {
    return cs_has(&forest->vertices, v);
}

static inline double cs_forest_cost(const cs_forest *forest) {
    const double cost = forest->sum + forest->lost;
    return forest->edges.count > 0 && cost > 0 ? cost : 0;
}

static inline int32_t cs_piece_count(const cs_forest *forest) {
    return forest->vertices.count - forest->edges.count;
}

#endif
