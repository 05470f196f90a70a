#include "support/testing.h"

#include "base/error.h"
#include "model/options.h"

#include <math.h>
#include <string.h>

void run_test_body(cs_body *body) {
    cs_error error;
    if (cs_try(NULL, body, NULL, &error) != CS_OK) {
        fail_msg("%s: %s %s", cs_code_message(error.code), error.file, error.cause);
    }
}

void check_close(double actual, double expected, double relative, const char *file, int line) {
    if (actual != expected && !(fabs(actual - expected) <= relative * fabs(expected))) {
        print_error("%.17g is not within %g of %.17g\n", actual, relative, expected);
        _fail(file, line);
    }
}

void assert_contains(const char *text, const char *part) {
    if (strstr(text, part) == NULL) {
        fail_msg("'%s' lacks '%s'", text, part);
    }
}

cs_deadline no_deadline(void) {
    return (cs_deadline){.at = HUGE_VAL};
}

cs_options *options_from(cs_arena *arena, const char *assignments) {
    cs_options *options = cs_default_options(arena);
    char *rest = cs_printf(arena, "%s", assignments);
    while (rest != NULL && *rest != '\0') {
        char *value = strsep(&rest, " ");
        const char *name = strsep(&value, "=");
        cs_set_option(arena, options, name, value == NULL ? "true" : value);
    }
    return options;
}

cs_instance *read_test_data(cs_arena *arena, const char *path_under_tests_data) {
    const char *path = cs_printf(arena, "%s/%s", TEST_DATA, path_under_tests_data);
    cs_instance *instance = NULL;
    cs_error error;
    if (cs_instance_read(path, NULL, &instance, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_arena_move(cs_arena_of(instance), arena);
    return instance;
}

cs_result *solve_with(cs_arena *arena, const cs_instance *instance, const char *assignments,
                      const cs_control *control) {
    cs_result *result = NULL;
    cs_error error;
    if (cs_solve(instance, options_from(arena, assignments), control, &result, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_arena_move(cs_arena_of(result), arena);
    return result;
}

double measured(const cs_attempt *attempt, const char *quantity, int32_t group) {
    for (int32_t i = 0; i < attempt->measurement_count; i++) {
        const cs_measurement measurement = attempt->measurements[i];
        if (measurement.group == group && strcmp(measurement.quantity, quantity) == 0) {
            return measurement.value;
        }
    }
    fail_msg("%s was not measured", quantity);
    return NAN;
}

csv_rows read_test_table(cs_arena *arena, const char *path_under_tests_data) {
    FILE *stream = fopen(cs_printf(arena, "%s/%s", TEST_DATA, path_under_tests_data), "r");
    CS_ENSURE(arena, stream != NULL);
    csv_rows rows = {0};
    char line[1024];
    for (bool header = true; fgets(line, sizeof line, stream) != NULL; header = false) {
        char *rest = cs_printf(arena, "%.*s", (int)strcspn(line, "\r\n"), line);
        csv_row row = {0};
        for (size_t i = 0; i < CS_COUNT(row.fields); i++) {
            row.fields[i] = strsep(&rest, ",");
        }
        if (!header) {
            CS_PUSH(arena, rows, row);
        }
    }
    fclose(stream);
    CS_ENSURE(arena, rows.count > 0);
    return rows;
}
