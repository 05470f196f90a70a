/* A rounding rule as a callback, beside gs:  ./heaviest FILE
 * Where the paper takes Case I, it buys only the member with the most flow of each group in G1. */
#include <covsteiner.h>

static cs_code heaviest(void *data, const cs_rule_input *input, cs_rule_output *output,
                        cs_error *error) {
    (void)data, (void)error;
    if (input->paper_case == CS_CASE_II) {
        output->rounding_case = CS_CASE_II;
        return CS_OK;
    }
    for (int32_t g = 0; g < input->residual->group_count; g++) {
        const cs_active_group *const group = &input->residual->groups[g];
        int32_t best = 0;
        for (int32_t i = 1; i < group->member_count; i++) {
            best = group->flow[i] > group->flow[best] ? i : best;
        }
        output->buy[group->members[best]] |= group->group_class == CS_G1;
    }
    output->label = "heaviest";
    return CS_OK;
}

int main(int argc, char **argv) {
    const cs_control control = {.rule = heaviest};
    cs_instance *instance = NULL;
    cs_result *paper = NULL;
    cs_result *mine = NULL;
    cs_error error;
    const bool solved =
        cs_instance_read(argc > 1 ? argv[1] : "-", NULL, &instance, &error) == CS_OK &&
        cs_solve(instance, NULL, NULL, &paper, &error) == CS_OK &&
        cs_solve(instance, NULL, &control, &mine, &error) == CS_OK;
    if (solved) {
        printf("gs %.15g, heaviest %.15g\n", paper->solution.cost, mine->solution.cost);
    } else {
        fprintf(stderr, "%s: %s\n", cs_code_message(error.code), error.cause);
    }
    cs_result_free(mine);
    cs_result_free(paper);
    cs_instance_free(instance);
    return solved ? 0 : 1;
}
