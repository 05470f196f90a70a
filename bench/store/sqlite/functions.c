/* Functions for SQL: the mathematics that SQLite may be built without, and statistics. They give
 * NULL outside their domain. The statistics ignore NULLs and sort their sample first, so that not
 * even rounding depends on the order in which runs were stored. */
#include "store/sqlite/handles.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* This file and rounding.c are also built on their own, as an extension that any SQLite can load.
 */
#ifdef CS_SQL_EXTENSION
#include <sqlite3ext.h>
SQLITE_EXTENSION_INIT1
#endif

typedef struct sample {
    double *values;
    size_t count, capacity;
    double fraction; /* quantile's second argument */
} sample;

static double mean(const sample *data) {
    double sum = 0;
    for (size_t i = 0; i < data->count; i++) {
        sum += data->values[i];
    }
    return sum / (double)data->count;
}

/* The sample's, with n - 1 below the line. */
static double standard_deviation(const sample *data) {
    const double centre = mean(data);
    double squares = 0;
    for (size_t i = 0; i < data->count; i++) {
        squares += (data->values[i] - centre) * (data->values[i] - centre);
    }
    return data->count < 2 ? (double)NAN : sqrt(squares / (double)(data->count - 1));
}

static double geometric_mean(const sample *data) {
    double logarithms = 0;
    for (size_t i = 0; i < data->count; i++) {
        logarithms += log(data->values[i]);
    }
    return exp(logarithms / (double)data->count);
}

/* Linear between neighbours, as in R and NumPy. */
static double quantile(const sample *data) {
    if (!(data->fraction >= 0 && data->fraction <= 1)) {
        return (double)NAN;
    }
    const double place = data->fraction * (double)(data->count - 1);
    const double below = data->values[(size_t)place];
    const double above = data->values[(size_t)ceil(place)];
    return below == above ? below : below + (place - floor(place)) * (above - below);
}

/* P(|T| <= sqrt(freedom) tan(angle)) for Student's T, which is a finite sum of cosines. */
static double t_coverage(int freedom, double angle) {
    const int odd = freedom % 2;
    double term = odd ? cos(angle) : 1;
    double sum = 0;
    for (int power = odd; power < freedom - 1; power += 2) {
        sum += term;
        term *= cos(angle) * cos(angle) * (power + 1) / (power + 2);
    }
    return odd ? (angle + sin(angle) * sum) / M_PI_2 : sin(angle) * sum;
}

/* The half-width of a 95% interval in standard errors. With many degrees of freedom, Fisher's
 * expansion around the normal point is right to seven digits. */
static double t95(double freedom) {
    if (freedom > 100) {
        return 1.959963985 + (2.372271 + (2.822499 + 2.55585 / freedom) / freedom) / freedom;
    }
    if (freedom < 1) {
        return (double)NAN;
    }
    double angle = 0;
    for (int halvings = 1; halvings < DBL_MANT_DIG; halvings++) {
        const double step = ldexp(M_PI_2, -halvings);
        angle += t_coverage((int)freedom, angle + step) < 0.95 ? step : 0;
    }
    return sqrt(floor(freedom)) * tan(angle);
}

typedef struct function {
    const char *name;
    int arguments;
    double (*of_one)(double);
    double (*of_two)(double, double);
    double (*of_sample)(const sample *);
} function;

static const function functions[] = {
    {"ln", 1, .of_one = log},
    {"log2", 1, .of_one = log2},
    {"log10", 1, .of_one = log10},
    {"exp", 1, .of_one = exp},
    {"sqrt", 1, .of_one = sqrt},
    {"ceil", 1, .of_one = ceil},
    {"floor", 1, .of_one = floor},
    {"pow", 2, .of_two = pow},
    {"t95", 1, .of_one = t95},
    {"mean", 1, .of_sample = mean},
    {"stddev", 1, .of_sample = standard_deviation},
    {"geomean", 1, .of_sample = geometric_mean},
    {"median", 1, .of_sample = quantile},
    {"quantile", 2, .of_sample = quantile},
};

static const function *called(sqlite3_context *context) {
    return &functions[(uintptr_t)sqlite3_user_data(context)];
}

static double number(sqlite3_value *value) {
    const int type = sqlite3_value_numeric_type(value);
    return type == SQLITE_INTEGER || type == SQLITE_FLOAT ? sqlite3_value_double(value)
                                                          : (double)NAN;
}

static void give(sqlite3_context *context, double result) {
    if (isfinite(result)) {
        sqlite3_result_double(context, result);
    }
}

static void apply(sqlite3_context *context, int count, sqlite3_value **arguments) {
    const double x = number(arguments[0]);
    const double y = number(arguments[count - 1]);
    if (!isnan(x) && !isnan(y)) {
        give(context, count == 1 ? called(context)->of_one(x) : called(context)->of_two(x, y));
    }
}

static bool make_room(sample *data) {
    if (data->count == data->capacity) {
        const size_t capacity = 2 * data->capacity + 16;
        double *const values = realloc(data->values, capacity * sizeof *values);
        if (values == NULL) {
            return false;
        }
        data->values = values;
        data->capacity = capacity;
    }
    return true;
}

static void collect(sqlite3_context *context, int count, sqlite3_value **arguments) {
    sample *const data = sqlite3_aggregate_context(context, sizeof(sample));
    const double value = number(arguments[0]);
    if (data == NULL || !make_room(data)) {
        sqlite3_result_error_nomem(context);
    } else if (!isnan(value)) {
        data->values[data->count++] = value;
        data->fraction = count == 2 ? number(arguments[1]) : 0.5;
    }
}

static int ascending(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

static void summarize(sqlite3_context *context) {
    sample *const data = sqlite3_aggregate_context(context, 0);
    if (data == NULL) {
        return;
    }
    if (data->count > 0) {
        qsort(data->values, data->count, sizeof *data->values, ascending);
        give(context, called(context)->of_sample(data));
    }
    free(data->values);
}

int cs_sql_add_functions(sqlite3 *handle) {
    int code = SQLITE_OK;
    for (uintptr_t i = 0; code == SQLITE_OK && i < CS_COUNT(functions); i++) {
        const bool scalar = functions[i].of_sample == NULL;
        code = sqlite3_create_function(handle, functions[i].name, functions[i].arguments,
                                       SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS,
                                       (void *)i, scalar ? apply : NULL, scalar ? NULL : collect,
                                       scalar ? NULL : summarize);
    }
    return code;
}
