/* Writing a table. The caller checks the stream for errors. */
#ifndef CS_REPORT_FORMATS_H
#define CS_REPORT_FORMATS_H

#include "report/table.h"

typedef void cs_table_writer(cs_arena *arena, const cs_table *table, FILE *stream);

/* For programs: the columns' names and the rows. JSON is an array with an object per row. */
void cs_write_csv(cs_arena *arena, const cs_table *table, FILE *stream);
void cs_write_json(cs_arena *arena, const cs_table *table, FILE *stream);

/* For people. */
void cs_write_aligned(cs_arena *arena, const cs_table *table, FILE *stream);
void cs_write_markdown(cs_arena *arena, const cs_table *table, FILE *stream);

/* A tabular for booktabs, to go inside the paper's own table environment. Long text is wrapped, and
 * a table that is longer than a page becomes one tabular for each. */
void cs_write_latex(cs_arena *arena, const cs_table *table, FILE *stream);

/* As a comment to copy, and as \covsteinercaption, which follows the results by itself. */
void cs_write_latex_caption(const char *caption, FILE *stream);

/* One JSON value, which is also safe inside an HTML script element. */
void cs_write_json_cell(cs_arena *arena, cs_cell cell, FILE *stream);

#endif
