/* Where a list of edges starts, and what its columns are. */
#ifndef CS_IO_EDGE_LAYOUT_H
#define CS_IO_EDGE_LAYOUT_H

#include "io/table.h"
#include "io/values.h"
#include "model/instance.h"

typedef struct cs_edge_layout {
    int64_t first_line;
    int32_t u, v, cost, direction; /* columns; the last two may be CS_NONE */
    const char *attribute; /* the cost's key in {...}; NULL for any that is named like one */
    int32_t least_width, width;
    const cs_text_row *header; /* or NULL */
    int32_t title_rows;        /* sampled rows that are passed over on a guess */
    bool stated;               /* by --columns */
} cs_edge_layout;

static inline bool cs_could_be_cost(const char *field) {
    return cs_looks_numeric(field) || *field == '{';
}

cs_edge_layout cs_guess_edge_layout(const cs_text_table *table);

/* `columns` is "SOURCE,TARGET[,COST]": names in the header, numbers from 1, or an attribute's key.
 */
cs_edge_layout cs_stated_edge_layout(const cs_text_table *table, const char *columns);

/* The header that R's write.table leaves one name short, with that name added; or NULL. */
const cs_text_row *cs_header_above_row_names(const cs_text_table *table);

/* Once the list is read, refuses a title that names a vertex, false counts, a first edge that looks
 * like a title or a header, and a comment that looks like an edge. */
void cs_check_edge_guesses(const cs_text_table *table, const cs_edge_layout *layout,
                           const cs_instance *instance, bool has_costs);

typedef struct cs_attribute {
    const char *key, *value; /* the key keeps its quotes */
} cs_attribute;

/* Cuts out of {'weight': 3} the attribute of that `name`, or with NULL the one that is named like a
 * cost. Without a name, {} gives two empty texts. */
cs_attribute cs_cost_attribute(const cs_lines *lines, char *field, const char *name);

#endif
