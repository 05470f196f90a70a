/* An edge's attributes as NetworkX writes them: {'weight': 3, 'colour': 'red'}. */
#ifndef CS_IO_ATTRIBUTES_H
#define CS_IO_ATTRIBUTES_H

#include "io/lines.h"

typedef struct cs_attribute {
    const char *key; /* with its quotes */
    const char *value;
} cs_attribute;

/* The attribute of that `name`, or with NULL the one that is named like a cost, cut out of the
 * field in place. Without a name, {} gives two empty texts. */
cs_attribute cs_cost_attribute(const cs_lines *lines, char *field, const char *name);

#endif
