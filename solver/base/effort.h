/* A budget of work, so that a bound is reproducible, which the deadline may cut short. */
#ifndef CS_BASE_EFFORT_H
#define CS_BASE_EFFORT_H

#include "base/deadline.h"

#include <stdint.h>

/* A unit is about one arc looked at. */
typedef struct cs_effort {
    cs_deadline deadline;
    int64_t left;
    int64_t since_clock;
} cs_effort;

/* False once the budget or the time is used up. */
static inline bool cs_spend(cs_effort *effort, int64_t units) {
    enum { UNITS_BETWEEN_CLOCKS = 5000 };
    effort->left -= units;
    effort->since_clock += units;
    if (effort->since_clock >= UNITS_BETWEEN_CLOCKS) {
        effort->since_clock = 0;
        effort->left = cs_expired(effort->deadline) ? 0 : effort->left;
    }
    return effort->left > 0;
}

#endif
