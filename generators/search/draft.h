/* An instance as plain arrays, which can be edited before cs_instance_new copies them. */
#ifndef CS_SEARCH_DRAFT_H
#define CS_SEARCH_DRAFT_H

#include "internal.h"

typedef struct cs_draft {
    int32_t vertex_count, edge_count, group_count, root;
    cs_edge *edges;
    cs_group *groups;
} cs_draft;

/* The members are the instance's own, not copies. */
cs_draft cs_draft_of(cs_arena *arena, const cs_instance *instance);

/* Over all groups. */
int32_t cs_member_count(const cs_draft *draft);

/* The arena frees it. */
cs_instance *cs_instance_of_draft(cs_arena *arena, const cs_draft *draft);

#endif
