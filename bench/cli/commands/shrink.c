#include "search/shrink.h"

#include "cli/objective_flags.h"
#include "cli/solving.h"
#include "util/notes.h"
#include "util/option_words.h"
#include "util/signals.h"
#include "util/status_line.h"

#include <math.h>
#include <string.h>

#define SHRINKING_SHARE 0.9 /* of the time limit; the rest is for measuring the result */
#define SECONDS_AFTER_A_STOP 1.0

typedef struct shrink_flags {
    cs_objective_flags common;
    double ratio;
    bool robust;
} shrink_flags;

static const cs_setting flag_table[] = {
    {"ratio", "R", CS_SETTING_REAL, offsetof(shrink_flags, ratio), NULL, 0, 1e300,
     "keep the ratio, or the other objective, at R or above"},
    {"robust", NULL, CS_SETTING_FLAG, offsetof(shrink_flags, robust), NULL, 0, 0,
     "keep it under perturbed costs too, even if that leaves something that could go"},
    CS_OBJECTIVE_ROWS,
    {0},
};

extern const cs_command cs_shrink_command;

typedef struct shrinking {
    cs_arena *kept;
    cs_shrinking task;
    cs_draft draft;
    bool finished;
} shrinking;

static void show_progress(void *data, const cs_draft *draft) {
    cs_arena *const scratch = cs_arena_new(data);
    cs_draw_status_line(cs_describe_sizes(scratch, draft));
    cs_arena_free(scratch);
}

static void shrink(cs_arena *arena, void *data) {
    shrinking *const now = data;
    const cs_shrinking *const task = &now->task;
    const cs_final_value first = cs_measure_objective(
        arena, task->objective, &now->draft, task->runs, cs_deadline_share(task->deadline, 0.25));
    if (first.value < task->target || (task->robust && first.fragile)) {
        cs_fail(arena, CS_ERROR_USAGE, "the ratio is %.6g from the start%s, against --ratio %g%s",
                first.value,
                first.fragile ? cs_printf(arena, " (%.6g if perturbed)", first.perturbed) : "",
                task->target, task->robust ? " --robust" : "");
    }
    now->finished = cs_shrink_instance(arena, now->kept, task, &now->draft);
}

/* A pipeline, if a command made the input. */
static const char *name_of(cs_arena *arena, const cs_invocation *call, const cs_instance *input) {
    const char *const flags = cs_repeating_flags(arena, &cs_shrink_command, call);
    static const char program[] = "covsteiner ";
    return input->title != NULL && strncmp(input->title, program, strlen(program)) == 0
               ? cs_printf(arena, "%s | covsteiner shrink -%s", input->title, flags)
               : cs_printf(arena, "covsteiner shrink %s%s", cs_shell_word(arena, call->operands[0]),
                           flags);
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const shrink_flags *const flags = call->flags;
    if (isnan(flags->ratio)) {
        cs_fail(arena, CS_ERROR_USAGE, "shrink needs --ratio R, the least ratio to keep");
    }
    cs_check_objective_flags(arena, call);
    const cs_instance *const input = cs_read_operand(arena, call);
    const double seconds = isnan(flags->common.time_limit) ? HUGE_VAL : flags->common.time_limit;
    const bool live = cs_has_status_line() && !call->options->quiet;
    shrinking now = {arena,
                     {cs_objective_of(arena, call),
                      flags->ratio,
                      flags->common.runs,
                      flags->robust,
                      {call->started + SHRINKING_SHARE * seconds, cs_stop_on_signals()},
                      live ? show_progress : NULL,
                      arena},
                     cs_draft_of(arena, input),
                     false};
    const cs_edge *const first_edges = now.draft.edges;
    cs_error error;
    cs_try(arena, shrink, &now, &error);
    if (live) {
        cs_draw_status_line("");
    }
    if (error.code == CS_OK || now.draft.edges != first_edges) {
        cs_write_draft(arena, call, &now.draft, name_of(arena, call, input));
    }
    if (error.code != CS_OK) {
        cs_save_culprit(arena, call, now.task.objective);
        cs_raise(arena, &error);
    }
    if (!now.finished) {
        cs_note("stopped early, so the instance may shrink further");
    }
    const bool stopped = *now.task.deadline.stop != 0;
    const cs_final_value value = cs_measure_objective(
        arena, now.task.objective, &now.draft, flags->common.runs,
        (cs_deadline){stopped ? cs_now() + SECONDS_AFTER_A_STOP : call->started + seconds, NULL});
    cs_report_value(arena, call, &now.draft, &value, CS_NONE);
}

const cs_command cs_shrink_command = {
    .name = "shrink",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "make a bad instance small enough for a paper",
    .description =
        "Removes groups, vertices, edges and members from the instance in FILE, lowers its "
        "requirements and rounds its costs to small integers, while the algorithm's mean cost over "
        "the proved optimum stays at least R. At the end no single removal keeps that ratio. On "
        "SIGINT or SIGTERM it writes the smallest instance so far.",
    .flags = flag_table,
    .flags_size = sizeof(shrink_flags),
    .options = {cs_quiet_settings, cs_read_settings, cs_bound_settings, cs_solve_settings},
    .run = run,
};
