/* The rows of a linear program over columns in [0, 1]. Their coefficients are integers. */
#ifndef CS_LP_ROWS_H
#define CS_LP_ROWS_H

#include "base/arena.h"

typedef struct cs_term {
    int32_t column, coefficient;
} cs_term;

typedef CS_VECTOR(cs_term) cs_terms;

typedef enum cs_sense { CS_AT_LEAST, CS_AT_MOST, CS_EQUAL } cs_sense;

/* The terms of many rows share one array, in which a row has `count` from `first` on. Each column
 * occurs at most once in a row. */
typedef struct cs_row {
    int32_t first, count, bound;
    cs_sense sense;
} cs_row;

typedef struct cs_rows {
    cs_arena *arena;
    cs_terms terms;
    CS_VECTOR(cs_row) list;
    int32_t open; /* the first term of the row that is being written */
    int64_t work; /* of finding them, in terms or arcs looked at */
} cs_rows;

/* A row is written term by term, and then ended. */
static inline void cs_add_term(cs_rows *rows, int32_t column, int32_t coefficient) {
    CS_PUSH(rows->arena, rows->terms, (cs_term){column, coefficient});
}

static inline void cs_end_row(cs_rows *rows, cs_sense sense, int32_t bound) {
    CS_PUSH(rows->arena, rows->list,
            (cs_row){rows->open, rows->terms.count - rows->open, bound, sense});
    rows->open = rows->terms.count;
}

#endif
