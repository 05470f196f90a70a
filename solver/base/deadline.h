/* When work must end: a time on the monotonic clock, or the caller's stop flag. */
#ifndef CS_BASE_DEADLINE_H
#define CS_BASE_DEADLINE_H

#include <signal.h>
#include <stdbool.h>

typedef struct cs_deadline {
    double at; /* INFINITY without a time limit */
    const volatile sig_atomic_t *stop;
} cs_deadline;

double cs_now(void);
bool cs_expired(cs_deadline deadline);

/* 0 once expired. */
double cs_seconds_left(cs_deadline deadline);

/* An earlier deadline, after this share of the time left. */
cs_deadline cs_deadline_share(cs_deadline deadline, double share);

#endif
