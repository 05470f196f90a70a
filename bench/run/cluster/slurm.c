#include "run/cluster/slurm.h"

#include "internal.h"
#include "util/output_file.h"
#include "util/resources.h"
#include "util/subprocess.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { DEFAULT_MAX_ARRAY_SIZE = 1001 };

#define PUSH_ALL(arena, list, ...) push_all(arena, list, (const char *const[]){__VA_ARGS__, NULL})

static void push_all(cs_arena *arena, cs_words *list, const char *const *words) {
    for (; *words != NULL; words++) {
        CS_PUSH(arena, *list, *words);
    }
}

static void append(cs_arena *arena, cs_words *list, cs_words more) {
    for (int32_t i = 0; i < more.count; i++) {
        CS_PUSH(arena, *list, more.items[i]);
    }
}

static void ask_for_array_size(cs_arena *arena, void *limit) {
    static const char *const command[] = {"scontrol", "show", "config", NULL};
    const cs_subprocess_result result =
        cs_run_subprocess(arena, &(cs_subprocess){command, .package = "Slurm"});
    const char *const line = strstr(result.output, "\nMaxArraySize ");
    if (line != NULL && strchr(line, '=') != NULL) {
        *(long *)limit = strtol(strchr(line, '=') + 1, NULL, 10);
    }
}

/* A site that has lowered the limit is left to sbatch, which refuses before anything is queued. */
void cs_check_array_size(cs_arena *arena, int32_t shards) {
    long limit = DEFAULT_MAX_ARRAY_SIZE;
    if (shards > limit) {
        cs_try(arena, ask_for_array_size, &limit, NULL);
    }
    if (shards > limit) {
        cs_fail(arena, CS_ERROR_USAGE,
                "--shards %d is above Slurm's MaxArraySize of %ld; ask for fewer, with more --jobs",
                shards, limit);
    }
}

static const char *script_path(cs_arena *arena, const cs_submission *submission) {
    return cs_printf(arena, "%s/job.sbatch", submission->folder);
}

/* In --output, "%" begins a pattern, and a backslash anywhere turns all patterns off. Each job then
 * appends to one log. */
static const char *log_option(cs_arena *arena, const char *folder, const char *pattern) {
    const char special = strchr(folder, '\\') != NULL ? '\\' : '%';
    char *const escaped = CS_NEW(arena, char, 2 * (int64_t)strlen(folder) + 1);
    for (char *end = escaped; *folder != '\0'; folder++) {
        *end++ = *folder;
        if (*folder == special) {
            *end++ = special;
        }
    }
    return cs_printf(arena, "--output=%s/%s.log", escaped, special == '%' ? pattern : "all");
}

/* Of two options sbatch takes the later, so the user's can override these. */
static cs_words begin(cs_arena *arena, const cs_submission *submission, const char *name,
                      const char *log, int32_t cores) {
    cs_words words = {0};
    PUSH_ALL(arena, &words, "sbatch", "--parsable", cs_printf(arena, "--job-name=%s", name),
             log_option(arena, submission->folder, log), "--open-mode=append",
             cs_printf(arena, "--cpus-per-task=%d", cores));
    append(arena, &words, submission->sbatch_options);
    return words;
}

static void add_script(cs_arena *arena, cs_words *words, const cs_submission *submission,
                       const char *step) {
    PUSH_ALL(arena, words, script_path(arena, submission), step, submission->program,
             submission->folder, cs_printf(arena, "%d", submission->shards));
}

const char *const *cs_array_command(cs_arena *arena, const cs_submission *submission) {
    cs_words words = begin(arena, submission, "covsteiner", "%A_%a", submission->jobs);
    PUSH_ALL(arena, &words, cs_printf(arena, "--array=0-%d", submission->shards - 1));
    add_script(arena, &words, submission, "run");
    PUSH_ALL(arena, &words, cs_printf(arena, "--jobs=%d", submission->jobs));
    if (submission->retry_failed) {
        PUSH_ALL(arena, &words, "--retry-failed");
    }
    append(arena, &words, submission->suites);
    CS_PUSH(arena, words, NULL);
    return words.items;
}

const char *const *cs_merge_job_command(cs_arena *arena, const cs_submission *submission,
                                        cs_queued_job array) {
    cs_words words = begin(arena, submission, "covsteiner-merge", "%j", 1);
    /* After a task that failed, the merge would otherwise stay in the queue for ever. */
    PUSH_ALL(arena, &words, cs_printf(arena, "--dependency=afterok:%s", array.id),
             "--kill-on-invalid-dep=yes");
    if (array.cluster != NULL) {
        PUSH_ALL(arena, &words, cs_printf(arena, "--clusters=%s", array.cluster));
    }
    add_script(arena, &words, submission, "merge");
    CS_PUSH(arena, words, submission->database);
    CS_PUSH(arena, words, NULL);
    return words.items;
}

void cs_prepare_folder(cs_arena *arena, const cs_submission *submission) {
    if (mkdir(submission->folder, 0777) != 0 && errno != EEXIST) {
        cs_fail_at(arena, CS_ERROR_IO, submission->folder, 0, "cannot make the folder: %s",
                   strerror(errno));
    }
    cs_output *const output = cs_output_open(arena, script_path(arena, submission));
    fputs(cs_resource_text(arena, "scripts/slurm/job.sbatch"), output->stream);
    cs_output_commit(arena, output);
}

cs_queued_job cs_queue_job(cs_arena *arena, const char *const *command) {
    const cs_subprocess_result result = cs_run_subprocess(
        arena, &(cs_subprocess){command, .package = "Slurm (Debian: slurm-client)"});
    if (result.status != 0) {
        cs_fail(arena, CS_ERROR_IO, "sbatch failed with status %d: %s", result.status,
                result.errors);
    }
    if (result.errors[0] != '\0') {
        fprintf(stderr, "%s\n", result.errors);
    }
    /* The line is "ID" or "ID;CLUSTER". A site's wrapper may print others before it. */
    for (const char *line = result.output; *line != '\0';) {
        const size_t digits = strspn(line, "0123456789");
        if (digits > 0 && strchr(";\n", line[digits]) != NULL) {
            const char *const name = line + digits + (line[digits] == ';');
            const int length = (int)strcspn(name, " \r\n");
            return (cs_queued_job){cs_printf(arena, "%.*s", (int)digits, line),
                                   length > 0 ? cs_printf(arena, "%.*s", length, name) : NULL};
        }
        line += strcspn(line, "\n");
        line += *line == '\n';
    }
    cs_fail(arena, CS_ERROR_IO, "sbatch gave no job id, but '%s'", result.output);
}
