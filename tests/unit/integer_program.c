/* GLPK reads both formats back, and its optimum is the one that enumeration finds. */
#include "support/reading.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include <glpk.h>
#include <math.h>

static double optimum_by_glpk(cs_arena *arena, const cs_instance *instance,
                              cs_model_format format) {
    const char *const path = file_holding(arena, text_of(arena, ""));
    FILE *const stream = fopen(path, "w");
    assert_int_equal(cs_write_integer_program(instance, format, stream, NULL), CS_OK);
    fclose(stream);
    glp_term_out(GLP_OFF);
    glp_prob *const program = glp_create_prob();
    assert_int_equal(format == CS_MODEL_MPS ? glp_read_mps(program, GLP_MPS_FILE, NULL, path)
                                            : glp_read_lp(program, NULL, path),
                     0);
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.presolve = GLP_ON;
    glp_intopt(program, &settings);
    const double optimum = glp_mip_status(program) == GLP_OPT ? glp_mip_obj_val(program) : INFINITY;
    glp_delete_prob(program);
    return optimum;
}

TEST(the_model_has_the_optimum_of_the_instance) {
    cs_random random = cs_random_seeded(1, 0);
    int32_t infeasible = 0;
    for (int32_t trial = 0; trial < trials(600); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_instance *const instance =
            small_instance(scratch, &random, (small_shape)(trial % 4), 10);
        const double expected = enumerated_optimum(scratch, instance);
        const double found = optimum_by_glpk(scratch, instance, (cs_model_format)(trial / 4 % 2));
        double largest = 0;
        for (int32_t e = 0; e < instance->edge_count; e++) {
            largest = fmax(largest, instance->edges[e].cost);
        }
        /* GLPK's tolerances are relative to the largest cost. */
        if (found != expected && !(fabs(found - expected) <= 1e-7 * largest)) {
            fail_msg("trial %d: %.17g, not %.17g, for %s", trial, found, expected,
                     describe(scratch, instance));
        }
        infeasible += isinf(expected) != 0;
        cs_arena_free(scratch);
    }
    assert_true(infeasible > 0);
    glp_free_env();
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_model_has_the_optimum_of_the_instance)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
