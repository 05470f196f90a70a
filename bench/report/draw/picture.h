/* From a canvas to a picture file. */
#ifndef CS_REPORT_DRAW_PICTURE_H
#define CS_REPORT_DRAW_PICTURE_H

#include "report/draw/canvas.h"

/* Graphviz's name for the format that the extension of `path` asks for, or "tex"; "-" gets "dot".
 * Fails with CS_ERROR_USAGE for an unknown extension. */
const char *cs_picture_format(cs_arena *arena, const char *path);

/* The canvas with every place set and its key drawn. Only one that needs a layout takes Graphviz.
 */
cs_canvas cs_finish_canvas(cs_canvas canvas);

void cs_write_picture(cs_canvas canvas, const char *format, const char *path);

#endif
