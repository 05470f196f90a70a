/* The search on one problem, in two stages: on the problem as it stands, and then, once that has
 * taken about as long as reducing would, on the reduced problem. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_STAGES_H
#define CS_HEURISTICS_LOCAL_SEARCH_STAGES_H

#include "base/random.h"
#include "heuristics/local_search/meter.h"
#include "model/problem.h"

typedef struct cs_stages cs_stages;

/* The problem has a group, and the tree meets its requirements. */
cs_stages *cs_stages_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                         cs_meter *meter, cs_random random);

/* Whether the best tree costs nothing beyond what the reductions have fixed. */
bool cs_stages_done(const cs_stages *stages);

/* One move, unless done. If time runs out during it, the best tree is left as it was and no further
 * step may be taken. */
void cs_stages_step(cs_stages *stages);

/* At least the best tree's cost. */
double cs_stages_cost(const cs_stages *stages);

cs_subtree cs_stages_best(cs_arena *arena, const cs_stages *stages);

#endif
