/* The rows of a query, ready to be written in any format. */
#ifndef CS_REPORT_TABLE_H
#define CS_REPORT_TABLE_H

#include "internal.h"

typedef enum cs_cell_kind {
    CS_CELL_NULL,
    CS_CELL_INTEGER,
    CS_CELL_REAL,
    CS_CELL_TEXT
} cs_cell_kind;

typedef struct cs_cell {
    cs_cell_kind kind;
    union {
        int64_t integer;
        double real;
        const char *text; /* valid UTF-8 */
    };
} cs_cell;

typedef struct cs_table {
    const char *title, *caption; /* NULL for the answer to a user's own SQL */
    CS_VECTOR(const char *) columns;
    CS_VECTOR(cs_cell) cells; /* row by row */
} cs_table;

int32_t cs_row_count(const cs_table *table);
cs_cell cs_cell_at(const cs_table *table, int32_t row, int32_t column);

/* CS_NONE if there is no such column. */
int32_t cs_find_column(const cs_table *table, const char *name);

/* How a column is set for people to read. */
typedef struct cs_column_layout {
    const char *heading; /* in a table with a title, the name with spaces for underscores */
    bool numeric;        /* it holds no text, and is aligned right */
    int32_t decimals;    /* of each of its numbers; CS_NONE for as many as each needs */
    int32_t width;       /* of its widest cell, in characters */
} cs_column_layout;

cs_column_layout *cs_lay_out_columns(cs_arena *arena, const cs_table *table);

/* Empty for NULL. The text lives as long as the cell and the buffer. */
const char *cs_cell_text(cs_cell cell, int32_t decimals, cs_number_text *buffer);

#endif
