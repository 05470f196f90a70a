/* An augmented Lagrangian (Hestenes 1969; Powell 1969) in place of the requirements. Each group's
 * multiplier is a prize per member, which falls as the group fills. A move then pays for the
 * members that it loses, and need not look for others at the far end of the graph. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_PENALTIES_H
#define CS_HEURISTICS_LOCAL_SEARCH_PENALTIES_H

#include "heuristics/local_search/forest.h"

typedef struct cs_penalties {
    cs_indices groups;        /* those that need several members, but not all */
    double *multiplier;       /* per group */
    double required;          /* by these groups together */
    double common_multiplier; /* the last that all groups had alike */
} cs_penalties;

/* What the multipliers are to bring about. */
typedef struct cs_penalty_targets {
    double excess;   /* the share that each group should hold beyond its requirement */
    double firmness; /* from 0, where prizes fall gently with each member, to 1 */
    double unit;     /* the cost of a typical key path */
} cs_penalty_targets;

cs_penalties cs_penalties_new(cs_arena *arena, const cs_problem *problem);

/* Relaxes the groups. Every member has this prize, however many are held. */
void cs_set_common_multiplier(cs_penalties *penalties, cs_forest *forest, double multiplier);

/* Moves each multiplier towards the targets, and sets the forest's prizes from it. */
void cs_update_multipliers(cs_penalties *penalties, cs_forest *forest, cs_penalty_targets targets);

/* Both are for the same problem. */
void cs_copy_multipliers(cs_penalties *to, const cs_penalties *from);

/* Makes every group hard again. */
void cs_end_relaxation(const cs_penalties *penalties, cs_forest *forest);

#endif
