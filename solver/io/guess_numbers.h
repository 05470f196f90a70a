/* Telling apart the formats that hold nothing but numbers. */
#ifndef CS_IO_GUESS_NUMBERS_H
#define CS_IO_GUESS_NUMBERS_H

#include "io/lines.h"
#include "model/options.h"

/* Any other file is an edge list. With `graph_meant` the groups come from elsewhere, which rules
 * out set cover. Refuses a matrix, METIS and hitting set by name. */
cs_format cs_guess_from_numbers(cs_lines *lines, bool graph_meant);

#endif
