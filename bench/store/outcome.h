/* How a run ended. */
#ifndef CS_STORE_OUTCOME_H
#define CS_STORE_OUTCOME_H

#include "internal.h"

typedef enum cs_status {
    CS_STATUS_FEASIBLE,
    CS_STATUS_OPTIMAL,
    CS_STATUS_INFEASIBLE,
    CS_STATUS_TIMEOUT,
    CS_STATUS_MEMOUT,
    CS_STATUS_CRASHED,
    CS_STATUS_INVALID,
    CS_STATUS_SKIPPED, /* the solver does not apply, so there is no run to store */
    CS_STATUS_COUNT
} cs_status;

extern const char *const cs_status_names[CS_STATUS_COUNT];

/* A timeout, memout, crash or invalid answer, which another try might mend. */
bool cs_is_failure(cs_status status);

/* The columns of `runs` that a solver decides. What is missing is NAN, CS_NONE or NULL. */
typedef struct cs_outcome {
    cs_status status;
    const char *reason;
    double cost, rounded_cost, lower_bound, seconds;
    int64_t peak_memory;
    bool stopped;
    int32_t attempts, winning_attempt;
    int64_t polish_steps;
    const char *solution, *bought_in;
    int32_t stage_count;
    const cs_stage *stages;
} cs_outcome;

cs_outcome cs_failed_outcome(cs_status status, const char *reason);
cs_outcome cs_outcome_of_error(cs_arena *arena, const cs_error *error);

/* For a solution that has passed the checker. */
cs_outcome cs_outcome_of_solution(cs_arena *arena, const cs_instance *instance,
                                  const cs_solution *solution);
cs_outcome cs_outcome_of_result(cs_arena *arena, const cs_instance *instance,
                                const cs_result *result);

/* This process's, in bytes. */
int64_t cs_peak_memory(void);

#endif
