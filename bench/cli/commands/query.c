#include "cli/help.h"
#include "cli/messages.h"
#include "internal.h"
#include "report/formats.h"
#include "report/names.h"
#include "store/database.h"

#include <string.h>

typedef enum table_format { ALIGNED, CSV, JSON, MARKDOWN, LATEX } table_format;

static cs_table_writer *const writers[] = {
    [ALIGNED] = cs_write_aligned,   [CSV] = cs_write_csv,     [JSON] = cs_write_json,
    [MARKDOWN] = cs_write_markdown, [LATEX] = cs_write_latex,
};

typedef struct query_flags {
    table_format format;
    const char *where, *scripts;
    bool sql;
} query_flags;

static const cs_setting flag_table[] = {
    {"format", "table|csv|json|markdown|latex", CS_SETTING_CHOICE, offsetof(query_flags, format),
     "table", 0, 0, "how to print the rows"},
    {"where", "SQL", CS_SETTING_TEXT, offsetof(query_flags, where), NULL, 0, 0,
     "see only the runs that meet this condition, as report does"},
    {"scripts", "DIR", CS_SETTING_TEXT, offsetof(query_flags, scripts), NULL, 0, 0,
     "a folder of your own scripts, as for report"},
    {"sql", NULL, CS_SETTING_FLAG, offsetof(query_flags, sql), NULL, 0, 0,
     "print the SQL behind a name instead of its rows"},
    {0},
};

static const char *read_standard_input(cs_arena *arena) {
    CS_VECTOR(char) text = {0};
    for (int byte = getchar(); byte != EOF; byte = getchar()) {
        if (byte == '\0') {
            cs_fail_at(arena, CS_ERROR_INPUT, "standard input", 0, "SQL must be UTF-8 text");
        }
        CS_PUSH(arena, text, (char)byte);
    }
    CS_PUSH(arena, text, '\0');
    return text.items;
}

/* No statement that gives rows is a single word. */
static bool is_name(const char *query) {
    return query[0] != '\0' && strpbrk(query, " \t\r\n(*;'\"") == NULL;
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const query_flags *const flags = call->flags;
    const char *query = call->operands[1];
    if (query != NULL && strcmp(query, "-") == 0) {
        query = read_standard_input(arena);
    }
    if (flags->sql && (query == NULL || !is_name(query) || call->operand_count > 2)) {
        cs_fail(arena, CS_ERROR_USAGE, "--sql prints the SQL behind a name: query DB NAME --sql");
    }
    cs_database *const database = cs_database_open(arena, call->operands[0], CS_ACCESS_READ);
    cs_selector *const selector = cs_open_selector(arena, database, flags->scripts, flags->where);
    if (query == NULL) {
        const cs_table names = cs_list_names(arena, selector);
        writers[flags->format](arena, &names, stdout);
        return;
    }
    if (flags->sql) {
        cs_write_named_sql(arena, selector, cs_find_name(arena, selector, query), stdout);
        return;
    }
    const cs_bindings bindings = {call->operands + 2, call->operand_count - 2};
    const cs_table table =
        is_name(query)
            ? cs_select_named(arena, selector, cs_find_name(arena, selector, query), bindings)
            : cs_select_sql(arena, selector, query, bindings);
    cs_note_if_any(selector->builds_notice);
    writers[flags->format](arena, &table, stdout);
}

static void list_names(cs_arena *arena, const cs_invocation *call) {
    (void)call;
    static const char *const headings[CS_SCRIPT_KINDS] = {
        [CS_SCRIPT_QUERY] = "Named queries",
        [CS_SCRIPT_TABLE] = "The tables of a report",
        [CS_SCRIPT_FIGURE] = "The data of its figures",
    };
    const cs_catalogue *const catalogue = cs_open_catalogue(arena, NULL);
    for (int32_t i = 0; i < catalogue->scripts.count; i++) {
        const cs_script *const script = &catalogue->scripts.items[i];
        if (i == 0 || script->kind != script[-1].kind) {
            printf("\n%s:\n", headings[script->kind]);
        }
        cs_print_help_row(script->name, script->title);
    }
}

const cs_command cs_query_command = {
    .name = "query",
    .operands = "DB [NAME|SQL [name=value ...]]",
    .fewest_operands = 1,
    .most_operands = CS_ANY_NUMBER,
    .summary = "ask a results database a question",
    .description = "Prints the rows of a named query, or of one SQL statement; - reads it from "
                   "standard input. With neither, it lists every name, among them those of the "
                   "samples that tables and figures select from. Each name=value gives the "
                   "parameter :name its value. A query "
                   "cannot write, to the database or anywhere else.",
    .flags = flag_table,
    .flags_size = sizeof(query_flags),
    .run = run,
    .more_help = list_names,
};
