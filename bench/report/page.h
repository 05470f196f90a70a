/* The report as one HTML page that loads nothing else. */
#ifndef CS_REPORT_PAGE_H
#define CS_REPORT_PAGE_H

#include "report/contents.h"

void cs_write_page(cs_arena *arena, const cs_report *report, FILE *stream);

#endif
