#include "run/suite/grid.h"

#include "internal.h"
#include "run/suite/suite_limits.h"
#include "store/configuration.h"

#include <inttypes.h>
#include <string.h>

static const char digits[] = "0123456789";

cs_setting cs_parameter_setting(const char *name) {
    return (cs_setting){name, .kind = CS_SETTING_TEXT, .offset = SIZE_MAX};
}

static bool is_parameter(const cs_setting *setting) {
    return setting->offset == SIZE_MAX;
}

static bool may_be_real(const cs_setting *setting) {
    return setting->kind == CS_SETTING_REAL || is_parameter(setting);
}

static bool is_numeric(const cs_setting *setting) {
    return setting->kind == CS_SETTING_INTEGER || setting->kind == CS_SETTING_LONG ||
           setting->kind == CS_SETTING_REAL;
}

/* A parameter may also be a path such as ../tuned. */
static bool is_range(const cs_setting *setting, const char *value) {
    const bool numbers = is_parameter(setting)
                             ? value[strspn(value, "0123456789.- ")] == '\0' && value[0] != '.'
                             : is_numeric(setting);
    return numbers && strstr(value, "..") != NULL;
}

/* Whether the text starts like "0,5" or "1,000", with a blank or nothing after it. */
static bool starts_with_comma_number(const char *text, size_t *decimals) {
    const char *const comma = text + strspn(text, digits);
    if (comma == text || *comma != ',') {
        return false;
    }
    *decimals = strspn(comma + 1, digits);
    const char *const end = comma + 1 + *decimals;
    return *decimals > 0 && (unsigned char)end[*end == ','] <= ' ';
}

static void refuse_decimal_commas(cs_arena *arena, const cs_setting *setting, const char *text) {
    for (const char *word = text; *word != '\0'; word += strspn(word, " \t")) {
        size_t decimals = 0;
        const size_t length = strcspn(word, " \t");
        if (starts_with_comma_number(word, &decimals)) {
            cs_fail(arena, CS_ERROR_USAGE,
                    "%s: '%.*s' could be one number with a decimal comma, or two; write a decimal "
                    "point, or a blank after the comma",
                    setting->name, (int)length, word);
        }
        word += length;
    }
}

static cs_fields split(cs_arena *arena, const cs_setting *setting, const char *text, char mark) {
    cs_fields fields = {0};
    if (!cs_try_split(arena, cs_printf(arena, "%s", text), mark, &fields)) {
        cs_fail(arena, CS_ERROR_USAGE, "%s: a quote is not closed where its value ends",
                setting->name);
    }
    if (fields.count == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "%s has no value", setting->name);
    }
    return fields;
}

/* Where a comma cannot separate values, it is a decimal mark, unless it may group thousands. */
static const char *with_decimal_point(cs_arena *arena, const cs_setting *setting, char *field) {
    size_t decimals = 0;
    if (may_be_real(setting) && starts_with_comma_number(field, &decimals)) {
        if (decimals == 3 && field[0] != '0') {
            cs_fail(arena, CS_ERROR_USAGE,
                    "%s: the comma in '%s' could be a decimal comma or mark thousands",
                    setting->name, field);
        }
        *strchr(field, ',') = '.';
    }
    return field;
}

static const char *checked(cs_arena *arena, const cs_setting *setting, const char *value) {
    union {
        int64_t integer;
        double real;
        const char *text;
    } field = {0};
    cs_setting alone = *setting;
    alone.offset = 0;
    if (value[0] == '\0') {
        cs_fail(arena, CS_ERROR_USAGE, "%s: the list has an empty value", setting->name);
    }
    cs_setting_assign(arena, &alone, &field, value);
    return cs_setting_value(arena, &alone, &field);
}

static void take(cs_arena *arena, int32_t *allowance, double count) {
    if (count > *allowance) {
        cs_fail(arena, CS_ERROR_USAGE, "the suite's lists hold more than the limit of %d values",
                CS_MAX_SUITE_VALUES);
    }
    *allowance -= (int32_t)count;
}

