#include "base/error.h"
#include "cli/command.h"
#include "cli/messages.h"
#include "replay/logged_run.h"
#include "store/checked_run.h"
#include "store/comparison.h"
#include "store/database.h"
#include "store/sqlite/memory.h"
#include "system/printable.h"
#include "system/resources.h"

#include <inttypes.h>

typedef struct replay_flags {
    bool run_command;
} replay_flags;

static const cs_setting flag_table[] = {
    {"run-command", NULL, CS_SETTING_FLAG, offsetof(replay_flags, run_command), NULL, 0, 0,
     "for an external solver, run the command that the database holds"},
    {0},
};

static void print_line(cs_arena *arena, const char *subject, const char *verdict) {
    printf("%-17s %s\n", subject, cs_printable(arena, verdict));
}

/* Whoever wrote the database chose the command, so running it takes the user's word. */
static void check_stored_tree(cs_arena *arena, const cs_logged_run *logged) {
    if (logged->record.outcome.status != CS_STATUS_FEASIBLE) {
        cs_fail(arena, CS_ERROR_USAGE, "the run has no tree to check; --run-command runs: %s",
                logged->command);
    }
    cs_note("only the stored tree is checked; --run-command runs: %s", logged->command);
    const cs_stored_run stored = cs_load_checked_run(arena, logged->database, logged->id);
    print_line(arena, "solution", cs_printf(arena, "valid, cost %.15g", stored.solution->cost));
}

/* Stored as the logged run was, the new one can be compared with it column by column. */
static cs_owned store_in_memory(cs_arena *arena, cs_run_record record,
                                const cs_job_report *report) {
    cs_database *const memory = cs_sql_open_in_memory(arena, "the replay");
    cs_sql_script(memory, cs_resource_text(arena, "bench/store/schema.sql"));
    record.outcome = report->outcome;
    record.log = &report->log;
    const int64_t id = cs_store_run(memory, cs_store_provenance(arena, memory), &record);
    return (cs_owned){memory, cs_sql_integer(id), "the replay"};
}

/* The columns of `runs` that stand for the clock, which the replay has done without. */
static const char *excused_columns(const cs_repetition *plan, const cs_outcome *logged,
                                   const cs_outcome *replayed) {
    if (!plan->counted || !plan->clocked) {
        return "";
    }
    if (!(replayed->lower_bound > logged->lower_bound)) {
        return " stopped ";
    }
    cs_note("the clock cut the logged lower bound short: it is %.15g, and %.15g in the replay",
            logged->lower_bound, replayed->lower_bound);
    /* A bound that proves the tree optimal also ends polishing. */
    return replayed->status == CS_STATUS_OPTIMAL ? " stopped lower_bound status polish_steps "
                                                 : " stopped lower_bound ";
}

static bool print_comparison(cs_arena *arena, cs_owned logged, cs_owned replayed,
                             const char *excused) {
    bool same = true;
    for (const cs_part *part = cs_run_parts; part->table != NULL; part++) {
        const cs_comparison found =
            cs_compare_part(arena, part, logged, replayed, part == cs_run_parts ? excused : "");
        if (found.difference != NULL) {
            print_line(arena, part->table, cs_printf(arena, "differs: %s", found.difference));
            same = false;
        } else if (found.equal_rows > 0) {
            print_line(arena, part->table,
                       cs_printf(arena, "identical, %" PRId64 " row%s", found.equal_rows,
                                 found.equal_rows == 1 ? "" : "s"));
        }
    }
    return same;
}

static void repeat(cs_arena *arena, const cs_logged_run *logged) {
    const cs_repetition plan = cs_plan_repetition(arena, logged);
    if (logged->command != NULL) {
        cs_note("running in %s: %s",
                plan.job.directory != NULL ? plan.job.directory : "the current folder",
                logged->command);
    }
    fflush(stdout);
    const cs_job_report report = cs_do_job(arena, &plan.job);
    if (report.fault != NULL || report.outcome.status == CS_STATUS_SKIPPED) {
        cs_fail(arena, CS_ERROR_IO, "the run could not be done again: %s",
                report.fault != NULL ? report.fault : report.outcome.reason);
    }
    const cs_owned log = {logged->database, cs_sql_integer(logged->id), "the log"};
    if (!print_comparison(arena, log, store_in_memory(arena, logged->record, &report),
                          excused_columns(&plan, &logged->record.outcome, &report.outcome))) {
        cs_fail(arena, CS_ERROR_REJECTED, "the replay differs from run %" PRId64 "%s", logged->id,
                plan.clocked ? "; the clock may have stopped that at a point which no count records"
                             : "");
    }
}

static void run(cs_arena *arena, const cs_invocation *call) {
    cs_database *const database = cs_database_open(arena, call->operands[0], CS_ACCESS_READ);
    const cs_logged_run logged =
        cs_load_logged_run(arena, database, cs_find_run(arena, database, call->operands[1]));
    puts(cs_printable(arena, cs_printf(arena, "run %" PRId64 ": %s on %s (seed %" PRId64 "), %s",
                                       logged.id, logged.record.solver, logged.instance_name,
                                       logged.record.seed,
                                       cs_status_names[logged.record.outcome.status])));
    if (logged.other_build != NULL) {
        cs_note("another build made this run: %s", logged.other_build);
    }
    if (logged.command != NULL && !((const replay_flags *)call->flags)->run_command) {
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
        "repeated up to its logged counts of attempts and polishing steps.\n\nOf an external "
        "solver's run it checks the stored tree, and runs the command only under --run-command.",
    .flags = flag_table,
    .flags_size = sizeof(replay_flags),
    .run = run,
};
