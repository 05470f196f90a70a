/* cmocka, with an arena for each test. */
#ifndef CS_TESTS_TESTING_H
#define CS_TESTS_TESTING_H

#include "base/arena.h"
#include "base/deadline.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* Defines a test whose body has `arena`. A failure raised in it fails the test. */
#define TEST(name)                                                                                 \
    static void name##_body(cs_arena *arena, void *unused);                                        \
    static void name(void **state) {                                                               \
        (void)state;                                                                               \
        run_test_body(name##_body);                                                                \
    }                                                                                              \
    static void name##_body(cs_arena *arena __attribute__((unused)),                               \
                            void *unused __attribute__((unused)))

void run_test_body(cs_body *body);

/* |actual - expected| <= relative * |expected| */
#define assert_close(actual, expected, relative)                                                   \
    check_close(actual, expected, relative, __FILE__, __LINE__)
void check_close(double actual, double expected, double relative, const char *file, int line);

void assert_contains(const char *text, const char *part);

cs_deadline no_deadline(void);

/* Options from "name=value name=value". */
cs_options *options_from(cs_arena *arena, const char *assignments);

/* These must succeed. What they return belongs to the arena. */
cs_instance *read_test_data(cs_arena *arena, const char *path_under_tests_data);
cs_result *solve_with(cs_arena *arena, const cs_instance *instance, const char *assignments,
                      const cs_control *control);

/* The attempt's first measurement of that quantity, which must be there. */
double measured(const cs_attempt *attempt, const char *quantity, int32_t group);

/* The rows of a plain CSV file under tests/data, without its header. */
typedef struct csv_row {
    const char *fields[8];
} csv_row;
typedef CS_VECTOR(csv_row) csv_rows;
csv_rows read_test_table(cs_arena *arena, const char *path_under_tests_data);

#endif
