/* cairo stamps the time into every PDF, and has no switch against it that gnuplot could use. */
#ifndef CS_REPORT_PDF_DATE_H
#define CS_REPORT_PDF_DATE_H

#include "report/files.h"

/* May change `pdf`. A file that cairo did not lay out comes back whole, perhaps with its date. */
cs_bytes cs_without_date(cs_arena *arena, cs_bytes pdf);

#endif
