#ifndef CS_UTIL_CSV_H
#define CS_UTIL_CSV_H

#include <stdio.h>

/* One field. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
void cs_escape_csv(FILE *stream, const char *text);

#endif
