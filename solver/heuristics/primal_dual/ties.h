/* At the price where the trunk first has enough members, many events may tie, and the trunk may
 * jump by many branches. Breaking the ties one at a time leaves a jump by one. */
#ifndef CS_HEURISTICS_PRIMAL_DUAL_TIES_H
#define CS_HEURISTICS_PRIMAL_DUAL_TIES_H

#include "heuristics/primal_dual/trunk.h"

typedef struct cs_jump {
    cs_trunk few, enough;
} cs_jump;

/* The root, or a member that survives at both prices; CS_NONE if there is none. */
int32_t cs_common_leader(cs_arena *arena, const cs_problem *region, const cs_moats *few,
                         const cs_moats *enough);

/* The trunk of `few` lacks members, that of `enough` does not, and the leader survives in both.
 * Returns two such trunks whose histories mix these, and differ by a swap of neighbouring events.
 */
cs_jump cs_break_ties(cs_arena *arena, const cs_problem *region, cs_indices few, cs_indices enough,
                      int32_t leader);

#endif
