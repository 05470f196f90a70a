/* The layout of an edge list, from its first rows. */
#ifndef CS_IO_GUESS_EDGES_H
#define CS_IO_GUESS_EDGES_H

#include "io/edge_layout.h"

cs_edge_layout cs_guess_edge_layout(const cs_table *table);

/* The header that R's write.table leaves one name short above its row names, with that name added;
 * or NULL. */
const cs_row *cs_header_above_row_names(const cs_table *table);

#endif
