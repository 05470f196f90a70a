/* The last line of a terminal's standard error, drawn over again and again. */
#ifndef CS_UTIL_STATUS_LINE_H
#define CS_UTIL_STATUS_LINE_H

#include <stdbool.h>

enum { CS_STATUS_LINE_ROOM = 160 };

bool cs_has_status_line(void);

/* The text is ASCII; an empty one clears the line. A job in the background draws nothing. */
void cs_draw_status_line(const char *text);

#endif
