/* The options that turn the instance in a file into another one. */
#ifndef CS_IO_RESHAPE_H
#define CS_IO_RESHAPE_H

#include "model/instance.h"

/* Removes every member of a group; its neighbours take its place. Frees the old instance and
 * returns a new one under `arena`, whose vertices keep their names. */
cs_instance *cs_terminals_to_groups(cs_arena *arena, const char *file, cs_instance *instance);

/* Replaces the groups with one that holds every vertex and needs `k` of them. */
void cs_require_any_vertices(cs_instance *instance, int32_t k);

/* Makes every group need `requirement` members, or all of them if it has fewer. */
void cs_require_of_each_group(cs_instance *instance, int32_t requirement);

#endif
