/* Where a list of edges starts, and what its columns are. */
#ifndef CS_IO_EDGE_LAYOUT_H
#define CS_IO_EDGE_LAYOUT_H

#include "io/table.h"
#include "io/values.h"

typedef struct cs_edge_layout {
    int64_t first_line;
    int32_t u, v, cost, direction; /* columns; the last two may be CS_NONE */
    const char *attribute; /* the cost's key in {...}; NULL for any that is named like one */
    int32_t least_width, width;
    const cs_row *header; /* or NULL */
    int32_t title_rows;   /* sampled rows that are passed over on a guess */
    bool stated;          /* by --columns */
} cs_edge_layout;

static inline bool cs_could_be_cost(const char *field) {
    return cs_looks_numeric(field) || *field == '{';
}

#endif
