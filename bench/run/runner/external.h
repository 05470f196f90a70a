/* Someone else's solver. */
#ifndef CS_RUN_RUNNER_EXTERNAL_H
#define CS_RUN_RUNNER_EXTERNAL_H

#include "run/runner/process.h"

cs_job_report cs_run_external(cs_arena *arena, const cs_supervisor *supervisor, const cs_job *job);

#endif
