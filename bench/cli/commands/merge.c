#include "cli/command.h"
#include "cli/messages.h"
#include "internal.h"
#include "store/database.h"
#include "store/merge/tables.h"
#include "store/provenance.h"
#include "store/schema.h"
#include "util/output_file.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct merge_flags {
    bool update, mix_builds;
} merge_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(merge_flags, name)

static const cs_setting flag_table[] = {
    {"update", NULL, FIELD(FLAG, update), NULL, 0, 0,
     "let the inputs replace the failed runs, suites and published values that OUT.db holds"},
    {"mix-builds", NULL, FIELD(FLAG, mix_builds), NULL, 0, 0,
     "accept inputs from different builds, and show all their runs in tables"},
    {0},
};

typedef struct merging {
    const cs_invocation *call;
    cs_merger merger;
    const char *builds;      /* the hashes of those that the inputs have in use; NULL for none */
    const char *builds_file; /* the first input that has them */
    bool committed;
} merging;

static void agree_on_builds(cs_arena *arena, merging *state, cs_database *input, const char *path) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_statement *const row = cs_sql_select(
        scratch, input,
        "SELECT group_concat(hash) FROM (SELECT hash FROM builds WHERE in_use ORDER BY hash)",
        CS_NO_VALUES);
    const char *const builds = cs_sql_step(row) ? cs_column_text(arena, row, 0) : NULL;
    cs_arena_free(scratch);
    if (state->builds == NULL) {
        state->builds = builds;
        state->builds_file = path;
    } else if (builds != NULL && strcmp(builds, state->builds) != 0) {
        cs_fail_at(arena, CS_ERROR_REJECTED, path, 0,
                   "its runs are from another build than those of %s, so nothing was merged; "
                   "--mix-builds accepts that",
                   state->builds_file);
    }
}

static void merge_inputs(cs_arena *arena, void *data) {
    merging *const state = data;
    const merge_flags *const flags = state->call->flags;
    const char *const *const paths = state->call->operands;
    for (int32_t i = 1; i < state->call->operand_count; i++) {
        /* `merge all.db *.db` names the output again the second time. */
        if (cs_same_file(paths[0], paths[i])) {
            continue;
        }
        cs_arena *const opened = cs_arena_new(arena);
        cs_database *const input = cs_database_open(opened, paths[i], CS_ACCESS_READ);
        cs_database_check(opened, input);
        if (!flags->mix_builds) {
            agree_on_builds(arena, state, input, paths[i]);
        }
        cs_merge_tables(opened, &state->merger, input);
        cs_arena_free(opened);
    }
    if (flags->mix_builds) {
        cs_use_builds(state->merger.merged, CS_NONE, true);
    } else if (state->builds != NULL) {
        cs_sql_run(state->merger.merged,
                   "UPDATE builds SET in_use = NOT in_use WHERE in_use <> (instr(?, hash) > 0)",
                   CS_WITH(cs_sql_text(state->builds)));
    }
}

static void print_tally(const char *subject, const int64_t counts[CS_IMPORT_RESULT_COUNT]) {
    printf("%s: %" PRId64 " added, %" PRId64 " replaced, %" PRId64 " already there\n", subject,
           counts[CS_ADDED], counts[CS_REPLACED], counts[CS_ALREADY_THERE]);
}

static void merge(cs_arena *arena, void *data) {
    merging *const state = data;
    cs_database *const merged = cs_database_open(arena, state->call->operands[0], CS_ACCESS_WRITE);
    state->merger.merged = merged;
    state->merger.model = cs_schema_model(arena);
    cs_begin_imports(merged);
    cs_sql_transaction(merged, merge_inputs, state);
    state->committed = true;

    print_tally("runs", state->merger.runs);
    print_tally("chip games", state->merger.games);
    cs_note_if_any(cs_builds_notice(arena, merged));
    const int64_t missing =
        cs_sql_run(merged, "SELECT count(DISTINCT run_key) FROM missing_runs", CS_NO_VALUES);
    if (missing > 0) {
        cs_note("the suites still lack %" PRId64 " of their runs; see the view missing_runs",
                missing);
    }
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const char *const path = call->operands[0];
    struct stat before;
    const bool missing = lstat(path, &before) != 0;
    const bool empty = !missing && S_ISREG(before.st_mode) && before.st_size == 0;
    for (int32_t i = 1; missing && i < call->operand_count; i++) {
        if (cs_same_file(path, call->operands[i])) {
            cs_fail_at(arena, CS_ERROR_INPUT, path, 0, "it is named as an input, but is not there");
        }
    }
    merging state = {call, .merger.update = ((const merge_flags *)call->flags)->update};
    cs_error error;
    if (cs_try(arena, merge, &state, &error) == CS_OK) {
        return;
    }
    /* The transaction is undone, but the tables were made before it. */
    if (!state.committed &&
        ((missing && unlink(path) != 0 && errno != ENOENT) || (empty && truncate(path, 0) != 0))) {
        cs_note("%s: cannot be put back as it was: %s", path, strerror(errno));
    }
    cs_raise(arena, &error);
}

const cs_command cs_merge_command = {
    .name = "merge",
    .operands = "OUT.db IN.db ...",
    .fewest_operands = 2,
    .most_operands = CS_ANY_NUMBER,
    .summary = "join databases, such as the shards of a suite",
    .description =
        "Adds to OUT.db, which need not exist, whatever the other databases hold and it lacks. "
        "Merging again changes nothing.\n\nTwo copies of a run may differ in time, memory and "
        "machine. Any other difference is a conflict: the command names it, leaves OUT.db as it "
        "was and exits with status 1.",
    .flags = flag_table,
    .flags_size = sizeof(merge_flags),
    .run = run,
};
