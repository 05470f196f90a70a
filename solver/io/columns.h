/* The layout of an edge list whose columns the user states. */
#ifndef CS_IO_COLUMNS_H
#define CS_IO_COLUMNS_H

#include "io/edge_layout.h"

/* `columns` is "SOURCE,TARGET[,COST]": names in the header, or numbers from 1. The cost may also be
 * the key of an attribute. */
cs_edge_layout cs_stated_edge_layout(const cs_table *table, const char *columns);

#endif
