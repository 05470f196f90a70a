#include "support/testing.h"

#include <math.h>

/* A triangle 1-2-3 with a dearer twin of 1-2, a loop at 3, and a tail 3-4-5. The tree must hold the
 * root 1 and two of 2, 3 and 5. */
static const cs_edge edges[] = {{0, 1, 9}, {1, 0, 2},   {1, 2, 3},  {0, 2, 4e9},
                                {2, 2, 0}, {2, 3, 0.1}, {3, 4, 0.2}};

typedef struct verdict {
    const char *cause; /* NULL for a valid solution */
    double cost;
    int32_t vertex_count, vertices[5];
    int32_t edge_count;
    cs_pair edges[4];
} verdict;

static const verdict verdicts[] = {
    {NULL, 5, 3, {0, 1, 2}, 2, {{0, 1}, {2, 1}}},
    {NULL, 5.3, 5, {4, 3, 2, 1, 0}, 4, {{3, 4}, {0, 1}, {2, 3}, {1, 2}}},
    {"stated cost is 12 but the edges cost 5", 12, 3, {0, 1, 2}, 2, {{0, 1}, {1, 2}}},
    {"edges cost 4000000002", 4000000001, 3, {0, 1, 2}, 2, {{0, 1}, {0, 2}}},
    {"stated cost", NAN, 3, {0, 1, 2}, 2, {{0, 1}, {1, 2}}},
    {"cycle", 4000000005, 3, {0, 1, 2}, 3, {{0, 1}, {1, 2}, {2, 0}}},
    {"repeated edge", 7, 3, {0, 1, 2}, 3, {{0, 1}, {1, 0}, {1, 2}}},
    {"cycle", 5, 3, {0, 1, 2}, 3, {{0, 1}, {1, 2}, {2, 2}}},
    {"not connected", 2.2, 4, {0, 1, 3, 4}, 2, {{0, 1}, {3, 4}}},
    {"not connected", 2, 3, {0, 1, 4}, 1, {{0, 1}}},
    {"no edge between", 2, 3, {0, 1, 4}, 2, {{0, 1}, {1, 4}}},
    {"does not hold the root 1", 3, 2, {1, 2}, 1, {{1, 2}}},
    {"group 1 needs 2 of its members but the tree holds 1", 2, 2, {0, 1}, 1, {{0, 1}}},
    {"vertex 2 is listed twice", 2, 3, {0, 1, 1}, 1, {{0, 1}}},
    {"vertex 3 ends an edge but is not listed", 5, 2, {0, 1}, 2, {{0, 1}, {1, 2}}},
    {"not in the instance", 0, 1, {5}, 0, {{0, 0}}},
    {"not in the instance", 0, 1, {0}, 1, {{0, -1}}},
    {"no vertices", 0, 0, {0}, 0, {{0, 0}}},
};

TEST(each_fault_is_rejected_by_name) {
    const cs_group group = {2, 3, (const int32_t[]){1, 2, 4}};
    cs_instance *instance = NULL;
    assert_int_equal(cs_instance_new(5, CS_COUNT(edges), edges, 1, &group, 0, &instance, NULL),
                     CS_OK);
    for (const verdict *row = verdicts; row < verdicts + CS_COUNT(verdicts); row++) {
        const cs_solution solution = {row->cost, row->vertex_count, row->vertices, row->edge_count,
                                      row->edges};
        cs_error error;
        const cs_code code = cs_verify(instance, &solution, &error);
        assert_contains(error.cause, row->cause == NULL ? "" : row->cause);
        assert_int_equal(code, row->cause == NULL ? CS_OK : CS_ERROR_REJECTED);
    }
    cs_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_fault_is_rejected_by_name)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
