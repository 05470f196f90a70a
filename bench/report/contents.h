/* What a report holds. */
#ifndef CS_REPORT_CONTENTS_H
#define CS_REPORT_CONTENTS_H

#include "report/catalogue.h"
#include "report/table.h"

#define CS_PAGE_NAME "index.html"

typedef enum cs_report_part { CS_REPORT_ALL, CS_REPORT_TABLES, CS_REPORT_FIGURES } cs_report_part;

/* A table, or a figure's data. */
typedef struct cs_exhibit {
    const cs_script *script;
    cs_table rows;
    const char *plot; /* a figure's NAME.gp */
    const char *svg;  /* a figure's, once it is drawn */
} cs_exhibit;

typedef CS_VECTOR(cs_exhibit) cs_exhibits;

typedef struct cs_report {
    cs_report_part part;
    const char *database;
    CS_VECTOR(const char *) notices; /* what a reader must know to trust the numbers */
    cs_exhibits tables, figures;

    /* Only the page has these, since they differ from one making of the same runs to the next. */
    cs_exhibits page_tables;
    cs_table summary, runs, iterations;
} cs_report;

#endif
