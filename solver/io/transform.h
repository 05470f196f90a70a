/* The options that turn the instance in a file into another one. */
#ifndef CS_IO_TRANSFORM_H
#define CS_IO_TRANSFORM_H

#include "io/names.h"
#include "model/options.h"

/* Removes every member of a group; its neighbours take its place. Frees the old instance and
 * returns a new one under `arena`, whose vertices keep their names. */
cs_instance *cs_terminals_to_groups(cs_arena *arena, const char *file, cs_instance *instance);

/* Gives the instance the groups of a builder in its arena. `names` may be NULL. */
void cs_replace_groups(cs_instance *instance, cs_builder *builder, const char **names);

/* The names in the option "only-groups", in any letter case; none without it. */
cs_names cs_query_names(cs_arena *arena, const cs_options *options);

/* For each group, whether that option keeps it. Refuses a name that no group of `file` has. */
bool *cs_queried_groups(cs_arena *arena, const char *file, const cs_instance *instance,
                        const cs_options *options);

/* The groups that stay keep their order and their names. */
void cs_keep_groups(cs_instance *instance, const bool *kept);

/* Replaces the groups with one that holds every vertex and needs `k` of them. */
void cs_require_any_vertices(cs_instance *instance, int32_t k);

/* Makes every group need `requirement` members, or all of them if it has fewer. */
void cs_require_of_each_group(cs_instance *instance, int32_t requirement);

#endif
