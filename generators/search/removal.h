/* The ways to take something out of an instance. */
#ifndef CS_SEARCH_REMOVAL_H
#define CS_SEARCH_REMOVAL_H

#include "search/draft.h"

typedef struct cs_removal cs_removal;

/* Those that take most come first. NULL after the last. */
const cs_removal *cs_removal_at(int32_t index);

/* How many items it can take from the draft: groups, edges, vertices or members. */
int32_t cs_removable(const cs_removal *removal, const cs_draft *draft);

/* A copy without those items, and without what that leaves unreachable or empty. No requirement
 * exceeds the size of its group. */
cs_draft cs_remove(cs_arena *arena, const cs_removal *removal, const cs_draft *draft, int32_t first,
                   int32_t count);

/* The vertices, edges, groups and members, and the requirements, added up. */
int64_t cs_draft_size(const cs_draft *draft);

#endif
