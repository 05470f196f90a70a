/* What the search edits: a forest in the problem's graph, with its cost, its unmet groups and an
 * undo log.
 *
 * Each piece (component) is rooted at one of its vertices, its top. A move first everts the place
 * where it works, as in a link-cut tree, so the piece of a vertex, or the cycle that a path closes,
 * is found by a short climb. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_FOREST_H
#define CS_HEURISTICS_LOCAL_SEARCH_FOREST_H

#include "base/effort.h"
#include "heuristics/local_search/index_set.h"
#include "model/problem.h"

/* Edge e has the ends 2e, at u, and 2e + 1, at v. The ends at a vertex form a list. */
typedef struct cs_edge_end {
    int32_t next, previous;
    int32_t neighbour;
} cs_edge_end;

typedef struct cs_forest_node {
    int32_t parent, edge; /* both CS_NONE at a top */
    int32_t degree, first_end;
} cs_forest_node;

/* A hard group must be met. A relaxed one need not: the member that brings its surplus to s has the
 * prize level - slope * s, or 0 if that is negative. */
typedef struct cs_demand {
    int32_t surplus; /* members held, less the requirement */
    bool relaxed;
    double level, slope;
} cs_demand;

typedef struct cs_forest {
    cs_arena *arena;
    const cs_problem *problem;
    cs_effort *effort;
    cs_index_set vertices;
    int32_t edge_count;
    cs_forest_node *nodes; /* per vertex */
    bool *fixed;           /* per vertex: it is in every feasible tree */
    cs_edge_end *ends;
    cs_demand *demands;   /* per group */
    cs_index_set unmet;   /* hard groups */
    int32_t short_groups; /* hard or relaxed */
    int32_t relaxed_groups;
    double sum, lost;   /* the cost, and what rounding has taken from it */
    double prize;       /* since the last commit */
    cs_indices journal; /* since the last commit: e for an edge, ~v for a vertex */
} cs_forest;

/* Empty, and every group is hard. */
cs_forest cs_forest_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort);

/* Removes everything. */
void cs_forest_clear(cs_forest *forest);

/* Replaces the whole forest, and commits. */
void cs_forest_load(cs_forest *forest, cs_subtree tree);

/* Each adds what is absent and removes what is present. No edge may close a cycle. */
void cs_toggle_vertex(cs_forest *forest, int32_t v);
void cs_toggle_edge(cs_forest *forest, int32_t e);

void cs_forest_commit(cs_forest *forest);

/* Back to when the journal had this length. */
void cs_forest_undo(cs_forest *forest, int32_t length);

/* Makes v the top of its piece. */
void cs_evert(cs_forest *forest, int32_t v);

void cs_set_relaxed(cs_forest *forest, int32_t group, bool relaxed);

/* Whether a held vertex is the root, in a relaxed group, or in one that has no member to spare. */
bool cs_is_needed(const cs_forest *forest, int32_t v);

/* The prize that v brings or would bring. HUGE_VAL for a held vertex that a hard group needs. */
double cs_prize_of(const cs_forest *forest, int32_t v);

/* Removes v if it is a leaf that is not needed, and so on along its chain. Returns the first
 * vertex that stays. */
int32_t cs_remove_spare_chain(cs_forest *forest, int32_t v);

/* The cost of a leaf's edge and of the chain beyond it that serves the leaf alone. */
double cs_chain_cost(const cs_forest *forest, int32_t leaf);

/* Removes a leaf, needed or not, and returns its neighbour. */
int32_t cs_remove_leaf(cs_forest *forest, int32_t leaf);

static inline bool cs_holds(const cs_forest *forest, int32_t v) {
    return cs_has(&forest->vertices, v);
}

static inline int32_t cs_degree(const cs_forest *forest, int32_t v) {
    return forest->nodes[v].degree;
}

static inline bool cs_joins(const cs_forest *forest, int32_t u, int32_t v) {
    return forest->nodes[u].parent == v || forest->nodes[v].parent == u;
}

static inline double cs_cost_to_parent(const cs_forest *forest, int32_t v) {
    return forest->problem->edges[forest->nodes[v].edge].cost;
}

static inline double cs_forest_cost(const cs_forest *forest) {
    const double cost = forest->sum + forest->lost;
    return forest->edge_count > 0 && cost > 0 ? cost : 0;
}

/* What annealing lowers. It is comparable only between two commits. */
static inline double cs_net_cost(const cs_forest *forest) {
    return cs_forest_cost(forest) - forest->prize;
}

static inline int32_t cs_piece_count(const cs_forest *forest) {
    return forest->vertices.count - forest->edge_count;
}

#endif
