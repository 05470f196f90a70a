/* A claim is a lock on one byte of the database's file, far beyond its end and the bytes that
 * SQLite locks. The kernel drops it when its runner dies, so nothing is left to go stale. */
#include "run/runner/ledger.h"

#include "internal.h"
#include "store/database.h"
#include "store/games.h"
#include "util/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

typedef struct entering {
    const cs_ledger *ledger;
    const cs_task *task;
    const cs_job_report *report;
} entering;

typedef struct opening {
    cs_ledger *ledger;
    const cs_plan *plan;
} opening;

static void enter_request(cs_database *database, const cs_task *task) {
    if (task->instance == NULL) {
        cs_store_game_request(database, task->suite->name, task->section, task->key);
        return;
    }
    cs_store_request(database, &(cs_request_record){.key = task->key,
                                                    .suite = task->suite->name,
                                                    .section = task->section,
                                                    .instance = cs_planned_name(task->instance),
                                                    .family = task->instance->family,
                                                    .parameters = task->instance->parameters,
                                                    .solver = task->solver->name,
                                                    .solver_section = task->solver->section,
                                                    .repetition = task->repetition});
}

static void enter_plan(cs_arena *arena, void *data) {
    cs_ledger *const ledger = ((const opening *)data)->ledger;
    const cs_plan *const plan = ((const opening *)data)->plan;
    cs_database *const database = ledger->database;
    ledger->provenance = cs_store_provenance(arena, database);
    cs_use_builds(database, ledger->provenance.build_id, ledger->resumption.any_build);
    const cs_annotations **const annotations =
        CS_NEW(arena, const cs_annotations *, plan->suites.count);
    for (int32_t i = 0; i < plan->suites.count; i++) {
        annotations[i] = cs_store_suite(arena, database, plan->suites.items[i]->name,
                                        plan->suites.items[i]->text);
    }
    for (int32_t i = 0; i < plan->tasks.count; i++) {
        enter_request(database, &plan->tasks.items[i]);
    }
    for (int32_t i = 0; i < plan->published.count; i++) {
        cs_store_published(database, &plan->published.items[i]);
    }
    for (int32_t i = 0; i < plan->suites.count; i++) {
        const cs_owned suite = {database, .owner = cs_sql_text(plan->suites.items[i]->name)};
        cs_write_annotations(arena, annotations[i], suite, CS_OVERWRITE);
    }
}

static void close_claims(void *ledger) {
    close(((const cs_ledger *)ledger)->claims);
}

cs_ledger *cs_ledger_open(cs_arena *arena, const char *path, const cs_plan *plan,
                          cs_resumption resumption) {
    cs_ledger *const ledger = CS_NEW(arena, cs_ledger, 1);
    *ledger = (cs_ledger){.resumption = resumption, .claims = -1};
    /* After the database: closing any descriptor of a file drops SQLite's locks on it. */
    cs_defer(arena, close_claims, ledger);
    ledger->database = cs_database_open(arena, path, CS_ACCESS_WRITE);
    ledger->claims = open(path, O_RDWR | O_CLOEXEC);
    if (ledger->claims < 0) {
        cs_fail_at(arena, CS_ERROR_IO, path, 0, "cannot open the database: %s", strerror(errno));
    }
    cs_sql_write_ahead(ledger->database);
    cs_sql_transaction(ledger->database, enter_plan, &(opening){ledger, plan});
    return ledger;
}

/* Without locks, two runners may both do a run, and it is still stored once. An ordinary POSIX lock
 * would not serve: SQLite's unlocking drops all of a process's locks on the file. */
static bool set_lock(const cs_ledger *ledger, cs_key key, short type) {
    const off_t byte = (off_t)(cs_key_spread(key) >> 3 | UINT64_C(1) << 61);
    return cs_lock_byte(ledger->claims, byte, type);
}

cs_claim cs_ledger_claim(const cs_ledger *ledger, const cs_task *task) {
    if (!set_lock(ledger, task->key, F_WRLCK)) {
        return CS_CLAIM_TAKEN;
    }
    if (cs_is_done(ledger->database, &ledger->resumption, task->key)) {
        set_lock(ledger, task->key, F_UNLCK);
        return CS_CLAIM_DONE;
    }
    return CS_CLAIM_OURS;
}

static void enter_run(cs_arena *arena, const cs_ledger *ledger, const cs_task *task,
                      const cs_job_report *report) {
    const cs_planned_solver *const solver = task->solver;
    cs_instance_record instance = report->instance;
    instance.summary.name = task->instance->name;
    instance.family = task->instance->family;
    instance.parameters = task->instance->parameters;
    cs_store_run(arena, ledger->database, ledger->provenance,
                 &(cs_run_record){.key = task->key,
                                  .origin = "suite",
                                  .solver = solver->name,
                                  .algorithm = solver->algorithm,
                                  .options = solver->options,
                                  .seed = task->seed,
                                  .time_limit = solver->time_limit,
                                  .memory_limit = task->suite->memory_limit,
                                  .directory = solver->runs_command ? task->suite->directory : NULL,
                                  .instance = report->has_instance ? &instance : NULL,
                                  .outcome = report->outcome,
                                  .log = &report->log});
}

static void enter_report(cs_arena *arena, void *data) {
    const cs_ledger *const ledger = ((const entering *)data)->ledger;
    const cs_task *const task = ((const entering *)data)->task;
    const cs_job_report *const report = ((const entering *)data)->report;
    if (report->outcome.status == CS_STATUS_SKIPPED) {
        cs_store_skipped(ledger->database, ledger->provenance, task->key, report->outcome.reason);
    } else if (task->instance != NULL) {
        enter_run(arena, ledger, task, report);
    } else if (report->outcome.status == CS_STATUS_FEASIBLE) {
        cs_store_game(
            ledger->database, ledger->provenance,
            &(cs_game_record){task->key, "suite", task->strategy, task->seed, &report->game});
    } else {
        cs_fail(arena, CS_ERROR_INTERNAL, "[chip %s]: %s", task->section, report->outcome.reason);
    }
}

void cs_ledger_enter(const cs_ledger *ledger, const cs_task *task, const cs_job_report *report) {
    cs_sql_transaction(ledger->database, enter_report, &(entering){ledger, task, report});
    set_lock(ledger, task->key, F_UNLCK);
}
