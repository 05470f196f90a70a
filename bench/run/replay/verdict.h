/* Comparing a replay with its log, and accounting for what the clock or a later release changed. */
#ifndef CS_RUN_REPLAY_VERDICT_H
#define CS_RUN_REPLAY_VERDICT_H

#include "run/replay/logged_run.h"

typedef struct cs_finding {
    const char *subject; /* a table, or a part of the solver */
    const char *text;
} cs_finding;

typedef struct cs_verdict {
    CS_VECTOR(cs_finding) findings;
    const char *notice;  /* NULL, or what the clock did to the bound */
    const char *failure; /* NULL if the run was reproduced */
} cs_verdict;

cs_verdict cs_judge_replay(cs_arena *arena, const cs_logged_run *logged, const cs_repetition *plan,
                           const cs_job_report *replay);

#endif
