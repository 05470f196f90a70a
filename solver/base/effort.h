/* The work budget. Searches are scheduled by counted work, so that they are reproducible; the
 * deadline can only end them. A unit is about one arc or membership looked at. */
#ifndef CS_BASE_EFFORT_H
#define CS_BASE_EFFORT_H

#include "base/deadline.h"

#include <stdint.h>

enum { CS_WORK_BETWEEN_CLOCKS = 10000 };

typedef struct cs_effort {
    cs_deadline deadline;
    int64_t limit;
    int64_t work; /* done so far */
    int64_t next_clock;
    bool expired; /* as of the last reading of the clock */
} cs_effort;

/* Cheap enough for an inner loop: it reads the clock only after enough new work. */
static inline bool cs_out_of_time(cs_effort *effort) {
    if (effort->work >= effort->next_clock && !effort->expired) {
        effort->next_clock = effort->work + CS_WORK_BETWEEN_CLOCKS;
        effort->expired = cs_expired(effort->deadline);
    }
    return effort->expired;
}

static inline int64_t cs_work_left(const cs_effort *effort) {
    return effort->expired ? 0 : effort->limit - effort->work;
}

/* False once the work or the time is used up. */
static inline bool cs_spend(cs_effort *effort, int64_t units) {
    effort->work += units;
    return !cs_out_of_time(effort) && effort->work < effort->limit;
}

#endif
