/* Where a table of groups starts, and what its columns are. */
#ifndef CS_IO_GUESS_GROUPS_H
#define CS_IO_GUESS_GROUPS_H

#include "io/names.h"
#include "io/table.h"

typedef struct cs_group_layout {
    int64_t first_line;
    int32_t group, vertex, requirement; /* columns; the last may be CS_NONE */
    int32_t width;
    bool lists;           /* in place of columns, each line is "group: vertex, vertex" */
    const cs_row *header; /* or NULL */
    int32_t title_rows;   /* sampled rows that are passed over on a guess */
} cs_group_layout;

cs_group_layout cs_guess_group_layout(const cs_table *table, cs_vertex_finder *finder);

/* Once the groups are read: refuses a title that names one of them, a first group that looks like
 * a title, a comment that looks like a member, and rows that look like lists of members. */
void cs_check_group_guesses(const cs_table *table, const cs_group_layout *layout,
                            const cs_names *groups, const cs_instance *instance,
                            cs_vertex_finder *finder);

#endif
