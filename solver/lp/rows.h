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

/* A row's witness is what covsteiner-check builds it from: a rule of docs/certificates.md, and
 * then words. A word is the column of a vertex, or one of the marks below. */
#define CS_RULES(X) X(CUT) X(COVER) X(EDGE) X(LEAVE) X(ROOT) X(ORDER) X(ABOVE) X(SUBTREES)
#define CS_RULE_CONSTANT(name) CS_RULE_##name,
typedef enum cs_row_rule { CS_RULES(CS_RULE_CONSTANT) } cs_row_rule;

enum {
    CS_WITNESS_END = -1,
    CS_WITNESS_SLASH = -2,
    CS_WITNESS_NUMBER = -3, /* the next word stands for itself */
    CS_WITNESS_GROUP = -4,  /* it is a group */
    CS_WITNESS_MINUS = -5   /* it is a vertex with a minus sign */
};

typedef struct cs_rows {
    cs_arena *arena;
    cs_terms terms;
    CS_VECTOR(cs_row) list;
    int32_t open; /* the first term of the row that is being written */
    int64_t work; /* of finding them, in terms or arcs looked at */

    /* Of a program's first rows, the last so many are cuts, with these multipliers to start from.
     */
    CS_VECTOR(double) warm_start;

    bool has_witnesses;
    cs_indices witnesses; /* one after the other, each with its end */
} cs_rows;

/* Adds words to the witness of the row that is being written. */
#define CS_WITNESS(rows, ...)                                                                      \
    cs_add_words(rows, (const int32_t[]){__VA_ARGS__},                                             \
                 (int32_t)CS_COUNT(((const int32_t[]){__VA_ARGS__})))

static inline void cs_add_words(cs_rows *rows, const int32_t *words, int32_t count) {
    for (int32_t i = 0; i < count && rows->has_witnesses; i++) {
        CS_PUSH(rows->arena, rows->witnesses, words[i]);
    }
}

/* A row is written term by term, and then ended. */
static inline void cs_add_term(cs_rows *rows, int32_t column, int32_t coefficient) {
    CS_PUSH(rows->arena, rows->terms, (cs_term){column, coefficient});
}

static inline void cs_end_row(cs_rows *rows, cs_sense sense, int32_t bound) {
    CS_PUSH(rows->arena, rows->list,
            (cs_row){rows->open, rows->terms.count - rows->open, bound, sense});
    rows->open = rows->terms.count;
    CS_WITNESS(rows, CS_WITNESS_END);
}

#endif
