#include "store/comparison.h"

#include "internal.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_SHOWN_TEXT = 60 };

/* One copy, at one of its rows. */
typedef struct side {
    cs_statement *row;
    const char *place;
} side;

/* Negative, zero or positive, in the order of ORDER BY. */
static int compare_values(cs_value a, cs_value b) {
    if (a.kind != b.kind) {
        return a.kind < b.kind ? -1 : 1;
    }
    switch (a.kind) {
    case CS_VALUE_NULL:
        return 0;
    case CS_VALUE_INTEGER:
        return (a.integer > b.integer) - (a.integer < b.integer);
    case CS_VALUE_REAL:
        return (a.real > b.real) - (a.real < b.real);
    default:
        return strcmp(a.bytes, b.bytes);
    }
}

static int compare_keys(const cs_part *part, side a, side b) {
    int order = 0;
    for (int32_t column = 1; order == 0 && column <= part->key_count; column++) {
        order = compare_values(cs_column(a.row, column), cs_column(b.row, column));
    }
    return order;
}

static const char *shown(cs_arena *arena, cs_value value) {
    switch (value.kind) {
    case CS_VALUE_NULL:
        return "null";
    case CS_VALUE_INTEGER:
        return cs_printf(arena, "%" PRId64, value.integer);
    case CS_VALUE_REAL:
        return cs_printf(arena, "%s", cs_format_number(value.real).text);
    default:
        return cs_printf(arena, "'%s'", value.bytes);
    }
}

static bool is_long(cs_value value) {
    return value.bytes != NULL &&
           (value.size > LONGEST_SHOWN_TEXT || strchr(value.bytes, '\n') != NULL);
}

/* "attempt 1, iteration 3: " */
static const char *position(cs_arena *arena, const cs_part *part, side at) {
    const char *text = "";
    for (int32_t column = 1; column <= part->key_count; column++) {
        text = cs_printf(arena, "%s%s %s%s", text, cs_column_name(at.row, column),
                         shown(arena, cs_column(at.row, column)),
                         column < part->key_count ? ", " : ": ");
    }
    return text;
}

static bool is_listed(cs_arena *arena, const char *list, const char *column) {
    return strstr(list, cs_printf(arena, " %s ", column)) != NULL;
}

/* The first column in which two rows with the same keys differ, in words; or NULL. */
static const char *compare_row(cs_arena *arena, const cs_part *part, side a, side b,
                               const char *ignored) {
    for (int32_t column = part->key_count + 1; column < part->columns.count; column++) {
        const cs_value first = cs_column(a.row, column);
        const cs_value second = cs_column(b.row, column);
        const char *const name = cs_column_name(a.row, column);
        if (compare_values(first, second) == 0 || is_listed(arena, part->incidental, name) ||
            is_listed(arena, ignored, name)) {
            continue;
        }
        const char *const where = position(arena, part, a);
        return is_long(first) || is_long(second)
                   ? cs_printf(arena, "%s%s in %s differs from that in %s", where, name, a.place,
                               b.place)
                   : cs_printf(arena, "%s%s is %s in %s, but %s in %s", where, name,
                               shown(arena, first), a.place, shown(arena, second), b.place);
    }
    return NULL;
}

cs_comparison cs_compare_part(cs_arena *arena, const cs_part *part, cs_owned a, cs_owned b,
                              const char *ignored) {
    cs_arena *const scratch = cs_arena_new(arena);
    const side first = {cs_select_owned(scratch, part, a), a.place};
    const side second = {cs_select_owned(scratch, part, b), b.place};
    cs_comparison result = {0};
    while (result.difference == NULL) {
        const bool in_first = cs_sql_step(first.row);
        const bool in_second = cs_sql_step(second.row);
        if (!in_first && !in_second) {
            break;
        }
        const int order =
            in_first && in_second ? compare_keys(part, first, second) : in_second - in_first;
        const side ahead = order < 0 ? first : second;
        result.difference = order == 0 ? compare_row(arena, part, first, second, ignored)
                                       : cs_printf(arena, "%sonly in %s",
                                                   position(arena, part, ahead), ahead.place);
        result.equal_rows += result.difference == NULL;
    }
    cs_arena_free(scratch);
    return result;
}
