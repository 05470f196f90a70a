#include "cli/command.h"
#include "cli/messages.h"
#include "internal.h"
#include "run/planner/plan.h"
#include "run/runner/runner.h"
#include "run/suite/solver_files.h"
#include "store/database.h"
#include "util/json.h"
#include "util/printable.h"
#include "util/signals.h"

#include <inttypes.h>
#include <sys/stat.h>
#include <time.h>

typedef struct run_flags {
    const char *db, *shard, *instances;
    int32_t jobs;
    bool dry_run, retry_failed, mix_builds, json;
} run_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(run_flags, name)

static const cs_setting flag_table[] = {
    {"db", "FILE", FIELD(TEXT, db), NULL, 0, 0, "the database; required but for --dry-run"},
    {"jobs", "N", FIELD(INTEGER, jobs), "1", 1, 512, "do N runs at a time"},
    {"shard", "I/N", FIELD(TEXT, shard), "0/1", 0, 0, "do only part I of N, counting from 0"},
    {"instances", "NAME,...", FIELD(TEXT, instances), NULL, 0, 0,
     "do only these [instances] sections, given by name or pattern"},
    {"dry-run", NULL, FIELD(FLAG, dry_run), NULL, 0, 0,
     "list the runs that are still to do, and change nothing"},
    {"retry-failed", NULL, FIELD(FLAG, retry_failed), NULL, 0, 0,
     "redo the runs that ended as timeout, memout, crashed or invalid"},
    {"mix-builds", NULL, FIELD(FLAG, mix_builds), NULL, 0, 0,
     "count other builds' runs as done, and show them in tables"},
    {"json", NULL, FIELD(FLAG, json), NULL, 0, 0, "print the counts and times as one JSON object"},
    {0},
};

static cs_shard read_shard(cs_arena *arena, const char *text) {
    const cs_words parts = cs_split_words(arena, text, '/');
    int64_t index = 0;
    int64_t count = 0;
    if (parts.count != 2 || !cs_parse_integer(parts.items[0], &index) ||
        !cs_parse_integer(parts.items[1], &count) || index < 0 || index >= count ||
        count > INT32_MAX) {
        cs_fail(arena, CS_ERROR_USAGE, "--shard must be I/N with I from 0 to N - 1, not '%s'",
                text);
    }
    return (cs_shard){(int32_t)index, (int32_t)count};
}

typedef struct session {
    cs_arena *arena;
    const run_flags *flags;
    cs_resumption resumption;
    cs_plan plan;
    cs_task_list tasks;
    cs_runner runner;
} session;

static void list_tasks(session *state) {
    const char *const path = state->flags->db;
    struct stat status;
    cs_database *const database = path != NULL && stat(path, &status) == 0 && status.st_size > 0
                                      ? cs_database_open(state->arena, path, CS_ACCESS_READ)
                                      : NULL;
    for (int32_t i = 0; i < state->tasks.count; i++) {
        const cs_task *const task = state->tasks.items[i];
        if (database != NULL && cs_is_done(database, &state->resumption, task->key)) {
            continue;
        }
        state->runner.tally.to_do++;
        if (!state->flags->json) {
            cs_arena *const scratch = cs_arena_new(state->arena);
            puts(cs_printable(scratch, cs_printf(scratch, "%s/%s: %s", task->suite->name,
                                                 task->section, cs_task_name(scratch, task))));
            cs_arena_free(scratch);
        }
    }
}

static void note_what_tables_leave_out(cs_arena *arena, cs_database *database) {
    cs_note_if_any(cs_builds_notice(arena, database));
    const int64_t superseded = cs_count_superseded(database);
    if (superseded > 0) {
        cs_note("%" PRId64 " run%s that no suite asks for any more: kept in the database, but left "
                "out of tables",
                superseded, superseded == 1 ? "" : "s");
    }
}

static void do_tasks(session *state) {
    cs_runner *const runner = &state->runner;
    cs_arena *const opened = cs_arena_new(state->arena);
    const double opening = cs_now();
    runner->ledger = cs_ledger_open(opened, state->flags->db, &state->plan, state->resumption);
    runner->tally.logging_seconds = cs_now() - opening;
    runner->stop = cs_stop_on_signals();
    runner->progress = cs_progress_new(opened);
    cs_run_tasks(opened, runner, state->tasks);
    cs_progress_clear(runner->progress);
    const int32_t records = runner->tally.records;
    if (records > 0) {
        cs_note("%d run%s beat the library; to keep the records: covsteiner library --update "
                "bench/data/library --db %s",
                records, records == 1 ? "" : "s", cs_quote_word(opened, state->flags->db));
    }
    const cs_words changes = cs_changed_solver_files(opened, &state->plan);
    for (int32_t i = 0; i < changes.count; i++) {
        cs_note("%s", changes.items[i]);
    }
    const double closing = cs_now();
    note_what_tables_leave_out(opened, runner->ledger->database);
    cs_arena_free(opened);
    runner->tally.logging_seconds += cs_now() - closing;
}

