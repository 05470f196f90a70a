/* One run, game or call of a generator, done in child processes under its limits. */
#ifndef CS_RUN_RUNNER_JOB_H
#define CS_RUN_RUNNER_JOB_H

#include "store/runs.h"

typedef enum cs_job_kind { CS_JOB_SOLVE, CS_JOB_COMMAND, CS_JOB_GAME, CS_JOB_GENERATE } cs_job_kind;

typedef struct cs_job {
    cs_job_kind kind;
    const char *options; /* see store/configuration.h; of a game, its strategy */
    int64_t seed;
    double time_limit;     /* NAN for none */
    int64_t memory_limit;  /* CS_NONE for none */
    const char *directory; /* where paths start and a command runs; NULL for the current one */

    /* The instance is the first of these four that is not NULL. */
    const cs_instance *instance; /* made before the pool started */
    const char *packed;          /* gzipped STP */
    size_t packed_size;
    const char *call;
    const char *file;    /* with a call, the file that it reads */
    const char *reading; /* the options of reading the file, as JSON; NULL for none */
    cs_key content;      /* the hash that the file's instance must still have */
    bool wants_content;  /* the report is to hold the packed instance */

    int32_t groups, chips;
    double cover, share;
} cs_job;

typedef struct cs_job_report {
    /* Why the job could not be tried, such as a full disk. That says nothing about the solver, so
     * the rest of the report must not be stored. Otherwise NULL. */
    const char *fault;
    bool signalled; /* the algorithm was asked to stop */
    bool has_instance;
    cs_instance_record instance; /* without name, family and parameters */
    cs_outcome outcome;
    cs_log log;
    cs_chip_game game;
} cs_job_report;

#endif
