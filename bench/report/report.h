/* Everything that `report` writes. It is all read first, so a database that fails half-way leaves
 * the earlier report as it was. */
#ifndef CS_REPORT_REPORT_H
#define CS_REPORT_REPORT_H

#include "report/contents.h"
#include "report/select.h"

/* `figures` is a list of names with commas between them, or NULL for all. */
cs_report cs_gather_report(cs_arena *arena, cs_selector *selector, cs_report_part part,
                           const char *figures);

/* If a figure cannot be drawn, this fails only after writing all that needs no gnuplot. `style`
 * is the text of style.gp. */
void cs_write_report(cs_arena *arena, const cs_report *report, const char *folder,
                     const char *figure_folder, const char *style);

#endif
