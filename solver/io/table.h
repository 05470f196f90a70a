/* A file of rows and columns, as scripts and spreadsheets write them. */
#ifndef CS_IO_TABLE_H
#define CS_IO_TABLE_H

#include "io/fields.h"

typedef struct cs_text_row {
    int64_t line;
    cs_fields fields; /* at least one */
    const char *text; /* the line, for a sampled row */
    uint32_t quoted;  /* for a sampled row, a bit for each of its first fields that had quotes */
} cs_text_row;

typedef struct cs_text_table {
    cs_lines *lines;
    char separator;
    int32_t margin;                 /* empty columns on the left, which rows lose */
    const cs_text_row *top_comment; /* the comment above the first row, without its mark; or NULL */
    CS_VECTOR(cs_text_row) sample;  /* the first rows, for finding the title and header */
    bool dated;    /* under the comment "# GMT date" of NetworkX's adjacency lists */
    bool complete; /* there are no others */
    /* The first rows like "#a b 1" that were skipped between blanks. The first # is gone, and any
     * other is a %. */
    CS_VECTOR(cs_text_row) commented;
    cs_text_row row;    /* the current one */
    bool row_is_marked; /* it starts like #a: a comment, or a name with a comment's mark */
} cs_text_table;

/* Finds the separator that best splits the rows into `width` fields or more. */
cs_text_table cs_table_of(cs_lines *lines, int32_t width);

/* Moves to the next row that starts on `first_line` or later. False at the end. */
bool cs_next_row(cs_text_table *table, int64_t first_line);

/* The field in that column; "" if the row has none there, or the column is CS_NONE. */
char *cs_row_field(const cs_text_row *row, int32_t column);

int32_t cs_count_fields(const cs_text_row *row, bool (*test)(const char *field));

/* Whether the current row says the same as `header`, which may be NULL. Joined files repeat it. */
bool cs_row_repeats(const cs_text_table *table, const cs_text_row *header);

/* Remarks on the sampled rows above `first_line`: the `header`, or NULL, and the titles. */
void cs_remark_top(const cs_text_table *table, int64_t first_line, const cs_text_row *header);

/* For a remark: "column 2", with the name that the header gives it if there is one. */
const char *cs_column_label(const cs_text_table *table, const cs_text_row *header, int32_t column);

/* Refuses a row that is marked and could be data. */
_Noreturn void cs_refuse_marked_row(const cs_text_table *table, int64_t line,
                                    const char *first_field);

#endif
