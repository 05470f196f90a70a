#include "model/progress.h"

#include <math.h>

struct cs_progress_log {
    double cost, lower_bound; /* as last reported */
    double *bounds;           /* per component */
    int32_t count, weakest;
};

cs_progress_log *cs_progress_log_new(cs_arena *arena, int32_t component_count) {
    cs_progress_log *const news = CS_NEW(arena, cs_progress_log, 1);
    *news = (cs_progress_log){.cost = HUGE_VAL,
                              .bounds = CS_NEW(arena, double, component_count),
                              .count = component_count};
    return news;
}

/* The scan ends at a component that is as weak as before, so many components take linear time. */
static double least_bound(cs_progress_log *news) {
    const double *const bounds = news->bounds;
    const int32_t first = news->weakest;
    for (int32_t i = 1; i < news->count && bounds[news->weakest] > news->lower_bound; i++) {
        const int32_t next = (first + i) % news->count;
        news->weakest = bounds[next] < bounds[news->weakest] ? next : news->weakest;
    }
    return bounds[news->weakest];
}

void cs_report_bound(const cs_run *run, double lower_bound) {
    cs_progress_log *const news = run->news;
    if (news == NULL || run->control->on_bound == NULL) {
        return;
    }
    news->bounds[run->component] = fmax(news->bounds[run->component], lower_bound);
    const double least = fmin(least_bound(news), news->cost);
    if (least > news->lower_bound) {
        news->lower_bound = least;
        run->control->on_bound(run->control->data,
                               &(cs_better_bound){cs_now() - run->started, least});
    }
}

void cs_report_tree(const cs_run *run, int64_t step, double cost) {
    if (run->news == NULL || cost >= run->news->cost) {
        return;
    }
    run->news->cost = cost;
    if (run->control->on_improvement != NULL) {
        run->control->on_improvement(run->control->data,
                                     &(cs_improvement){step, cs_now() - run->started, cost});
    }
}
