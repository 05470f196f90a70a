/* What a database says of a run, and the job that does it again. */
#ifndef CS_RUN_REPLAY_LOGGED_RUN_H
#define CS_RUN_REPLAY_LOGGED_RUN_H

#include "run/runner/job.h"

typedef struct cs_logged_run {
    cs_database *database;
    int64_t id;
    cs_run_record record; /* without instance and log; of its outcome, no reason */
    int64_t instance_id;  /* CS_NONE if it ended before it had its instance */
    const char *instance_name;
    const char *command;     /* NULL for one of our algorithms */
    const char *rule;        /* the command that did its rounding, or NULL */
    const char *other_build; /* a description, unless this build made the run */
    const char *release;     /* the earlier release whose algorithm made it, or NULL */
} cs_logged_run;

cs_logged_run cs_load_logged_run(cs_arena *arena, cs_database *database, int64_t id);

typedef struct cs_repetition {
    cs_job job;
    bool clocked;         /* a limit or a signal may have cut some stage of the logged run short */
    bool has_side_search; /* which only a time limit starts, and whose trees are logged too */
} cs_repetition;

cs_repetition cs_plan_repetition(cs_arena *arena, const cs_logged_run *run);

#endif
