/* Once an edge list is read, its vertices show whether its lines were taken for what they are. */
#ifndef CS_IO_GUESS_EDGE_CHECKS_H
#define CS_IO_GUESS_EDGE_CHECKS_H

#include "io/edge_layout.h"
#include "model/instance.h"

/* Refuses a title that names a vertex, false counts, a first edge that looks like a title or a
 * header, and a comment that looks like an edge. */
void cs_check_edge_guesses(const cs_table *table, const cs_edge_layout *layout,
                           const cs_instance *instance, bool priced);

#endif
