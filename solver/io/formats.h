/* The reader of each format. An instance comes in an arena of its own under that of the lines.
 * What a file leaves open is decided in the files guess_*.c, and remarked on its lines. */
#ifndef CS_IO_FORMATS_H
#define CS_IO_FORMATS_H

#include "io/lines.h"
#include "model/instance.h"

cs_instance *cs_read_stp(cs_lines *lines);
cs_instance *cs_read_orlib(cs_lines *lines);
cs_instance *cs_read_rail(cs_lines *lines);
cs_instance *cs_read_orlib_steiner(cs_lines *lines);
cs_instance *cs_read_dimacs(cs_lines *lines);
cs_instance *cs_read_matrix_market(cs_lines *lines);

/* `columns` is that option's text, or NULL. Without `unit_costs`, a list that gives no cost at all
 * is refused. */
cs_instance *cs_read_edges(cs_lines *lines, const char *columns, bool unit_costs);

/* Each replaces the instance's groups: with those in a table of group, vertex and requirement, or
 * with one for each vertex in a list. */
void cs_read_groups(cs_lines *lines, cs_instance *instance);
void cs_read_terminals(cs_lines *lines, cs_instance *instance);

/* Whether the line is one that only STP has. */
bool cs_is_stp_line(char *line);

#endif
