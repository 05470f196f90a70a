/* From DOT to a picture file, through Graphviz. */
#ifndef CS_REPORT_DRAW_PICTURE_H
#define CS_REPORT_DRAW_PICTURE_H

#include "base/arena.h"

/* Graphviz's name for the format that the extension of `path` asks for; NULL for DOT itself, which
 * is also what "-" gets. Fails with CS_ERROR_USAGE for an unknown extension. */
const char *cs_picture_format(cs_arena *arena, const char *path);

void cs_write_picture(cs_arena *arena, const char *dot, const char *format, const char *path);

#endif
