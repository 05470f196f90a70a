/* Everything that `report` writes. It is all read first, so a database that fails half-way leaves
 * the earlier report as it was. */
#ifndef CS_REPORT_REPORT_H
#define CS_REPORT_REPORT_H

#include "report/select.h"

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
    cs_table runs, iterations;
} cs_report;

/* `figures` is a list of names with commas between them, or NULL for all. */
cs_report cs_gather_report(cs_arena *arena, cs_selector *selector, cs_report_part part,
                           const char *figures);

/* If a figure cannot be drawn, this fails only after writing all that needs no gnuplot. `style`
 * is the text of style.gp. */
void cs_write_report(cs_arena *arena, const cs_report *report, const char *folder,
                     const char *figure_folder, const char *style);

#endif
