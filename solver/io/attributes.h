/* An edge's attributes as NetworkX writes them: {'weight': 3, 'colour': 'red'}. */
#ifndef CS_IO_ATTRIBUTES_H
#define CS_IO_ATTRIBUTES_H

#include "io/lines.h"

/* The text of the cost, cut out of the field in place; "" for {}. */
const char *cs_cost_attribute(const cs_lines *lines, char *field);

#endif
