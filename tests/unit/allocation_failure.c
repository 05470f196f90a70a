/* Fails each allocation of the library in turn. The linker sends its malloc, calloc, realloc and
 * free through the wrappers here. */
#include "support/testing.h"

static int64_t allocations_left = -1;
static int64_t live_blocks;

void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *real_realloc(void *block, size_t size) __asm__("__real_realloc");
void real_free(void *block) __asm__("__real_free");
void *wrap_malloc(size_t size) __asm__("__wrap_malloc");
void *wrap_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *wrap_realloc(void *block, size_t size) __asm__("__wrap_realloc");
void wrap_free(void *block) __asm__("__wrap_free");

static bool grant(bool is_new) {
    const bool granted = allocations_left-- != 0;
    live_blocks += granted && is_new;
    return granted;
}

void *wrap_malloc(size_t size) {
    return grant(true) ? real_malloc(size) : NULL;
}

void *wrap_calloc(size_t count, size_t size) {
    return grant(true) ? real_calloc(count, size) : NULL;
}

void *wrap_realloc(void *block, size_t size) {
    return grant(block == NULL) ? real_realloc(block, size) : NULL;
}

void wrap_free(void *block) {
    live_blocks -= block != NULL;
    real_free(block);
}

typedef struct scenario {
    const char *file, *option, *value;
} scenario;

static cs_code play(const scenario *script) {
    cs_options *options = NULL;
    cs_instance *instance = NULL;
    cs_result *result = NULL;
    cs_chip_game *game = NULL;
    cs_bound_result bound;
    cs_code code = cs_options_new(&options, NULL);
    code = code != CS_OK ? code : cs_options_set(options, script->option, script->value, NULL);
    code = code != CS_OK ? code : cs_options_set(options, "polish-steps", "20", NULL);
    code = code != CS_OK ? code : cs_instance_read(script->file, options, &instance, NULL);
    code = code != CS_OK ? code : cs_solve(instance, options, NULL, &result, NULL);
    code = code != CS_OK ? code : cs_bound(instance, options, NULL, &bound, NULL);
    code = code != CS_OK ? code : cs_chip_play(3, 2, "longest", 1, &game, NULL);
    cs_chip_game_free(game);
    cs_result_free(result);
    cs_instance_free(instance);
    cs_options_free(options);
    return code;
}

#define TREE TEST_DATA "/covering/ragged-v30-k4.stp"
#define GRAPH TEST_DATA "/covering/geometric-v20-k3.stp"

static const scenario scenarios[] = {
    {TREE, "lp", "auto"},          {TREE, "lp", "literal"},        {TREE, "lp", "approx"},
    {TREE, "k-mst", "7"},          {TREE, "algorithm", "exact"},   {TREE, "algorithm", "union"},
    {GRAPH, "measure", "2"},       {GRAPH, "algorithm", "greedy"}, {GRAPH, "algorithm", "union"},
    {GRAPH, "algorithm", "exact"}, {GRAPH, "polish", "true"},
};

/* Where there are thousands of allocations, an even sample of them keeps the test quick. */
enum { FAILURES_PER_SCENARIO = 250 };

TEST(every_failed_allocation_is_an_error_code_and_leaks_nothing) {
    for (const scenario *script = scenarios; script < scenarios + CS_COUNT(scenarios); script++) {
        const int64_t live_before = live_blocks;
        allocations_left = -1;
        assert_int_equal(play(script), CS_OK);
        const int64_t allocations = -1 - allocations_left;
        assert_true(allocations > 20);
        for (int64_t failing = 0; failing < allocations;
             failing += 1 + allocations / FAILURES_PER_SCENARIO) {
            allocations_left = failing;
            assert_int_equal(play(script), CS_ERROR_MEMORY);
            assert_int_equal(live_blocks, live_before);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_failed_allocation_is_an_error_code_and_leaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
