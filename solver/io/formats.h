/* The reader of each format. An instance comes in an arena of its own under that of the lines. */
#ifndef CS_IO_FORMATS_H
#define CS_IO_FORMATS_H

#include "io/lines.h"
#include "model/instance.h"
#include "model/options.h"

cs_instance *cs_read_stp(cs_lines *lines);
cs_instance *cs_read_orlib(cs_lines *lines);

/* Without `unit_costs`, a list that gives no cost at all is refused. */
cs_instance *cs_read_edges(cs_lines *lines, bool unit_costs);

/* Replaces the instance's groups with those in a table of group, vertex and requirement. */
void cs_read_groups(cs_lines *lines, cs_instance *instance);

/* Tells the format from the first lines, which stay unread. */
cs_format cs_detect_format(cs_lines *lines, const cs_options *options);

/* Whether the line is one that only STP has. */
bool cs_is_stp_line(char *line);

#endif
