/* What the option "measure" collects. Measuring draws from a copy of the run's generator, so it
 * never changes a result. docs/algorithms.md defines each quantity. */
#ifndef CS_MODEL_MEASUREMENTS_H
#define CS_MODEL_MEASUREMENTS_H

#include "base/arena.h"

typedef struct cs_measurements {
    cs_arena *arena;
    int32_t iteration; /* what the next measurement belongs to */
    CS_VECTOR(cs_measurement) taken;
} cs_measurements;

static inline void cs_measured(cs_measurements *log, const char *quantity, int32_t group,
                               double value) {
    CS_PUSH(log->arena, log->taken, (cs_measurement){quantity, log->iteration, group, value});
}

#endif
