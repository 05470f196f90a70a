/* Where a table of groups starts, and what its columns are. */
#ifndef CS_IO_GROUP_LAYOUT_H
#define CS_IO_GROUP_LAYOUT_H

#include "io/names.h"
#include "io/table.h"

typedef struct cs_group_layout {
    int64_t first_line;
    int32_t group, vertex, requirement; /* columns; the last may be CS_NONE */
    int32_t width;
    const cs_row *header; /* or NULL */
    int32_t title_rows;   /* sampled rows that are passed over on a guess */
} cs_group_layout;

cs_group_layout cs_group_layout_of(const cs_table *table, cs_vertex_finder *finder);

/* Once the groups are read: refuses a supposed title that names one of them. */
void cs_check_group_titles(const cs_table *table, const cs_group_layout *layout,
                           const cs_names *groups);

#endif
