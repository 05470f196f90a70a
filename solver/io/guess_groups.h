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

#endif
