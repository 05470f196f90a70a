/* A scene in the DOT language. It names its own layout, so plain `dot` draws it. */
#ifndef CS_REPORT_DRAW_DOT_H
#define CS_REPORT_DRAW_DOT_H

#include "report/draw/scene.h"

const char *cs_dot_text(cs_arena *arena, const cs_scene *scene);

#endif
