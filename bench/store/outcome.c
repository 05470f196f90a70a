#include "store/outcome.h"

#include "internal.h"
#include "util/platform.h"

#include <math.h>
#include <string.h>
#include <sys/resource.h>

const char *const cs_status_names[CS_STATUS_COUNT] = {
    "feasible", "optimal", "infeasible", "timeout", "memout", "crashed", "invalid", "skipped"};

bool cs_is_failure(cs_status status) {
    return status >= CS_STATUS_TIMEOUT && status <= CS_STATUS_INVALID;
}

cs_outcome cs_failed_outcome(cs_status status, const char *reason) {
    return (cs_outcome){.status = status,
                        .reason = reason,
                        .cost = (double)NAN,
                        .rounded_cost = (double)NAN,
                        .lower_bound = (double)NAN,
                        .seconds = (double)NAN,
                        .peak_memory = CS_NONE,
                        .stopped = status == CS_STATUS_TIMEOUT,
                        .winning_attempt = CS_NONE};
}

static cs_status status_of(cs_code code) {
    switch (code) {
    case CS_ERROR_USAGE:
        return CS_STATUS_SKIPPED;
    case CS_ERROR_INFEASIBLE:
        return CS_STATUS_INFEASIBLE;
    case CS_ERROR_REJECTED:
        return CS_STATUS_INVALID;
    case CS_ERROR_TIMEOUT:
        return CS_STATUS_TIMEOUT;
    case CS_ERROR_MEMORY:
        return CS_STATUS_MEMOUT;
    default:
        return CS_STATUS_CRASHED;
    }
}

cs_outcome cs_outcome_of_error(cs_arena *arena, const cs_error *error) {
    return cs_failed_outcome(status_of(error->code), cs_printf(arena, "%s", error->cause));
}

cs_outcome cs_outcome_of_solution(cs_arena *arena, const cs_instance *instance,
                                  const cs_solution *solution) {
    cs_outcome outcome = cs_failed_outcome(CS_STATUS_FEASIBLE, NULL);
    outcome.cost = outcome.rounded_cost = solution->cost;
    outcome.solution = cs_solution_text(arena, instance, solution).bytes;
    return outcome;
}

static const char *purchases_json(cs_arena *arena, const cs_result *result) {
    const int32_t count = result->solution.edge_count;
    char *const json = CS_NEW(arena, char, (int64_t)sizeof ",2147483647" * (count + 1));
    char *end = stpcpy(json, "[");
    for (int32_t i = 0; i < count; i++) {
        const int32_t index = result->bought_in[i];
        end = stpcpy(end, i == 0 ? "" : ",");
        end = index == CS_NONE ? stpcpy(end, "null") : end + sprintf(end, "%d", index + 1);
    }
    *end = ']';
    return json;
}

cs_outcome cs_outcome_of_result(cs_arena *arena, const cs_instance *instance,
                                const cs_result *result) {
    cs_outcome outcome = cs_outcome_of_solution(arena, instance, &result->solution);
    outcome.status = result->optimal ? CS_STATUS_OPTIMAL : CS_STATUS_FEASIBLE;
    outcome.rounded_cost = result->rounded_cost;
    outcome.lower_bound = result->lower_bound;
    outcome.seconds = result->seconds;
    outcome.stopped = result->stopped;
    outcome.attempts = result->attempts;
    outcome.polish_steps = result->polish_steps;
    outcome.stage_count = result->stage_count;
    outcome.stages = CS_COPY(arena, cs_stage, result->stages, result->stage_count);
    if (result->winner != NULL) {
        outcome.winning_attempt = result->winner->number;
        outcome.bought_in = purchases_json(arena, result);
    }
    return outcome;
}

int64_t cs_peak_memory(void) {
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 ? cs_peak_resident(&usage) : CS_NONE;
}
