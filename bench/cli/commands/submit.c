#include "cli/command.h"
#include "cli/messages.h"
#include "internal.h"
#include "run/cluster/slurm.h"
#include "run/planner/plan.h"
#include "store/database.h"
#include "util/platform.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct submit_flags {
    const char *db;
    int32_t shards, jobs;
    bool retry_failed, dry_run;
} submit_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(submit_flags, name)

static const cs_setting flag_table[] = {
    {"db", "FILE", FIELD(TEXT, db), NULL, 0, 0,
     "merge the shards into this database; they and their logs are in FILE.shards; required"},
    {"shards", "N", FIELD(INTEGER, shards), "8", 1, 10000,
     "the number of tasks in the array; above 1001 only if Slurm's MaxArraySize is"},
    {"jobs", "N", FIELD(INTEGER, jobs), "1", 1, 1024, "cores, and runs at a time, in each task"},
    {"retry-failed", NULL, FIELD(FLAG, retry_failed), NULL, 0, 0, "do failed runs again"},
    {"dry-run", NULL, FIELD(FLAG, dry_run), NULL, 0, 0,
     "print the two sbatch commands, and submit nothing"},
    {0},
};

/* Links stay as they are: a suite's files are relative to where it is named. */
static const char *absolute(cs_arena *arena, const char *path) {
    char here[PATH_MAX];
    if (strcmp(path, "-") == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "a job cannot use '-'; name a file");
    }
    if (path[0] != '/' && getcwd(here, sizeof here) == NULL) {
        cs_fail(arena, CS_ERROR_IO, "cannot name the current folder: %s", strerror(errno));
    }
    return path[0] == '/' ? path : cs_printf(arena, "%s/%s", here, path);
}

/* Only an operand that follows "--" can begin with a dash. */
static void sort_operands(cs_arena *arena, const cs_invocation *call, cs_submission *submission) {
    for (int32_t i = 0; i < call->operand_count; i++) {
        const char *const word = call->operands[i];
        if (submission->sbatch_options.count == 0 && (word[0] != '-' || word[1] == '\0')) {
            CS_PUSH(arena, submission->suites, absolute(arena, word));
        } else if (strncmp(word, "--array", 7) == 0 || strncmp(word, "-a", 2) == 0) {
            cs_fail(arena, CS_ERROR_USAGE, "'%s' is not for sbatch here: --shards sets the array",
                    word);
        } else {
            CS_PUSH(arena, submission->sbatch_options, word);
        }
    }
    if (submission->suites.count == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "submit needs SUITE.ini before the options of sbatch");
    }
}

/* What would otherwise come out only after the wait in the queue. */
static void check(cs_arena *arena, const cs_submission *submission, bool quiet) {
    cs_check_array_size(arena, submission->shards);
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_plan plan =
        cs_plan_suites(scratch, submission->suites.items, submission->suites.count);
    for (int32_t i = 0; i < plan.readings.count && !quiet; i++) {
        cs_note("%s", plan.readings.items[i]);
    }
    for (int32_t i = 0; i < plan.warnings.count; i++) {
        cs_note("%s", plan.warnings.items[i]);
    }
    struct stat status;
    if (stat(submission->database, &status) == 0 && status.st_size > 0) {
        cs_database_open(scratch, submission->database, CS_ACCESS_WRITE);
    }
    cs_arena_free(scratch);
}

static void print_command(cs_arena *arena, const char *const *words) {
    for (; *words != NULL; words++) {
        fputs(cs_quote_word(arena, *words), stdout);
        putchar(words[1] != NULL ? ' ' : '\n');
    }
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const submit_flags *const flags = call->flags;
    if (flags->db == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "submit needs --db FILE");
    }
    cs_submission submission = {cs_this_program(arena), absolute(arena, flags->db),
                                .shards = flags->shards, .jobs = flags->jobs,
                                .retry_failed = flags->retry_failed};
    submission.folder = cs_printf(arena, "%s.shards", submission.database);
    sort_operands(arena, call, &submission);
    check(arena, &submission, call->options->quiet);
    if (flags->dry_run) {
        print_command(arena, cs_array_command(arena, &submission));
        print_command(arena,
                      cs_merge_job_command(arena, &submission, (cs_queued_job){.id = "ARRAY_ID"}));
        return;
    }
    cs_prepare_folder(arena, &submission);
    const cs_queued_job array = cs_queue_job(arena, cs_array_command(arena, &submission));
    /* Said at once: the array stays in the queue even if the merge is refused. */
    printf("array %s\n", array.id);
    fflush(stdout);
    if (array.cluster != NULL) {
        cs_note("the jobs go to the cluster %s", array.cluster);
    }
    printf("merge %s\n", cs_queue_job(arena, cs_merge_job_command(arena, &submission, array)).id);
}

const cs_command cs_submit_command = {
    .name = "submit",
    .operands = "SUITE.ini ...",
    .fewest_operands = 1,
    .most_operands = CS_ANY_NUMBER,
    .summary = "send suites to Slurm as a job array, and merge the results",
    .description =
        "Queues a job array in which each task runs one shard of the suites into a database of its "
        "own, and a job that merges those once every task has succeeded. Prints the ids of both. "
        "Submitting again does only what is missing.\n\nWhatever follows -- goes to sbatch for "
        "both jobs, as in: -- --partition=short --time=2:00:00",
    .flags = flag_table,
    .flags_size = sizeof(submit_flags),
    .options = {cs_quiet_settings},
    .run = run,
};
