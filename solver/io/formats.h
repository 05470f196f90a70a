/* The reader of each format. An instance comes in an arena of its own under that of the lines. */
#ifndef CS_IO_FORMATS_H
#define CS_IO_FORMATS_H

#include "io/lines.h"
#include "model/instance.h"

cs_instance *cs_read_stp(cs_lines *lines);
cs_instance *cs_read_orlib(cs_lines *lines);

#endif
