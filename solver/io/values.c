#include "io/values.h"

#include "base/number.h"
#include "model/limits.h"

#include <math.h>
#include <string.h>

enum { POINT, COMMA, LONGEST_WITH_COMMA = 400 };

static const char digits[] = "0123456789";
static const char marks[] = {[POINT] = '.', [COMMA] = ','};

/* The sign is required because 1e5 is as likely a name as a number. */
static bool parse_whole_with_exponent(const char *field, int64_t *value) {
    double number = 0;
    if ((strstr(field, "e+") == NULL && strstr(field, "E+") == NULL) ||
        !cs_parse_number(field, &number) || fabs(number) > 0x1p53 || number != floor(number)) {
        return false;
    }
    *value = (int64_t)number;
    return true;
}

bool cs_parse_whole(const char *field, int64_t *value) {
    if (cs_parse_integer(field, value) || parse_whole_with_exponent(field, value)) {
        return true;
    }
    /* Three zeros could be a group of thousands. */
    char whole[24];
    const size_t length = strcspn(field, ".,");
    const size_t zeros = field[length] == '\0' ? 0 : strspn(field + length + 1, "0");
    if (length >= sizeof whole || zeros == 0 || zeros == 3 || field[length + 1 + zeros] != '\0') {
        return false;
    }
    memcpy(whole, field, length);
    whole[length] = '\0';
    return cs_parse_integer(whole, value);
}

bool cs_is_integer(const char *field) {
    return cs_parse_whole(field, &(int64_t){0});
}

int32_t cs_read_count(const cs_lines *lines, const char *field, int32_t limit, const char *what) {
    int64_t count = 0;
    const bool whole = cs_parse_whole(field, &count);
    if (whole ? count > limit : cs_is_digit(*field) && field[strspn(field, digits)] == '\0') {
        CS_REFUSE(lines, "%s is %.60s, above the limit of %d", what, field, limit);
    }
    if (!whole || count < 0) {
        CS_REFUSE(lines, "%s must be a whole number, 0 or more, not '%.60s'", what, field);
    }
    return (int32_t)count;
}

int32_t cs_read_vertex(const cs_lines *lines, const char *field, int32_t count) {
    int64_t number = 0;
    if (!cs_parse_whole(field, &number) || number < 1 || number > count) {
        CS_REFUSE(lines, "vertex '%.60s' is not one of those declared, which run from 1 to %d",
                  field, count);
    }
    return (int32_t)number - 1;
}

void cs_check_unused(const cs_lines *lines, int64_t line, int32_t count, int32_t used,
                     const char *what) {
    if (count - used > CS_MAX_UNUSED_VERTICES) {
        CS_REFUSE_AT(
            lines, line,
            "%d %s are declared, but the file uses at most %d; the limit on unused %s is %d", count,
            what, used, what, CS_MAX_UNUSED_VERTICES);
    }
}

bool cs_parse_decimal(const char *field, double *value) {
    const char *const comma = strchr(field, ',');
    char pointed[LONGEST_WITH_COMMA];
    if (comma == NULL || strlen(field) >= sizeof pointed) {
        return cs_parse_number(field, value);
    }
    memcpy(pointed, field, strlen(field) + 1);
    pointed[comma - field] = '.';
    return cs_parse_number(pointed, value);
}

bool cs_is_number(const char *field) {
    return cs_parse_decimal(field, &(double){0});
}

bool cs_looks_numeric(const char *field) {
    field += *field == '+' || *field == '-';
    return cs_is_digit(field[*field == '.' || *field == ',']) || cs_same_word(field, "nan") ||
           cs_same_word(field, "inf") || cs_same_word(field, "infinity");
}

cs_costs cs_costs_of(const cs_lines *lines, char separator) {
    return (cs_costs){.lines = lines, .usual_mark = marks[separator == ';' ? COMMA : POINT]};
}

/* As in 1,234 and 12.500, but not 0.125 or 1234.567. */
static bool could_group_thousands(const char *field, const char *mark) {
    field += *field == '+';
    return mark > field && mark - field <= 3 && *field != '0' && strspn(mark + 1, digits) == 3 &&
           mark[4] == '\0';
}

static void note_mark(cs_costs *costs, const char *field, const char *mark) {
    struct cs_mark_use *const uses =
        could_group_thousands(field, mark) ? costs->doubtful : costs->sure;
    struct cs_mark_use *const use = &uses[*mark == ',' ? COMMA : POINT];
    if (use->line == 0) {
        use->line = costs->lines->number;
        snprintf(use->value, sizeof use->value, "%s", field);
    }
}

double cs_read_cost(cs_costs *costs, const char *field) {
    int64_t whole = 0;
    if (cs_parse_integer(field, &whole) && whole >= 0) {
        return (double)whole;
    }
    const char *const mark = strpbrk(field, ".,");
    if (mark != NULL && strpbrk(mark + 1, ".,") != NULL && cs_looks_numeric(field)) {
        CS_REFUSE(costs->lines,
                  "the cost '%.60s' is not a number; write it with one decimal mark "
                  "and no thousands separators",
                  field);
    }
    if (mark != NULL) {
        note_mark(costs, field, mark);
    }
    double cost = 0;
    if (!cs_parse_decimal(field, &cost)) {
        CS_REFUSE(costs->lines, "the cost '%.60s' is not a finite number", field);
    }
    if (cost < 0) {
        CS_REFUSE(costs->lines, "the cost %.60s is negative", field);
    }
    if (cost > CS_MAX_COST) {
        CS_REFUSE(costs->lines, "the cost %.60s is above the limit of 1e100", field);
    }
    return cost;
}

void cs_check_decimal_marks(const cs_costs *costs) {
    for (int mark = POINT; mark <= COMMA; mark++) {
        const struct cs_mark_use *const doubt = &costs->doubtful[mark];
        const bool shown = costs->sure[mark].line > 0 || costs->usual_mark == marks[mark];
        if (doubt->line > 0 && (!shown || costs->sure[COMMA - mark].line > 0)) {
            CS_REFUSE_AT(costs->lines, doubt->line,
                         "the cost %s is ambiguous: '%c' may mark decimals or thousands; write "
                         "%s0 for the one, or leave the mark out for the other",
                         doubt->value, marks[mark], doubt->value);
        }
    }
}
