/* A thread draws the line, since a solver may go for minutes without a callback. */
#include "cli/live_gap.h"

#include "cli/result_json.h"
#include "internal.h"
#include "util/status_line.h"

#include <math.h>
#include <time.h>

#define QUIET_SECONDS 2.0

enum { REDRAW_NANOSECONDS = 100000000, SECOND = 1000000000 };

typedef struct live_gap {
    cs_control inner;
    double started;
    _Atomic double cost, lower_bound; /* NAN until there is one */
    pthread_t thread;
    pthread_mutex_t lock; /* of `ended` */
    pthread_cond_t ending;
    bool ended;
} live_gap;

/* Rounded up, so that "at most" stays true, but not for the noise in an LP's value. */
cs_number_text cs_cost_text(double cost) {
    cs_number_text shown;
    snprintf(shown.text, sizeof shown.text, cost == floor(cost) && cost < 1e17 ? "%.0f" : "%.15g",
             cost);
    return shown;
}

/* Half a unit of the tenth digit makes printf round down. A last bit is not worth a row of nines.
 */
cs_number_text cs_bound_text(double lower_bound) {
    cs_number_text shown = cs_cost_text(lower_bound);
    if (lower_bound > 0 && (lower_bound != floor(lower_bound) || lower_bound >= 1e17)) {
        const double unit = pow(10, floor(log10(lower_bound)) - 9);
        snprintf(shown.text, sizeof shown.text, "%.10g", lower_bound - 0.4999 * unit);
    }
    return shown;
}

double cs_gap_percent(double cost, double lower_bound) {
    const double gap = cs_gap(cost, lower_bound);
    return isnan(gap) ? gap : fmax(0, ceil(gap * 1e4 - 1e-6)) / 100;
}

static void on_attempt(void *data, const cs_attempt *attempt) {
    live_gap *const live = data;
    live->cost = fmin(live->cost, attempt->cost);
    if (live->inner.on_attempt != NULL) {
        live->inner.on_attempt(live->inner.data, attempt);
    }
}

static void on_improvement(void *data, const cs_improvement *improvement) {
    live_gap *const live = data;
    live->cost = fmin(live->cost, improvement->cost);
    if (live->inner.on_improvement != NULL) {
        live->inner.on_improvement(live->inner.data, improvement);
    }
}

static void on_bound(void *data, const cs_better_bound *bound) {
    live_gap *const live = data;
    live->lower_bound = bound->lower_bound;
    if (live->inner.on_bound != NULL) {
        live->inner.on_bound(live->inner.data, bound);
    }
}

static void draw(double seconds, double cost, double lower_bound) {
    char line[CS_STATUS_LINE_ROOM];
    char *end = line + sprintf(line, "%.0f s: ", floor(seconds));
    end += isnan(cost) ? sprintf(end, "no tree yet")
                       : sprintf(end, "cost %s", cs_cost_text(cost).text);
    if (!isnan(lower_bound)) {
        end += sprintf(end, ", lower bound %s", cs_bound_text(lower_bound).text);
    }
    const double gap = cs_gap_percent(cost, lower_bound);
    if (gap < 1e9) {
        sprintf(end, ", gap %.2f%%", gap);
    }
    cs_draw_status_line(line);
}

/* Waits until the next drawing is due, or the solve has ended. */
static bool goes_on(live_gap *live) {
    struct timespec due;
    clock_gettime(CLOCK_REALTIME, &due);
    due.tv_sec += (due.tv_nsec + REDRAW_NANOSECONDS) / SECOND;
    due.tv_nsec = (due.tv_nsec + REDRAW_NANOSECONDS) % SECOND;
    pthread_mutex_lock(&live->lock);
    while (!live->ended && pthread_cond_timedwait(&live->ending, &live->lock, &due) == 0) {
    }
    const bool ended = live->ended;
    pthread_mutex_unlock(&live->lock);
    return !ended;
}

static void *keep_drawing(void *data) {
    live_gap *const live = data;
    bool drawn = false;
    while (goes_on(live)) {
        const double seconds = cs_now() - live->started;
        if (seconds >= QUIET_SECONDS) {
            draw(seconds, live->cost, live->lower_bound);
            drawn = true;
        }
    }
    if (drawn) {
        cs_draw_status_line("");
    }
    return NULL;
}

static void finish(void *data) {
    live_gap *const live = data;
    pthread_mutex_lock(&live->lock);
    live->ended = true;
    pthread_cond_signal(&live->ending);
    pthread_mutex_unlock(&live->lock);
    pthread_join(live->thread, NULL);
}

void cs_show_live_gap(cs_arena *arena, cs_control *control, double started) {
    if (!cs_has_status_line()) {
        return;
    }
    live_gap *const live = CS_NEW(arena, live_gap, 1);
    *live = (live_gap){*control,
                       started,
                       (double)NAN,
                       (double)NAN,
                       .lock = PTHREAD_MUTEX_INITIALIZER,
                       .ending = PTHREAD_COND_INITIALIZER};
    if (!cs_start_thread(&live->thread, keep_drawing, live)) {
        return;
    }
    cs_defer(arena, finish, live);
    control->data = live;
    control->on_attempt = on_attempt;
    control->on_improvement = on_improvement;
    control->on_bound = on_bound;
}
