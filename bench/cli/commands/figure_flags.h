/* The options that `report` and `redraw` share. */
#ifndef CS_CLI_COMMANDS_FIGURE_FLAGS_H
#define CS_CLI_COMMANDS_FIGURE_FLAGS_H

#include "internal.h"
#include "report/figure.h"

/* Rows of a table for a struct with the fields figure and style. */
/* clang-format off */
#define CS_FIGURE_FLAGS(type) \
    {"figure", "NAME,...", CS_SETTING_TEXT, offsetof(type, figure), NULL, 0, 0, \
     "draw only this figure; may be repeated"}, \
    {"width", "INCHES", CS_SETTING_REAL, offsetof(type, style.width), NULL, 1, 20, \
     "the width of the figures; the bundled style.gp has 3.4"}, \
    {"height", "INCHES", CS_SETTING_REAL, offsetof(type, style.height), NULL, 0, 30, \
     "their height; the bundled style.gp has 0, which follows the width"}, \
    {"columns", "N", CS_SETTING_INTEGER, offsetof(type, style.columns), NULL, 0, 12, \
     "panels side by side; the bundled style.gp has 0, for as many as get 3 inches each"}, \
    {"font", "NAME,SIZE", CS_SETTING_TEXT, offsetof(type, style.font), NULL, 0, 0, \
     "their font, and its size in points; the bundled style.gp has DejaVu Sans,7"}
/* clang-format on */

#endif
