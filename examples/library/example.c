/* Connects a depot to any two of three shops, as cheaply as possible. */
#include <covsteiner.h>

int main(void) {
    enum { DEPOT, JUNCTION, NORTH, EAST, SOUTH, VERTEX_COUNT };
    const cs_edge roads[] = {
        {DEPOT, JUNCTION, 3}, {JUNCTION, NORTH, 1}, {JUNCTION, EAST, 2}, {DEPOT, SOUTH, 4}};
    const int32_t members[] = {NORTH, EAST, SOUTH};
    const cs_group shops = {.requirement = 2, .member_count = 3, .members = members};

    cs_instance *instance = NULL;
    cs_options *options = NULL;
    cs_result *result = NULL;
    cs_error error;
    const bool solved =
        cs_instance_new(VERTEX_COUNT, 4, roads, 1, &shops, DEPOT, &instance, &error) == CS_OK &&
        cs_options_new(&options, &error) == CS_OK &&
        cs_options_set(options, "polish", "true", &error) == CS_OK &&
        cs_solve(instance, options, NULL, &result, &error) == CS_OK;
    if (solved) {
        printf("cost %g with %d edges\n", result->solution.cost, result->solution.edge_count);
    } else {
        fprintf(stderr, "%s: %s\n", cs_code_message(error.code), error.cause);
    }

    cs_result_free(result);
    cs_options_free(options);
    cs_instance_free(instance);
    return solved ? 0 : 1;
}
