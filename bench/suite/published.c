#include "suite/published.h"

#include "io/table.h"
#include "io/values.h"
#include "store/configuration.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef enum column { FILE_NAME, VALUE, OPTIONS, KIND, SOURCE, COLUMN_COUNT } column;

static const char *const column_names[COLUMN_COUNT] = {"file", "value", "options", "kind",
                                                       "source"};

typedef struct listed_value {
    const char *file, *reading;
    int64_t line;
    cs_published_value published;
} listed_value;

typedef CS_VECTOR(listed_value) listed_values;

/* The format does not change the instance, so it is no part of what must agree. */
static const char *reading_of(cs_arena *arena, cs_options *options) {
    options->format = CS_FORMAT_DETECT;
    return cs_settings_json(arena, cs_read_settings, options);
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

static void read_header(cs_table *table, int32_t columns[COLUMN_COUNT]) {
    /* A title may stand above it. */
    for (int32_t tries = 0; tries < 2 && cs_next_row(table, 0); tries++) {
        for (int32_t wanted = 0; wanted < COLUMN_COUNT; wanted++) {
            columns[wanted] = table->row.fields.count - 1;
            while (columns[wanted] != CS_NONE &&
                   !cs_same_word(cs_cell(&table->row, columns[wanted]), column_names[wanted])) {
                columns[wanted]--;
            }
        }
        if (columns[FILE_NAME] != CS_NONE && columns[VALUE] != CS_NONE) {
            return;
        }
    }
    CS_REFUSE_AT(table->lines, 1, "the header must name the columns file and value");
}

static const char *cell_or(cs_arena *arena, const cs_row *row, int32_t at, const char *otherwise) {
    return cs_cell(row, at)[0] == '\0' ? otherwise : cs_printf(arena, "%s", cs_cell(row, at));
}

static listed_values read_list(cs_arena *arena, const char *path) {
    cs_table table = cs_table_of(cs_lines_of(arena, cs_source_open(arena, path)), 2);
    int32_t columns[COLUMN_COUNT];
    read_header(&table, columns);
    const int32_t width = table.row.fields.count;
    cs_costs costs = cs_costs_of(table.lines, table.separator);
    listed_values list = {0};
    while (cs_next_row(&table, 0)) {
        const cs_row *const row = &table.row;
        if (table.row_is_marked) {
            continue;
        }
        if (row->fields.count > width) {
            CS_REFUSE(table.lines, "the row has more fields than the header");
        }
        option_text given = {cs_cell(row, columns[OPTIONS]), arena, cs_default_options(arena)};
        cs_error error;
        if (cs_try(arena, read_options, &given, &error) != CS_OK) {
            CS_REFUSE(table.lines, "%s", error.cause);
        }
        const cs_published_value published = {
            .value = cs_read_cost(&costs, cs_cell(row, columns[VALUE])),
            .kind = cell_or(arena, row, columns[KIND], "best-known"),
            .source = cell_or(arena, row, columns[SOURCE], NULL)};
        CS_PUSH(arena, list,
                (listed_value){cell_or(arena, row, columns[FILE_NAME], ""),
                               reading_of(arena, given.options), row->line, published});
    }
    cs_check_decimal_marks(&costs);
    return list;
}

static bool path_ends_with(const char *path, const char *tail) {
    tail += strncmp(tail, "./", 2) == 0 ? 2 : 0;
    const size_t length = strlen(path);
    const size_t rest = length - strlen(tail);
    return strlen(tail) <= length && strcmp(path + rest, tail) == 0 &&
           (rest == 0 || path[rest - 1] == '/');
}

static const listed_value *find_value(cs_arena *arena, const cs_suite *suite, listed_values list,
                                      const cs_planned_instance *instance) {
    cs_arena *const scratch = cs_arena_new(arena);
    const char *const path = cs_printf(scratch, "%s%s", suite->directory, instance->file);
    const char *const reading =
        reading_of(scratch, cs_options_from_json(scratch, instance->parameters));
    const listed_value *found = NULL;
    for (int32_t i = 0; i < list.count; i++) {
        const listed_value *const row = &list.items[i];
        if (!path_ends_with(path, row->file) || strcmp(row->reading, reading) != 0) {
            continue;
        }
        if (found != NULL && found->published.value != row->published.value) {
            cs_fail_at(arena, CS_ERROR_INPUT, cs_suite_path(arena, suite, suite->published),
                       row->line, "line %" PRId64 " gives %s another value", found->line,
                       instance->file);
        }
        found = row;
    }
    cs_arena_free(scratch);
    return found;
}

void cs_plan_published(cs_arena *arena, cs_plan *plan, const cs_suite *suite) {
    const char *const path = cs_suite_path(arena, suite, suite->published);
    const listed_values list = read_list(arena, path);
    const int32_t before = plan->published.count;
    for (int32_t i = 0; i < plan->tasks.count; i++) {
        const cs_task *const task = &plan->tasks.items[i];
        if (task->suite != suite || task->instance == NULL || task->instance->family != NULL ||
            (i > 0 && task[-1].instance == task->instance)) {
            continue;
        }
        const listed_value *const row = find_value(arena, suite, list, task->instance);
        if (row != NULL) {
            CS_PUSH(arena, plan->published, row->published);
            plan->published.items[plan->published.count - 1].instance = task->instance->content;
        }
    }
    if (plan->published.count == before) {
        CS_PUSH(arena, plan->warnings,
                cs_printf(arena, "%s has no value for any file of %s", path, suite->file));
    }
}
