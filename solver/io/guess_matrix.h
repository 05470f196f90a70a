/* Telling a matrix of distances from a list of edges. */
#ifndef CS_IO_GUESS_MATRIX_H
#define CS_IO_GUESS_MATRIX_H

#include "io/lines.h"

/* Returns unless the lines, which stay unread, start like such a matrix. */
void cs_refuse_matrix(cs_lines *lines);

#endif
