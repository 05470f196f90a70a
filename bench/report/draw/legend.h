/* The caption and the key under a picture. */
#ifndef CS_REPORT_DRAW_LEGEND_H
#define CS_REPORT_DRAW_LEGEND_H

#include "report/draw/scene.h"

/* Writes the table of an HTML-like label. */
void cs_write_legend(cs_arena *arena, const cs_scene *scene, FILE *stream);

#endif
