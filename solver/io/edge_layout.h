/* Where a list of edges starts, and what its columns are. */
#ifndef CS_IO_EDGE_LAYOUT_H
#define CS_IO_EDGE_LAYOUT_H

#include "io/table.h"
#include "model/instance.h"

typedef struct cs_edge_layout {
    int64_t first_line;
    int32_t u, v, cost, direction; /* columns; the last two may be CS_NONE */
    int32_t width;
    const cs_row *header; /* or NULL */
    int32_t title_rows;   /* sampled rows that are passed over on a guess */
} cs_edge_layout;

cs_edge_layout cs_edge_layout_of(const cs_table *table);

/* Once the graph is read: refuses a supposed title that names its vertices, and false counts. */
void cs_check_edge_titles(const cs_table *table, const cs_edge_layout *layout,
                          const cs_instance *instance);

#endif
