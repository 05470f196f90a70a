#include "model/run.h"

#include <math.h>

enum { ALGORITHM_STREAM = 1 };

cs_run cs_run_start(cs_arena *arena, const cs_instance *instance, const cs_options *options,
                    const cs_control *control) {
    options = options != NULL ? options : cs_default_options(arena);
    control = control != NULL ? control : CS_NEW(arena, cs_control, 1);
    const double now = cs_now();
    const double limit = isnan(options->time_limit) ? HUGE_VAL : options->time_limit;
    return (cs_run){
        .options = options,
        .control = control,
        .input = cs_instance_summary(instance),
        .started = now,
        .deadline = {now + limit - control->seconds_spent, control->stop},
        .random = cs_random_seeded((uint64_t)options->seed, ALGORITHM_STREAM),
    };
}
