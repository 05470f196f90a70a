/* Comparing two copies of a run, a game or a suite, row by row and to the last bit. */
#ifndef CS_STORE_COMPARISON_H
#define CS_STORE_COMPARISON_H

#include "store/parts.h"

typedef struct cs_comparison {
    int64_t equal_rows; /* before the first that differs */
    /* NULL, or "attempt 1, iteration 3: cost is 5 in a.db, but 6 in b.db" */
    const char *difference;
} cs_comparison;

/* Leaves out the owner, the part's incidental columns and those of `ignored`, a list like theirs.
 */
cs_comparison cs_compare_part(cs_arena *arena, const cs_part *part, cs_owned a, cs_owned b,
                              const char *ignored);

#endif
