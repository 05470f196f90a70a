/* A figure's script with its placeholders filled in from its rows.
 *
 * {{COLUMN}} is the first value in that column, and {{COLUMN 2}} the first in panel 2; a line that
 * names a panel without rows is left out. A line with {{series}}, {{entry}} or {{style}} is written
 * once for each series, with that series' values. `entry` numbers the series of the figure, and
 * `style` those of the line. The lines from {{#panel}} to {{/panel}} are written once for each
 * panel, from its rows. Text is written for the inside of double quotes. */
#ifndef CS_REPORT_TEMPLATE_H
#define CS_REPORT_TEMPLATE_H

#include "report/table.h"
#include "util/resources.h"

/* Each row's entry, from 1. Rows of one `panel` and `series` share it; either may be missing. */
int32_t *cs_number_series(cs_arena *arena, const cs_table *rows);

void cs_fill_template(cs_arena *arena, const cs_resource *script, const cs_table *rows,
                      FILE *stream);

#endif
