#include "model/progress.h"

#include <math.h>
#include <string.h>

struct cs_progress_log {
    double cost, lower_bound; /* as last reported */
    _Atomic double side_cost;
    double *bounds; /* per component */
    int32_t count, weakest;
    CS_VECTOR(cs_stage) stages;
};

cs_progress_log *cs_progress_log_new(cs_arena *arena, int32_t component_count) {
    cs_progress_log *const log = CS_NEW(arena, cs_progress_log, 1);
    *log = (cs_progress_log){.cost = HUGE_VAL,
                             .side_cost = HUGE_VAL,
                             .bounds = CS_NEW(arena, double, component_count),
                             .count = component_count};
    return log;
}

/* The scan ends at a component that is as weak as before, so many components take linear time. */
static double least_bound(cs_progress_log *log) {
    const double *const bounds = log->bounds;
    const int32_t first = log->weakest;
    for (int32_t i = 1; i < log->count && bounds[log->weakest] > log->lower_bound; i++) {
        const int32_t next = (first + i) % log->count;
        log->weakest = bounds[next] < bounds[log->weakest] ? next : log->weakest;
    }
    return bounds[log->weakest];
}

void cs_report_bound(const cs_run *run, double lower_bound) {
    cs_progress_log *const log = run->log;
    if (log == NULL) {
        return;
    }
    cs_report_tree(run, 0, log->side_cost);
    log->bounds[run->component] = fmax(log->bounds[run->component], lower_bound);
    const double least = fmin(least_bound(log), log->cost);
    if (least > log->lower_bound) {
        log->lower_bound = least;
        if (run->control->on_bound != NULL) {
            run->control->on_bound(run->control->data,
                                   &(cs_better_bound){cs_now() - run->started, least});
        }
    }
}

void cs_report_tree(const cs_run *run, int64_t step, double cost) {
    if (run->log == NULL || cost >= run->log->cost) {
        return;
    }
    run->log->cost = cost;
    if (run->control->on_improvement != NULL) {
        run->control->on_improvement(run->control->data,
                                     &(cs_improvement){step, cs_now() - run->started, cost});
    }
}

/* If two tasks store at once, the next call mends what is lost. */
void cs_report_side_tree(cs_progress_log *log, double cost) {
    if (log != NULL && cost < log->side_cost) {
        log->side_cost = cost;
    }
}

/* A stage that runs again and gains nothing adds its time to its first row, so that thousands of
 * components do not make thousands of rows. */
void cs_log_stage(const cs_run *run, const char *name, double seconds, double cost) {
    cs_progress_log *const log = run->log;
    if (log == NULL) {
        return;
    }
    const int32_t count = log->stages.count;
    const cs_stage last =
        count > 0 ? log->stages.items[count - 1] : (cs_stage){.cost = (double)NAN};
    cs_stage next = {"", seconds, fmin(last.cost, cost), log->lower_bound};
    next.lower_bound = fmin(next.lower_bound, next.cost);
    const bool gains =
        (!isnan(cost) && !(cost >= last.cost)) || next.lower_bound > last.lower_bound;
    for (int32_t i = 0; i < count && !gains; i++) {
        if (strcmp(log->stages.items[i].name, name) == 0) {
            log->stages.items[i].seconds += seconds;
            return;
        }
    }
    snprintf(next.name, sizeof next.name, "%s", name);
    CS_PUSH(cs_arena_of(log), log->stages, next);
}

void cs_put_stages(const cs_run *run, cs_result *result) {
    result->stage_count = run->log->stages.count;
    result->stages = run->log->stages.items;
}
