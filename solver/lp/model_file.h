/* A program over columns in bounded ranges, written for other solvers. */
#ifndef CS_LP_MODEL_FILE_H
#define CS_LP_MODEL_FILE_H

#include "lp/rows.h"

/* Written with dots between its parts, which end with NULL. Without any, it is x1, or r1 for a row.
 */
typedef struct cs_model_name {
    const char *parts[4];
} cs_model_name;

typedef struct cs_model_column {
    cs_model_name name;
    double cost;
    int32_t upper; /* the lower bound is 0 */
    bool integer;
} cs_model_column;

typedef struct cs_model_row {
    cs_model_name name;
    cs_sense sense;
    int32_t bound;
} cs_model_row;

/* Entries come in any order, and name each pair of a row and a column at most once. Set the arena
 * and zero the rest. */
typedef struct cs_model {
    cs_arena *arena;
    CS_VECTOR(cs_model_column) columns;
    CS_VECTOR(cs_model_row) rows;
    cs_indices entry_row, entry_column, coefficient;
} cs_model;

/* Each returns the new index. */
int32_t cs_model_add_column(cs_model *model, cs_model_column column);
int32_t cs_model_add_row(cs_model *model, cs_model_row row);

void cs_model_add_entry(cs_model *model, int32_t row, int32_t column, int32_t coefficient);

/* The model minimises. The LP format needs it to have a column. */
void cs_model_write(const cs_model *model, cs_model_format format, FILE *stream);

#endif
