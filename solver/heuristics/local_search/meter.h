/* Counts work, in arcs and memberships looked at. Each *_WORK constant is a rough price in
 * that unit. The search is scheduled by this count and never
 * by the clock, which can only end it. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_METER_H
#define CS_HEURISTICS_LOCAL_SEARCH_METER_H

#include "base/deadline.h"

#include <stdint.h>

enum { CS_WORK_BETWEEN_CLOCKS = 20000 };

typedef struct cs_meter {
    int64_t work, next_clock;
    cs_deadline deadline;
    bool expired; /* from then on, the step under way is given up and counts for nothing */
} cs_meter;

static inline bool cs_out_of_time(cs_meter *meter) {
    if (meter->work >= meter->next_clock && !meter->expired) {
        meter->next_clock = meter->work + CS_WORK_BETWEEN_CLOCKS;
        meter->expired = cs_expired(meter->deadline);
    }
    return meter->expired;
}

#endif
