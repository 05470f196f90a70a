/* Once groups are read, they show whether their lines were taken for what they are. */
#ifndef CS_IO_GUESS_GROUP_CHECKS_H
#define CS_IO_GUESS_GROUP_CHECKS_H

#include "io/guess_groups.h"

/* Refuses a title that names one of them, a first group that looks like
 * a title, a comment that looks like a member, rows that look like lists, and swapped columns. */
void cs_check_group_guesses(const cs_table *table, const cs_group_layout *layout,
                            const cs_names *groups, const cs_instance *instance,
                            cs_vertex_finder *finder);

#endif
