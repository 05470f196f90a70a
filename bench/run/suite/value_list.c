#include "run/suite/value_list.h"

#include "internal.h"
#include "store/configuration.h"

#include <string.h>

typedef enum column {
    FILE_NAME,
    VALUE,
    OPTIMUM,
    OPTIONS,
    KIND,
    SOURCE,
    LOWER_BOUND,
    COLUMN_COUNT
} column;

static const char *const column_names[COLUMN_COUNT] = {"file", "value",  "optimum",    "options",
                                                       "kind", "source", "lower_bound"};

/* The format does not change the instance, so it is no part of what must agree. */
const char *cs_reading_key(cs_arena *arena, cs_options *options) {
    options->format = CS_FORMAT_DETECT;
    options->groups_format = CS_GROUPS_DETECT;
    return cs_reading_json(arena, options);
}

typedef struct option_text {
    const char *text;
    cs_arena *arena;
    cs_options *options;
} option_text;

static void read_options(cs_arena *arena, void *data) {
    const option_text *const given = data;
    cs_fields words = {0};
    cs_try_split(arena, cs_printf(arena, "%s", given->text), CS_BLANKS, &words);
    for (int32_t i = 0; i < words.count; i++) {
        char *const name = words.items[i] + strspn(words.items[i], "-");
        const char *value = NULL;
        char *const equals = strchr(name, '=');
        if (equals != NULL) {
            *equals = '\0';
            value = equals + 1;
        }
        const cs_setting *const setting = cs_setting_find(cs_read_settings, name);
        if (setting != NULL && value == NULL) {
            value = setting->kind == CS_SETTING_FLAG ? "true"
                    : ++i < words.count              ? words.items[i]
                                                     : NULL;
        }
        if (setting == NULL || value == NULL) {
            cs_fail(arena, CS_ERROR_INPUT, "'%s' are not options of reading, such as --k-mst 5",
                    given->text);
        }
        cs_setting_assign(given->arena, setting, given->options, value);
    }
}

static void read_header(cs_text_table *table, int32_t columns[COLUMN_COUNT]) {
    /* A title may stand above it. */
    for (int32_t tries = 0; tries < 2 && cs_next_row(table, 0); tries++) {
        for (int32_t wanted = 0; wanted < COLUMN_COUNT; wanted++) {
            columns[wanted] = table->row.fields.count - 1;
            while (
                columns[wanted] != CS_NONE &&
                !cs_same_word(cs_row_field(&table->row, columns[wanted]), column_names[wanted])) {
                columns[wanted]--;
            }
        }
        if (columns[VALUE] == CS_NONE) {
            columns[VALUE] = columns[OPTIMUM];
        }
        if (columns[FILE_NAME] != CS_NONE && columns[VALUE] != CS_NONE) {
            return;
        }
    }
    CS_REFUSE_AT(table->lines, 1, "the header must name the columns file and value");
}

static const char *cell_or(cs_arena *arena, const cs_text_row *row, int32_t at,
                           const char *otherwise) {
    return cs_row_field(row, at)[0] == '\0' ? otherwise
                                            : cs_printf(arena, "%s", cs_row_field(row, at));
}

cs_listed_values cs_read_value_list(cs_arena *arena, cs_source *source) {
    cs_text_table table = cs_table_of(cs_lines_of(arena, source), 2);
    int32_t columns[COLUMN_COUNT];
    read_header(&table, columns);
    const int32_t width = table.row.fields.count;
    cs_costs costs = cs_costs_of(table.lines, table.separator);
    const char *const usual_kind = columns[VALUE] == columns[OPTIMUM] ? "optimal" : "best-known";
    cs_listed_values list = {0};
    while (cs_next_row(&table, 0)) {
        const cs_text_row *const row = &table.row;
        if (table.row_is_marked) {
            continue;
        }
        if (row->fields.count > width) {
            CS_REFUSE(table.lines, "the row has more fields than the header");
        }
        option_text given = {cs_row_field(row, columns[OPTIONS]), arena, cs_default_options(arena)};
        cs_error error;
        if (cs_try(arena, read_options, &given, &error) != CS_OK) {
            CS_REFUSE(table.lines, "%s", error.cause);
        }
        char *const bound = cs_row_field(row, columns[LOWER_BOUND]);
        const cs_published_value published = {
            .value = cs_read_cost(&costs, cs_row_field(row, columns[VALUE])),
            .lower_bound = bound[0] == '\0' ? 0 : cs_read_cost(&costs, bound),
            .kind = cell_or(arena, row, columns[KIND], usual_kind),
            .source = cell_or(arena, row, columns[SOURCE], NULL)};
        CS_PUSH(arena, list,
                (cs_listed_value){cell_or(arena, row, columns[FILE_NAME], ""),
                                  cs_reading_key(arena, given.options), row->line, published});
    }
    cs_check_decimal_marks(&costs);
    return list;
}
