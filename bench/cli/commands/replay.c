#include "cli/command.h"
#include "cli/messages.h"
#include "internal.h"
#include "run/replay/verdict.h"
#include "run/runner/pool.h"
#include "store/database.h"
#include "store/stored_run.h"
#include "util/printable.h"

#include <inttypes.h>

typedef struct replay_flags {
    bool run_command;
} replay_flags;

static const cs_setting flag_table[] = {
    {"run-command", NULL, CS_SETTING_FLAG, offsetof(replay_flags, run_command), NULL, 0, 0,
     "for an external solver or a rule, run the command that the database holds"},
    {0},
};

static void print_line(cs_arena *arena, const char *subject, const char *verdict) {
    printf("%-18s %s\n", subject, cs_printable(arena, verdict));
}

/* NULL if the run was ours alone. */
static const char *command_of(const cs_logged_run *logged) {
    return logged->command != NULL ? logged->command : logged->rule;
}

/* Whoever wrote the database chose the command, so running it takes the user's word. */
static void check_stored_tree(cs_arena *arena, const cs_logged_run *logged) {
    if (logged->record.outcome.solution == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "the run has no tree to check; --run-command runs: %s",
                command_of(logged));
    }
    cs_note("only the stored tree is checked; --run-command runs: %s", command_of(logged));
    const cs_stored_run stored = cs_load_checked_run(arena, logged->database, logged->id);
    print_line(arena, "solution", cs_printf(arena, "valid, cost %.15g", stored.solution->cost));
}

static void repeat(cs_arena *arena, const cs_logged_run *logged) {
    const cs_repetition plan = cs_plan_repetition(arena, logged);
    if (command_of(logged) != NULL) {
        cs_note("running in %s: %s",
                plan.job.directory != NULL ? plan.job.directory : "the current folder",
                command_of(logged));
    }
    fflush(stdout);
    const cs_job_report report = cs_do_job(arena, &plan.job);
    if (report.fault != NULL || report.outcome.status == CS_STATUS_SKIPPED) {
        cs_fail(arena, CS_ERROR_IO, "the run could not be done again: %s",
                report.fault != NULL ? report.fault : report.outcome.reason);
    }
    const cs_verdict verdict = cs_judge_replay(arena, logged, &plan, &report);
    cs_note_if_any(verdict.notice);
    for (int32_t i = 0; i < verdict.findings.count; i++) {
        print_line(arena, verdict.findings.items[i].subject, verdict.findings.items[i].text);
    }
    if (verdict.failure != NULL) {
        cs_fail(arena, CS_ERROR_REJECTED, "%s", verdict.failure);
    }
}

static void run(cs_arena *arena, const cs_invocation *call) {
    cs_database *const database = cs_database_read(arena, call->operands[0]);
    const cs_logged_run logged =
        cs_load_logged_run(arena, database, cs_find_run(arena, database, call->operands[1]));
    puts(cs_printable(arena, cs_printf(arena, "run %" PRId64 ": %s on %s (seed %" PRId64 "), %s",
                                       logged.id, logged.record.solver, logged.instance_name,
                                       logged.record.seed,
                                       cs_status_names[logged.record.outcome.status])));
    if (logged.other_build != NULL) {
        cs_note("another build made this run: %s", logged.other_build);
    }
    if (command_of(&logged) != NULL && !((const replay_flags *)call->flags)->run_command) {
        check_stored_tree(arena, &logged);
    } else {
        repeat(arena, &logged);
    }
}

const cs_command cs_replay_command = {
    .name = "replay",
    .operands = "DB RUN_ID",
    .fewest_operands = 2,
    .most_operands = 2,
    .summary = "do a logged run again, and compare",
    .description =
        "Solves again with the instance, options and seed that the database holds, and compares "
        "the result, the tree and every iteration with the log. It prints the first difference in "
        "each table and exits with status 1 if there is any. A run that the clock stopped is "
        "repeated up to its logged counts of attempts and polishing steps. Of a run from 1.0.0 it "
        "names the parts of the solver that have changed since, and succeeds if the cost and all "
        "other parts are the same.\n\nOf an external "
        "solver's or a rule's run it checks the stored tree, and runs the command only under "
        "--run-command.",
    .flags = flag_table,
    .flags_size = sizeof(replay_flags),
    .run = run,
};
