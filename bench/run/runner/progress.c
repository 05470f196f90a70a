#include "run/runner/progress.h"

#include "internal.h"
#include "util/status_line.h"

#include <math.h>
#include <string.h>

#define REDRAW_SECONDS 0.1

/* A log gets a line for each tenth of the work, within these bounds on the time between lines. */
#define SHORTEST_PAUSE_SECONDS 1.0
#define LONGEST_PAUSE_SECONDS 30.0

enum { BAR_WIDTH = 24, MINUTE = 60, HOUR = 3600 };

struct cs_progress {
    bool on_terminal, bar_is_shown;
    double started, shown_at;
    int32_t shown_finished;
};

void cs_progress_clear(cs_progress *progress) {
    if (progress->bar_is_shown) {
        cs_draw_status_line("");
        progress->bar_is_shown = false;
    }
}

static void clear(void *progress) {
    cs_progress_clear(progress);
}

cs_progress *cs_progress_new(cs_arena *arena) {
    cs_progress *const progress = CS_NEW(arena, cs_progress, 1);
    progress->on_terminal = cs_has_status_line();
    progress->started = progress->shown_at = cs_now();
    cs_defer(arena, clear, progress);
    return progress;
}

static void describe(char *line, double elapsed, int32_t finished, int32_t total, int32_t failed) {
    line += sprintf(line, "%d/%d runs", finished, total);
    if (failed > 0) {
        line += sprintf(line, ", %d failed", failed);
    }
    if (finished > 0) {
        const long left = lround(ceil(elapsed * (total - finished) / finished));
        sprintf(line, ", %ld:%02ld:%02ld left", left / HOUR, left % HOUR / MINUTE, left % MINUTE);
    }
}

static bool is_due(const cs_progress *progress, double pause, int32_t finished, int32_t total) {
    if (progress->on_terminal) {
        return pause >= REDRAW_SECONDS || !progress->bar_is_shown;
    }
    const int32_t fresh = finished - progress->shown_finished;
    return fresh > 0 &&
           pause >= (10 * fresh >= total ? SHORTEST_PAUSE_SECONDS : LONGEST_PAUSE_SECONDS);
}

void cs_progress_show(cs_progress *progress, int32_t finished, int32_t total, int32_t failed) {
    const double now = cs_now();
    if (finished == total || !is_due(progress, now - progress->shown_at, finished, total)) {
        return;
    }
    progress->shown_at = now;
    progress->shown_finished = finished;
    char line[CS_STATUS_LINE_ROOM] = "";
    if (progress->on_terminal) {
        sprintf(line, "[%*s] ", BAR_WIDTH, "");
        memset(line + 1, '#', (size_t)(BAR_WIDTH * finished / total));
    }
    describe(line + strlen(line), now - progress->started, finished, total, failed);
    if (progress->on_terminal) {
        cs_draw_status_line(line);
        progress->bar_is_shown = true;
    } else {
        fprintf(stderr, "%s\n", line);
    }
}
