/* "Did you mean": the valid word nearest to a mistyped one. */
#ifndef CS_BASE_SPELLING_H
#define CS_BASE_SPELLING_H

#include <stdint.h>

/* Set `typed`, offer every valid word, then read `nearest`. */
typedef struct cs_spelling {
    const char *typed;
    const char *nearest;
    int32_t distance;
} cs_spelling;

void cs_spelling_offer(cs_spelling *spelling, const char *word);

#endif