static void print_tally(const cs_tally *tally, double seconds) {
    fprintf(stderr, "%d run%s: %d done before", tally->total, tally->total == 1 ? "" : "s",
            tally->total - tally->to_do);
    int32_t by_others = tally->finished - tally->games;
    for (int32_t status = 0; status < CS_STATUS_COUNT; status++) {
        by_others -= tally->statuses[status];
        if (tally->statuses[status] > 0) {
            fprintf(stderr, ", %d %s", tally->statuses[status], cs_status_names[status]);
        }
    }
    if (tally->games > 0) {
        fprintf(stderr, ", %d chip game%s", tally->games, tally->games == 1 ? "" : "s");
    }
    if (by_others > 0) {
        fprintf(stderr, ", %d done by another runner", by_others);
    }
    if (tally->finished < tally->to_do) {
        fprintf(stderr, ", %d to do", tally->to_do - tally->finished);
    }
    fprintf(stderr, "; %.2f s", seconds);
    if (tally->logging_seconds > 0) {
        fprintf(stderr, ", of which logging %.2f s", tally->logging_seconds);
    }
    fputc('\n', stderr);
}

/* clang-format off */
static json_t *tally_json(const cs_tally *tally, double seconds) {
    json_t *const statuses = json_object();
    for (int32_t status = 0; status < CS_STATUS_COUNT; status++) {
        json_object_set_new(statuses, cs_status_names[status],
                            json_integer(tally->statuses[status]));
    }
    return json_pack(
        "{si si si so si so so}",
        "runs", tally->total,
        "done_before", tally->total - tally->to_do,
        "to_do", tally->to_do - tally->finished,
        "statuses", statuses,
        "games", tally->games,
        "seconds", cs_json_number(seconds),
        "logging_seconds", cs_json_number(tally->logging_seconds));
}
/* clang-format on */

static void run(cs_arena *arena, const cs_invocation *call) {
    const run_flags *const flags = call->flags;
    if (flags->db == NULL && !flags->dry_run) {
        cs_fail(arena, CS_ERROR_USAGE, "run needs --db FILE, or --dry-run");
    }
    const cs_shard shard = read_shard(arena, flags->shard);
    session state = {arena, flags,
                     .resumption = {cs_build_hash(), flags->mix_builds,
                                    flags->retry_failed ? time(NULL) : CS_NONE}};
    state.runner = (cs_runner){.pool = flags->dry_run ? NULL : cs_pool_start(arena, flags->jobs)};
    state.plan = cs_plan_sections(
        arena, call->operands, call->operand_count,
        flags->instances == NULL ? (cs_words){0} : cs_split_words(arena, flags->instances, ','));
    for (int32_t i = 0; i < state.plan.readings.count && !call->options->quiet; i++) {
        cs_note("%s", state.plan.readings.items[i]);
    }
    for (int32_t i = 0; i < state.plan.warnings.count; i++) {
        cs_note("%s", state.plan.warnings.items[i]);
    }
    state.tasks = cs_tasks_of_shard(arena, &state.plan, shard);
    state.runner.tally.total = state.tasks.count;
    if (flags->dry_run) {
        list_tasks(&state);
    } else {
        do_tasks(&state);
    }
    const double seconds = cs_now() - call->started;
    print_tally(&state.runner.tally, seconds);
    if (flags->json) {
        cs_print_json(arena, tally_json(&state.runner.tally, seconds));
    }
    if (!flags->dry_run && state.runner.tally.finished < state.runner.tally.to_do) {
        cs_fail(arena, CS_ERROR_TIMEOUT, "interrupted; the same command does the rest");
    }
}

const cs_command cs_run_command = {
    .name = "run",
    .operands = "SUITE.ini...",
    .fewest_operands = 1,
    .most_operands = CS_ANY_NUMBER,
    .summary = "do the runs of a suite that the database lacks",
    .description = "Runs each solver of the suites on each instance, in a process of its own under "
                   "the suite's limits, checks every answer and logs it. A run that fails is "
                   "stored with its status, and the suite goes on. Running a suite again does only "
                   "what is missing, and several runners may share a database on one machine.",
    .flags = flag_table,
    .flags_size = sizeof(run_flags),
    .options = {cs_quiet_settings},
    .run = run,
};
