/* Fields as counts and costs, with a refusal that names the line and the value. */
#ifndef CS_IO_VALUES_H
#define CS_IO_VALUES_H

#include "io/fields.h"

/* Also takes 3.0 and 3.000e+00, which is how pandas, NumPy and R may write 3. */
bool cs_parse_whole(const char *field, int64_t *value);

bool cs_is_integer(const char *field);

/* A whole number from 0 to `limit`. `what` is its name in a message, such as "the requirement". */
int32_t cs_read_count(const cs_lines *lines, const char *field, int32_t limit, const char *what);

/* The index of a vertex that the field numbers from 1 to `count`. */
int32_t cs_read_vertex(const cs_lines *lines, const char *field, int32_t count);

/* Refuses a count, declared on that line, which is far above the `used` that the file could name.
 */
void cs_check_unused(const cs_lines *lines, int64_t line, int32_t count, int32_t used,
                     const char *what);

/* Whether the field is a number, with a decimal point or a decimal comma. */
bool cs_is_number(const char *field);
bool cs_parse_decimal(const char *field, double *value);

/* Whether the field is meant as a number, be it one that cs_read_cost refuses. */
bool cs_looks_numeric(const char *field);

/* Reads the costs of one file, which must agree on what a point and a comma mean. */
typedef struct cs_costs {
    const cs_lines *lines;
    char usual_mark; /* the decimal mark that the file's form suggests, or 0 */
    struct cs_mark_use {
        int64_t line; /* 0 for none */
        char value[32];
    } sure[2], doubtful[2]; /* the first use of a point and of a comma as the decimal mark */
} cs_costs;

/* For a file whose fields are split at `separator`. */
cs_costs cs_costs_of(const cs_lines *lines, char separator);

double cs_read_cost(cs_costs *costs, const char *field);

/* After the last cost: refuses one like 1,234 unless the file has shown which number that is. */
void cs_check_decimal_marks(const cs_costs *costs);

#endif
