#include "base/deadline.h"

#include <math.h>
#include <stddef.h>
#include <time.h>

double cs_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double cs_seconds_left(cs_deadline deadline) {
    if (deadline.stop != NULL && __atomic_load_n(deadline.stop, __ATOMIC_RELAXED) != 0) {
        return 0;
    }
    return isinf(deadline.at) ? deadline.at : fmax(0, deadline.at - cs_now());
}

bool cs_expired(cs_deadline deadline) {
    return cs_seconds_left(deadline) <= 0;
}

cs_deadline cs_deadline_share(cs_deadline deadline, double share) {
    if (!isinf(deadline.at)) {
        deadline.at -= (1 - share) * cs_seconds_left(deadline);
    }
    return deadline;
}
