/* round(), significant() and printf() for SQL. SQLite's own round 0.735 to 0.74 in version 3.40 and
 * to 0.73 in 3.53, so a report would depend on the library. Here a number is first taken to 15
 * significant digits, which a double always has, and that decimal is rounded half away from zero.
 */
#include "store/sqlite/handles.h"

#include <ctype.h>
#include <float.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#ifdef CS_SQL_EXTENSION
#include <sqlite3ext.h>
SQLITE_EXTENSION_INIT3

int sqlite3_extension_init(sqlite3 *handle, char **message, const sqlite3_api_routines *api);

int sqlite3_extension_init(sqlite3 *handle, char **message, const sqlite3_api_routines *api) {
    (void)message;
    SQLITE_EXTENSION_INIT2(api)
    const int code = cs_sql_add_functions(handle);
    return code == SQLITE_OK ? cs_sql_add_rounding(handle) : code;
}
#endif

typedef enum counting { AFTER_THE_POINT, SIGNIFICANT } counting;

enum { LONGEST_NUMBER = 32, DEFAULT_PRECISION = 6, MOST_DIGITS = 400, MOST_FLAGS = 7 };

static double rounded(double x, int64_t digits, counting from) {
    if (!isfinite(x)) {
        return x;
    }
    char text[LONGEST_NUMBER];
    snprintf(text, sizeof text, "%.*e", DBL_DIG - 1, fabs(x));
    int64_t mantissa = 0;
    const char *at = text;
    for (; *at != 'e'; at++) {
        mantissa = isdigit((unsigned char)*at) ? 10 * mantissa + (*at - '0') : mantissa;
    }
    const int64_t before_the_point = strtol(at + 1, NULL, 10) + 1;
    const int64_t least = from == SIGNIFICANT ? 1 : 0;
    digits = digits < least ? least : digits > MOST_DIGITS ? MOST_DIGITS : digits;
    const int64_t kept = from == SIGNIFICANT ? digits : before_the_point + digits;
    if (kept >= DBL_DIG) {
        return digits == 0 ? round(x) : x;
    }
    if (kept < 0) {
        return 0;
    }
    int64_t unit = 1;
    for (int64_t i = kept; i < DBL_DIG; i++) {
        unit *= 10;
    }
    const int64_t units = (mantissa + unit / 2) / unit;
    snprintf(text, sizeof text, "%" PRId64 "e%d", x < 0 ? -units : units,
             (int)(before_the_point - kept));
    return strtod(text, NULL);
}

static void give_rounded(sqlite3_context *context, int count, sqlite3_value **arguments,
                         counting from) {
    if (sqlite3_value_type(arguments[0]) != SQLITE_NULL &&
        sqlite3_value_type(arguments[count - 1]) != SQLITE_NULL) {
        const int64_t digits = count == 2 ? sqlite3_value_int64(arguments[1]) : 0;
        sqlite3_result_double(context, rounded(sqlite3_value_double(arguments[0]), digits, from));
    }
}

static void sql_round(sqlite3_context *context, int count, sqlite3_value **arguments) {
    give_rounded(context, count, arguments, AFTER_THE_POINT);
}

static void sql_significant(sqlite3_context *context, int count, sqlite3_value **arguments) {
    give_rounded(context, count, arguments, SIGNIFICANT);
}

typedef struct argument_list {
    sqlite3_value **next, **end;
} argument_list;

/* As SQLite does, take a missing argument for 0 or NULL. */
#define TAKE(list, as) ((list)->next < (list)->end ? as(*(list)->next++) : 0)

static int take_number(const char **at, argument_list *arguments) {
    if (**at == '*') {
        ++*at;
        return TAKE(arguments, sqlite3_value_int);
    }
    const int number = isdigit((unsigned char)**at) ? (int)strtol(*at, NULL, 10) : 0;
    *at += strspn(*at, "0123456789");
    return number;
}

/* One conversion, from after its % sign. Gives the rest of the format. */
static const char *convert(sqlite3_str *text, const char *at, argument_list *arguments) {
    char pattern[LONGEST_NUMBER + LONGEST_NUMBER];
    const char *const flags = at;
    at += strspn(at, "-+ #!,0");
    const int flag_count = at - flags > MOST_FLAGS ? MOST_FLAGS : (int)(at - flags);
    const int width = take_number(&at, arguments);
    char *end = pattern + sprintf(pattern, "%%%.*s%.0d", flag_count, flags, width);
    int precision = DEFAULT_PRECISION;
    if (*at == '.') {
        at++;
        precision = take_number(&at, arguments) & INT_MAX;
        end += sprintf(end, ".%d", precision);
    }
    at += strspn(at, "l");
    const char letter = *at;
    const bool is_integer = letter != '\0' && strchr("diuxXo", letter) != NULL;
    sprintf(end, "%s%c", is_integer ? "ll" : "", letter);
    if (letter == '\0' || letter == '%') {
        sqlite3_str_appendall(text, "%");
    } else if (is_integer) {
        sqlite3_str_appendf(text, pattern, TAKE(arguments, sqlite3_value_int64));
    } else if (strchr("feEgG", letter) != NULL) {
        const int64_t digits = (int64_t)precision + (letter == 'e' || letter == 'E');
        sqlite3_str_appendf(text, pattern,
                            rounded(TAKE(arguments, sqlite3_value_double), digits,
                                    letter == 'f' ? AFTER_THE_POINT : SIGNIFICANT));
    } else if (strchr("sqQw", letter) != NULL) {
        sqlite3_str_appendf(text, pattern, TAKE(arguments, sqlite3_value_text));
    } else if (letter == 'c') {
        const uint16_t *const characters = TAKE(arguments, sqlite3_value_text16);
        sqlite3_str_appendf(text, pattern, characters == NULL ? ' ' : *characters);
    }
    return at + (letter != '\0');
}

static void sql_printf(sqlite3_context *context, int count, sqlite3_value **values) {
    argument_list arguments = {values, values + count};
    const char *at = (const char *)TAKE(&arguments, sqlite3_value_text);
    if (at == NULL) {
        return;
    }
    sqlite3_str *const text = sqlite3_str_new(sqlite3_context_db_handle(context));
    while (*at != '\0') {
        const int length = (int)strcspn(at, "%");
        sqlite3_str_append(text, at, length);
        at = at[length] == '%' ? convert(text, at + length + 1, &arguments) : at + length;
    }
    const int code = sqlite3_str_errcode(text);
    char *const result = sqlite3_str_finish(text);
    if (code == SQLITE_OK) {
        sqlite3_result_text(context, result == NULL ? "" : result, -1, SQLITE_TRANSIENT);
    } else {
        sqlite3_result_error_code(context, code);
    }
    sqlite3_free(result);
}

int cs_sql_add_rounding(sqlite3 *handle) {
    static const struct {
        const char *name;
        int arguments;
        void (*call)(sqlite3_context *, int, sqlite3_value **);
    } rows[] = {{"round", 1, sql_round},
                {"round", 2, sql_round},
                {"significant", 2, sql_significant},
                {"printf", -1, sql_printf}};
    int code = SQLITE_OK;
    for (size_t i = 0; code == SQLITE_OK && i < CS_COUNT(rows); i++) {
        code = sqlite3_create_function(handle, rows[i].name, rows[i].arguments,
                                       SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS, NULL,
                                       rows[i].call, NULL, NULL);
    }
    return code;
}
