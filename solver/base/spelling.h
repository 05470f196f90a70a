/* "Did you mean": the valid word nearest to a mistyped one, if any is near. */
#ifndef CS_BASE_SPELLING_H
#define CS_BASE_SPELLING_H

#include "base/arena.h"

/* How a valid word relates to the typed one. A later kind is a better suggestion. */
typedef enum cs_likeness {
    CS_UNLIKE,
    CS_EXTENDED,    /* "polishing" for "polish" */
    CS_MISTYPED,    /* at most one edit for every three letters */
    CS_ABBREVIATED, /* "time" for "time-limit" */
} cs_likeness;

/* Set `typed`, offer every valid word, then read `nearest`, which is NULL if none is near. */
typedef struct cs_spelling {
    const char *typed;
    const char *nearest;
    cs_likeness likeness;
    int32_t distance;
} cs_spelling;

void cs_spelling_offer(cs_spelling *spelling, const char *word);

/* For the end of a message: "; the nearest is 'word'", with `prefix` before the word; or "". */
const char *cs_suggestion(cs_arena *arena, const cs_spelling *spelling, const char *prefix);

#endif
