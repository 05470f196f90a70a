#include "run/replay/logged_run.h"

#include "internal.h"
#include "store/configuration.h"
#include "util/printable.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

/* A stage such as the bound gets only a share of the time limit, but never less than this. */
#define SMALLEST_SHARE 0.05

enum { PATIENCE_SECONDS = 10, PATIENCE_FACTOR = 4 };

static cs_status status_named(const char *name) {
    cs_status status = CS_STATUS_FEASIBLE;
    while (status < CS_STATUS_INVALID && strcmp(cs_status_names[status], name) != 0) {
        status++;
    }
    return status;
}

static cs_outcome load_outcome(cs_arena *arena, cs_database *database, int64_t id) {
    cs_statement *const row =
        cs_sql_select(arena, database,
                      "SELECT status, cost, rounded_cost, lower_bound, seconds, stopped, attempts, "
                      "polish_steps, solution FROM runs WHERE id = ?",
                      CS_WITH(cs_sql_integer(id)));
    CS_ENSURE(arena, cs_sql_step(row));
    return (cs_outcome){.status = status_named(cs_column_text(arena, row, 0)),
                        .cost = cs_column_real(row, 1),
                        .rounded_cost = cs_column_real(row, 2),
                        .lower_bound = cs_column_real(row, 3),
                        .seconds = cs_column_real(row, 4),
                        .stopped = cs_column_integer(row, 5) != 0,
                        .attempts = (int32_t)cs_column_integer(row, 6),
                        .polish_steps = cs_column_integer(row, 7),
                        .solution = cs_column_text(arena, row, 8)};
}

cs_logged_run cs_load_logged_run(cs_arena *arena, cs_database *database, int64_t id) {
    const cs_key build = cs_build_hash();
    /* Without a row in `instances`, only a generator call that reads no file names the content. */
    cs_statement *const row = cs_sql_select(
        arena, database,
        "SELECT key, origin, solver, algorithm, options, seed, time_limit, memory_limit, "
        "directory, instance_id, ifnull((SELECT name FROM instances WHERE id = instance_id), "
        "(SELECT instance FROM suite_runs WHERE run_key = key AND family IS NOT NULL AND "
        "json_extract(parameters, '$.from') IS NULL AND "
        "json_extract(parameters, '$.command') IS NULL)), "
        "(SELECT printf('covsteiner %s, commit %s, GLPK %s', version, ifnull(git_commit, "
        "'unknown'), glpk_version) FROM builds WHERE id = build_id AND hash <> ?), "
        "(SELECT version FROM builds WHERE id = build_id) "
        "FROM runs WHERE id = ?",
        CS_WITH(cs_sql_text(build.text), cs_sql_integer(id)));
    CS_ENSURE(arena, cs_sql_step(row));
    cs_logged_run run = {.database = database,
                         .id = id,
                         .record = {.origin = cs_column_text(arena, row, 1),
                                    .solver = cs_column_text(arena, row, 2),
                                    .algorithm = cs_column_text(arena, row, 3),
                                    .options = cs_column_text(arena, row, 4),
                                    .seed = cs_column_integer(row, 5),
                                    .time_limit = cs_column_real(row, 6),
                                    .memory_limit = cs_column_integer(row, 7),
                                    .directory = cs_column_text(arena, row, 8),
                                    .outcome = load_outcome(arena, database, id)},
                         .instance_id = cs_column_integer(row, 9),
                         .instance_name = cs_column_text(arena, row, 10),
                         .other_build = cs_column_text(arena, row, 11)};
    snprintf(run.record.key.text, sizeof run.record.key.text, "%s", cs_column_text(arena, row, 0));
    run.command = cs_command_from_json(arena, run.record.options);
    run.rule = run.command == NULL ? cs_options_from_json(arena, run.record.options)->rule : NULL;
    const char *const version = cs_column_text(arena, row, 12);
    if (run.command == NULL && run.other_build != NULL &&
        (strcmp(version, "1.0.0") == 0 || strcmp(version, "1.1.0") == 0)) {
        run.release = version;
    }
    if (run.instance_name == NULL) {
        cs_fail_at(arena, CS_ERROR_USAGE, cs_sql_path(database), 0,
                   "run %" PRId64 " ended before its instance was stored, so it cannot be replayed",
                   id);
    }
    return run;
}

/* An algorithm that does not round has no attempts to count, and has a tree from the start. */
static bool counts_say_where_it_ended(const cs_outcome *outcome) {
    return !cs_is_failure(outcome->status) &&
           (!outcome->stopped || outcome->attempts > 0 || isnan(outcome->rounded_cost));
}

static void replace_clock_by_counts(cs_arena *arena, const cs_outcome *outcome, cs_options *options,
                                    cs_job *job) {
    options->time_limit = job->time_limit = (double)NAN;
    if (outcome->stopped) {
        options->attempt_limit = outcome->attempts;
    }
    /* Also without a limit, since a signal that ends polishing leaves no other mark. */
    if (options->polish) {
        options->polish_steps = outcome->polish_steps;
    }
    job->options = cs_options_json(arena, options);
}

/* NULL if it is not on this machine. A name that is not UTF-8 was stored with escapes. */
static const char *find_directory(cs_arena *arena, const char *stored) {
    if (stored == NULL || access(stored, X_OK) == 0) {
        return stored;
    }
    const char *const raw = cs_unescaped(arena, stored);
    return access(raw, X_OK) == 0 ? raw : NULL;
}

cs_repetition cs_plan_repetition(cs_arena *arena, const cs_logged_run *run) {
    const cs_run_record *const record = &run->record;
    const cs_outcome *const outcome = &record->outcome;
    cs_repetition plan = {.job = {.kind = run->command != NULL ? CS_JOB_COMMAND : CS_JOB_SOLVE,
                                  .options = record->options,
                                  .seed = record->seed,
                                  .time_limit = record->time_limit,
                                  .memory_limit = record->memory_limit},
                          .clocked = outcome->stopped};
    if (run->instance_id != CS_NONE) {
        plan.job.instance = cs_load_instance(arena, run->database, run->instance_id);
    } else {
        plan.job.call = run->instance_name;
    }
    plan.job.directory = find_directory(arena, record->directory);
    if (run->command != NULL) {
        return plan;
    }
    cs_options *const options = cs_options_from_json(arena, record->options);
    const double limit = fmin(options->time_limit, record->time_limit);
    plan.has_side_search =
        !isnan(options->time_limit) &&
        (options->polish ? options->polish_steps == CS_NONE : options->threads > 1);
    /* Under a time limit the bound rises beside polishing, and may end it at once with a proof. */
    plan.clocked = plan.clocked || outcome->seconds >= SMALLEST_SHARE * limit ||
                   plan.has_side_search || (options->polish && !isnan(options->time_limit));
    if (counts_say_where_it_ended(outcome)) {
        replace_clock_by_counts(arena, outcome, options, &plan.job);
        /* Today's steps may take far longer than those that were counted. */
        if (run->release != NULL && options->polish) {
            plan.job.time_limit = PATIENCE_SECONDS + PATIENCE_FACTOR * outcome->seconds;
        }
    } else if (outcome->stopped && isnan(limit)) {
        /* A signal stopped it, and without one it might never end. */
        plan.job.time_limit = outcome->seconds;
    }
    return plan;
}
