/* The command of an [instances] section, which prints one instance. */
#ifndef CS_RUN_RUNNER_GENERATOR_H
#define CS_RUN_RUNNER_GENERATOR_H

#include "run/runner/process.h"

/* The report has the packed instance, or a fault. */
cs_job_report cs_run_generator(cs_arena *arena, const cs_supervisor *supervisor, const cs_job *job);

#endif
