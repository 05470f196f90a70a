#include "paper/rule.h"

#include "base/error.h"

#include <string.h>

cs_code cs_either_case(void *data, const cs_rule_input *input, cs_rule_output *output,
                       cs_error *error) {
    (void)data, (void)error;
    output->rounding_case = input->paper_case;
    return CS_OK;
}

cs_code cs_only_case_ii(void *data, const cs_rule_input *input, cs_rule_output *output,
                        cs_error *error) {
    (void)data, (void)input, (void)error;
    output->rounding_case = CS_CASE_II;
    return CS_OK;
}

/* Not drawn from the run's generator, so that a rule which answers as gs does gets the tree of gs.
 */
static uint32_t seed_of(const cs_run *run, int32_t iteration) {
    const uint64_t stream = (uint64_t)(run->attempts + 1) << 32 | (uint32_t)iteration;
    cs_random random = cs_random_seeded((uint64_t)run->options->seed, stream);
    cs_random mixed = cs_random_split(&random);
    return cs_random_next(&mixed);
}

bool cs_ask_rule(cs_arena *arena, const cs_scheme *scheme, const cs_run *run, cs_rule_input *input,
                 cs_rule_output *output) {
    const cs_residual *const tree = input->residual;
    input->seed = seed_of(run, input->iteration);
    input->seconds_left = cs_seconds_left(run->deadline);
    bool *const buy = memset(output->buy, 0, (size_t)tree->node_count * sizeof *buy);
    *output = (cs_rule_output){.rounding_case = CS_CASE_RULE, .buy = buy};
    cs_error error = {0};
    error.code = scheme->rule(scheme->rule_data, input, output, &error);
    if (error.code == CS_ERROR_TIMEOUT && cs_expired(run->deadline)) {
        return false;
    }
    if (error.code != CS_OK && error.cause[0] == '\0') {
        cs_fail(arena, error.code, "the rule failed in iteration %d", input->iteration);
    }
    if (error.code != CS_OK) {
        cs_raise(arena, &error);
    }
    if (output->buy != buy || output->rounding_case < CS_CASE_I ||
        output->rounding_case > CS_CASE_RULE) {
        cs_fail(arena, CS_ERROR_RULE,
                "a rule must mark nodes in the array `buy` that it is given, or name a case");
    }
    for (int32_t v = tree->node_count - 1; v > 0 && output->rounding_case == CS_CASE_RULE; v--) {
        buy[tree->parent[v]] |= buy[v];
    }
    output->label = output->label == NULL ? NULL : cs_printf(arena, "%s", output->label);
    return true;
}

const cs_residual *cs_residual_copy(cs_arena *arena, const cs_residual *residual) {
    cs_residual *const copy = CS_COPY(arena, cs_residual, residual, 1);
    copy->parent = CS_COPY(arena, int32_t, residual->parent, residual->node_count);
    copy->vertex = CS_COPY(arena, int32_t, residual->vertex, residual->node_count);
    copy->cost = CS_COPY(arena, double, residual->cost, residual->node_count);
    copy->x = CS_COPY(arena, double, residual->x, residual->node_count);
    cs_active_group *const groups =
        CS_COPY(arena, cs_active_group, residual->groups, residual->group_count);
    for (cs_active_group *group = groups; group < groups + residual->group_count; group++) {
        group->members = CS_COPY(arena, int32_t, group->members, group->member_count);
        group->flow = CS_COPY(arena, double, group->flow, group->member_count);
    }
    copy->groups = groups;
    return copy;
}
