/* Groups of one size, drawn uniformly. */
#ifndef CS_GENERATORS_RANDOM_GROUPS_H
#define CS_GENERATORS_RANDOM_GROUPS_H

#include "families.h"

typedef struct cs_random_groups {
    int32_t count, size, requirement;
    bool disjoint;
} cs_random_groups;

/* The rows for the member `groups` of a family's parameters. */
// clang-format off
#define CS_RANDOM_GROUPS_SETTINGS(type, size_help)                                                 \
    {"groups", "k", CS_SETTING_INTEGER, offsetof(type, groups.count), "16", 1, CS_MAX_GROUPS,      \
     "number of groups"},                                                                          \
    {"size", "N", CS_SETTING_INTEGER, offsetof(type, groups.size), NULL, 1, CS_MAX_VERTICES,       \
     size_help},                                                                                   \
    {"requirement", "K", CS_SETTING_INTEGER, offsetof(type, groups.requirement), "1", 1,           \
     CS_MAX_VERTICES, "members that each group needs"},                                            \
    {"disjoint", NULL, CS_SETTING_FLAG, offsetof(type, groups.disjoint), "false", 0, 0,            \
     "true: no vertex is in two groups"}
// clang-format on

/* Without a size, takes `usual_size`, or the nearest that the requirement and the candidates allow.
 */
void cs_settle_random_groups(cs_arena *arena, cs_random_groups *groups, int32_t candidates,
                             int32_t usual_size);

cs_outline cs_with_random_groups(cs_outline graph, cs_random_groups groups);

void cs_add_random_groups(cs_builder *builder, cs_random_groups groups, cs_span candidates,
                          cs_random *random);

#endif