static void add_range(cs_arena *arena, cs_axis *axis, const char *range, int32_t *allowance) {
    char *const lower = cs_printf(arena, "%s", range);
    char *end = strstr(lower, "..");
    const char *const upper = cs_skip_blanks(end + 2);
    while (end > lower && end[-1] == ' ') {
        end--;
    }
    *end = '\0';
    int64_t first = 0;
    int64_t last = 0;
    if (!cs_parse_integer(lower, &first) || !cs_parse_integer(upper, &last) || first > last) {
        cs_fail(arena, CS_ERROR_USAGE,
                "%s: '%s' is not a range of whole numbers that ascends, such as 1..5",
                axis->setting->name, range);
    }
    const uint64_t steps = (uint64_t)last - (uint64_t)first;
    take(arena, allowance, (double)steps + 1);
    for (int64_t step = 0; step <= (int64_t)steps; step++) {
        const char *const value = cs_printf(arena, "%" PRId64, first + step);
        CS_PUSH(arena, axis->values, checked(arena, axis->setting, value));
    }
}

/* Outside quotes, it separates values as in a spreadsheet with decimal commas. */
static bool has_semicolon(const char *text) {
    for (bool quoted = false; *text != '\0' && (quoted || *text != ';'); text++) {
        quoted ^= *text == '"';
    }
    return *text == ';';
}

cs_axis cs_read_axis(cs_arena *arena, const cs_setting *setting, const char *text,
                     int32_t *allowance) {
    const bool semicolons = has_semicolon(text);
    if (may_be_real(setting) && !semicolons) {
        refuse_decimal_commas(arena, setting, text);
    }
    /* A value like SOURCE,TARGET holds commas of its own. */
    const bool commas_inside = setting->argument != NULL && strchr(setting->argument, ',') != NULL;
    const cs_fields fields = split(arena, setting, text, semicolons || commas_inside ? ';' : ',');
    if (setting->kind != CS_SETTING_TEXT && fields.count == 1 && text[0] == '"' &&
        strstr(fields.items[0], ", ") != NULL) {
        return cs_read_axis(arena, setting, fields.items[0], allowance); /* quoted as a whole */
    }
    cs_axis axis = {.setting = setting};
    for (int32_t i = 0; i < fields.count; i++) {
        const char *const value = with_decimal_point(arena, setting, fields.items[i]);
        if (is_numeric(setting) && i > 0 && value[0] == '0' && strspn(value, digits) == 3) {
            cs_fail(arena, CS_ERROR_USAGE, "%s: write numbers without a comma between thousands",
                    setting->name);
        }
        if (is_range(setting, value)) {
            add_range(arena, &axis, value, allowance);
        } else {
            take(arena, allowance, 1);
            CS_PUSH(arena, axis.values, checked(arena, setting, value));
        }
    }
    return axis;
}

const char *cs_read_single(cs_arena *arena, const cs_setting *setting, const char *text) {
    /* No line holds a line break, so this only takes off the quotes. */
    char *const value = split(arena, setting, text, '\n').items[0];
    return checked(arena, setting, with_decimal_point(arena, setting, value));
}

double cs_grid_size(cs_grid grid) {
    double size = 1;
    for (int32_t axis = 0; axis < grid.count; axis++) {
        size *= grid.items[axis].values.count;
    }
    return size;
}

const char *cs_grid_value(cs_grid grid, int32_t point, int32_t axis) {
    for (int32_t later = grid.count - 1; later > axis; later--) {
        point /= grid.items[later].values.count;
    }
    return grid.items[axis].values.items[point % grid.items[axis].values.count];
}

void cs_grid_assign(cs_arena *arena, cs_grid grid, int32_t point, void *target) {
    for (int32_t axis = 0; axis < grid.count; axis++) {
        if (!is_parameter(grid.items[axis].setting)) {
            cs_setting_assign(arena, grid.items[axis].setting, target,
                              cs_grid_value(grid, point, axis));
        }
    }
}

cs_command_arguments cs_grid_parameters(cs_arena *arena, cs_grid grid, int32_t point) {
    cs_command_arguments parameters = {0};
    for (int32_t axis = 0; axis < grid.count; axis++) {
        const cs_setting *const setting = grid.items[axis].setting;
        if (is_parameter(setting)) {
            CS_PUSH(arena, parameters,
                    (cs_command_argument){setting->name, cs_grid_value(grid, point, axis)});
        }
    }
    return parameters;
}

const char *cs_grid_label(cs_arena *arena, cs_grid grid, int32_t point, const char *name) {
    for (int32_t axis = 0; axis < grid.count; axis++) {
        if (grid.items[axis].values.count > 1) {
            name = cs_printf(arena, "%s %s=%s", name,
                             cs_underscored(arena, grid.items[axis].setting->name),
                             cs_grid_value(grid, point, axis));
        }
    }
    return name;
}
