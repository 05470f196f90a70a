/* The options that `report` and `redraw` share. */
#ifndef CS_CLI_COMMANDS_FIGURE_FLAGS_H
#define CS_CLI_COMMANDS_FIGURE_FLAGS_H

#include "base/setting.h"

/* Rows of a table for a struct with the fields figure, width and font. */
/* clang-format off */
#define CS_FIGURE_FLAGS(type) \
    {"figure", "NAME,...", CS_SETTING_TEXT, offsetof(type, figure), NULL, 0, 0, \
     "draw only this figure; may be repeated"}, \
    {"width", "INCHES", CS_SETTING_REAL, offsetof(type, width), NULL, 1, 20, \
     "the width of the figures; the bundled style.gp has 3.4"}, \
    {"font", "NAME,SIZE", CS_SETTING_TEXT, offsetof(type, font), NULL, 0, 0, \
     "their font, and its size in points; the bundled style.gp has DejaVu Sans,7"}
/* clang-format on */

#endif
