/* Rows of a 0-1 program, as a model writes them for a relaxation to take. */
#ifndef CS_LP_ROWS_H
#define CS_LP_ROWS_H

#include "base/arena.h"

typedef struct cs_entry {
    int32_t column, coefficient;
} cs_entry;

/* Its entries add up to at least `bound`. A choice is an equation, in which at most one of the
 * columns with a positive coefficient is 1. */
typedef struct cs_row_head {
    int32_t first, count, bound;
    bool is_choice;
} cs_row_head;

typedef struct cs_rows {
    cs_arena *arena;
    CS_VECTOR(cs_entry) entries;
    CS_VECTOR(cs_row_head) heads;
    int32_t open; /* the first entry of the row that is being written */
    int64_t work; /* of finding them, in entries or arcs looked at */
} cs_rows;

/* A row is written term by term, each column at most once, and then ended. */
static inline void cs_add_term(cs_rows *rows, int32_t column, int32_t coefficient) {
    CS_PUSH(rows->arena, rows->entries, (cs_entry){column, coefficient});
}

static inline void cs_end_row(cs_rows *rows, int32_t bound) {
    CS_PUSH(rows->arena, rows->heads,
            (cs_row_head){rows->open, rows->entries.count - rows->open, bound, false});
    rows->open = rows->entries.count;
}

static inline void cs_end_choice(cs_rows *rows, int32_t bound) {
    cs_end_row(rows, bound);
    rows->heads.items[rows->heads.count - 1].is_choice = true;
}

#endif
