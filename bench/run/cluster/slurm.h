/* The sbatch commands for a suite: an array with one task per shard, and a merge that waits for it.
 * Both run scripts/slurm/job.sbatch. */
#ifndef CS_RUN_CLUSTER_SLURM_H
#define CS_RUN_CLUSTER_SLURM_H

#include "words.h"

/* Its paths are absolute, since an option of sbatch may move the jobs to another folder. */
typedef struct cs_submission {
    const char *program, *database;
    const char *folder; /* for the job script, the shards and their logs */
    cs_words suites;
    cs_words sbatch_options; /* the user's, for both jobs */
    int32_t shards, jobs;
    bool retry_failed;
} cs_submission;

/* An id means nothing on another cluster. */
typedef struct cs_queued_job {
    const char *id;
    const char *cluster; /* NULL unless sbatch was told of several, or of another than its own */
} cs_queued_job;

/* Fails with CS_ERROR_USAGE if an array cannot have that many tasks. */
void cs_check_array_size(cs_arena *arena, int32_t shards);

/* Each ends with NULL. */
const char *const *cs_array_command(cs_arena *arena, const cs_submission *submission);
const char *const *cs_merge_job_command(cs_arena *arena, const cs_submission *submission,
                                        cs_queued_job array);

/* Makes the folder, and writes the job script there. */
void cs_prepare_folder(cs_arena *arena, const cs_submission *submission);

/* Runs one of those commands. If sbatch refuses, this fails with its words. */
cs_queued_job cs_queue_job(cs_arena *arena, const char *const *command);

#endif
