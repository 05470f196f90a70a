/* Progress on standard error: a bar on a terminal, and plain lines elsewhere. */
#ifndef CS_RUN_RUNNER_PROGRESS_H
#define CS_RUN_RUNNER_PROGRESS_H

#include "internal.h"

typedef struct cs_progress cs_progress;

/* The bar goes when the arena is freed. */
cs_progress *cs_progress_new(cs_arena *arena);

/* May be called as often as one likes. */
void cs_progress_show(cs_progress *progress, int32_t finished, int32_t total, int32_t failed);

/* Takes the bar away, to make room for a message. */
void cs_progress_clear(cs_progress *progress);

#endif
