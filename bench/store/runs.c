#include "store/runs.h"

#include "internal.h"
#include "store/annotations.h"
#include "store/configuration.h"

#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <unistd.h>

int64_t cs_store_run(cs_arena *arena, cs_database *database, cs_provenance provenance,
                     const cs_run_record *run) {
    const cs_outcome *const outcome = &run->outcome;
    const int64_t instance_id =
        run->instance == NULL ? CS_NONE : cs_store_instance(database, run->instance);
    const int64_t replaced =
        cs_sql_run(database, "SELECT id FROM runs WHERE key = ? AND build_id = ?",
                   CS_WITH(cs_sql_text(run->key.text), cs_sql_integer(provenance.build_id)));
    const cs_owned earlier = {database, .owner = cs_sql_optional(replaced)};
    const cs_annotations *const annotations =
        replaced == CS_NONE ? NULL : cs_clear_owned(arena, "runs", earlier);
    const cs_value id = cs_sql_put(
        database, "runs",
        "id, key, origin, instance_id, solver, algorithm, options, seed, "
        "status, reason, cost, rounded_cost, lower_bound, seconds, peak_memory, stopped, "
        "attempts, winning_attempt, polish_steps, solution, bought_in, time_limit, "
        "memory_limit, directory, build_id, machine_id",
        CS_WITH(earlier.owner, cs_sql_text(run->key.text), cs_sql_text(run->origin),
                cs_sql_optional(instance_id), cs_sql_text(run->solver), cs_sql_text(run->algorithm),
                cs_sql_text(run->options), cs_sql_integer(run->seed),
                cs_sql_text(cs_status_names[outcome->status]), cs_sql_text(outcome->reason),
                cs_sql_real(outcome->cost), cs_sql_real(outcome->rounded_cost),
                cs_sql_real(outcome->lower_bound), cs_sql_real(outcome->seconds),
                cs_sql_optional(outcome->peak_memory), cs_sql_integer(outcome->stopped),
                cs_sql_integer(outcome->attempts), cs_sql_optional(outcome->winning_attempt),
                cs_sql_integer(outcome->polish_steps), cs_sql_text(outcome->solution),
                cs_sql_text(outcome->bought_in), cs_sql_real(run->time_limit),
                cs_sql_optional(run->memory_limit), cs_sql_text(run->directory),
                cs_sql_integer(provenance.build_id), cs_sql_integer(provenance.machine_id)));
    for (int32_t i = 0; i < outcome->stage_count; i++) {
        const cs_stage *const stage = &outcome->stages[i];
        cs_sql_insert(database, "stages", "run_id, stage, name, seconds, cost, lower_bound",
                      CS_WITH(id, cs_sql_integer(i + 1), cs_sql_text(stage->name),
                              cs_sql_real(stage->seconds), cs_sql_real(stage->cost),
                              cs_sql_real(stage->lower_bound)));
    }
    if (run->log != NULL) {
        cs_store_log(database, id.integer, run->log);
    }
    if (replaced != CS_NONE) {
        cs_sql_run(database, "UPDATE runs SET finished_at = CURRENT_TIMESTAMP WHERE id = ?",
                   CS_WITH(id));
        cs_write_annotations(arena, annotations, earlier, CS_OVERWRITE);
    }
    return id.integer;
}

typedef struct single_run {
    cs_database *database;
    cs_run_record record;
    int64_t id;
} single_run;

static void store_single_run(cs_arena *arena, void *data) {
    single_run *const run = data;
    run->id =
        cs_store_run(arena, run->database, cs_store_provenance(arena, run->database), &run->record);
}

int64_t cs_store_solve(cs_arena *arena, cs_database *database, const cs_instance *instance,
                       const cs_options *options, const cs_log *log, const cs_result *result,
                       const cs_error *error) {
    if (log->incomplete) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory for the log");
    }
    cs_outcome outcome = result != NULL ? cs_outcome_of_result(arena, instance, result)
                                        : cs_outcome_of_error(arena, error);
    if (outcome.status == CS_STATUS_SKIPPED) {
        return CS_NONE;
    }
    outcome.peak_memory = cs_peak_memory();
    cs_instance_record described = cs_describe_instance(arena, instance);
    described.parameters = cs_reading_json(arena, options);
    if (!cs_has_instance_file(database, described.hash)) {
        cs_pack_instance(arena, instance, &described);
    }
    const char *const json = cs_options_json(arena, options);
    char directory[PATH_MAX];
    single_run run = {
        database,
        .record = {
            .key = CS_KEY("solve", described.hash.text, json,
                          cs_printf(arena, "%" PRId64, options->seed)),
            .origin = "solve",
            .solver = cs_solver_name(arena, options),
            .algorithm = cs_algorithm_name(options),
            .options = json,
            .seed = options->seed,
            .time_limit = (double)NAN,
            .memory_limit = CS_NONE,
            .directory = options->rule != NULL ? getcwd(directory, sizeof directory) : NULL,
            .instance = &described,
            .outcome = outcome,
            .log = log,
        }};
    cs_sql_transaction(database, store_single_run, &run);
    return run.id;
}
