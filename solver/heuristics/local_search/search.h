/* The search on one problem: which move comes next, and from which tree. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_SEARCH_H
#define CS_HEURISTICS_LOCAL_SEARCH_SEARCH_H

#include "base/effort.h"
#include "base/random.h"
#include "model/problem.h"
#include "model/techniques.h"

typedef struct cs_search cs_search;

/* What amounts of work are scaled by. */
static inline int64_t cs_search_size(const cs_problem *problem) {
    return (int64_t)problem->vertex_count + problem->edge_count + cs_lists_total(&problem->groups);
}

/* The problem has a group, and the tree meets its requirements. NULL if time runs out. */
cs_search *cs_search_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                         cs_effort *effort, cs_random random, cs_set without);

/* One move, while the best tree costs more than 0. If time runs out during it, the best tree is
 * left as it was and no further step may be taken. */
void cs_search_step(cs_search *search);

/* The best tree's cost, and the tree. */
double cs_search_cost(const cs_search *search);
cs_subtree cs_search_best(cs_arena *arena, const cs_search *search);

#endif
