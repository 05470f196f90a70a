#include "base/error.h"
#include "cli/help.h"
#include "cli/messages.h"
#include "report/formats.h"
#include "report/select.h"
#include "store/database.h"

#include <string.h>

typedef enum table_format { ALIGNED, CSV, JSON, MARKDOWN, LATEX } table_format;

static cs_table_writer *const writers[] = {
    [ALIGNED] = cs_write_aligned,   [CSV] = cs_write_csv,     [JSON] = cs_write_json,
    [MARKDOWN] = cs_write_markdown, [LATEX] = cs_write_latex,
};

typedef struct query_flags {
    table_format format;
} query_flags;

static const cs_setting flag_table[] = {
    {"format", "table|csv|json|markdown|latex", CS_SETTING_CHOICE, offsetof(query_flags, format),
     "table", 0, 0, "how to print the rows"},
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
    const char *const query =
        strcmp(call->operands[1], "-") == 0 ? read_standard_input(arena) : call->operands[1];
    const cs_bindings bindings = {call->operands + 2, call->operand_count - 2};
    cs_database *const database = cs_database_open(arena, call->operands[0], CS_ACCESS_READ);
    cs_table table;
    if (is_name(query)) {
        const cs_script *const script = cs_find_script(arena, query);
        cs_prepare_scripts(arena, database);
        table = cs_select_script(arena, database, script, bindings);
    } else {
        table = cs_select_sql(arena, database, query, bindings);
    }
    cs_note_if_any(cs_builds_notice(arena, database));
    writers[flags->format](arena, &table, stdout);
}

static void list_names(cs_arena *arena, const cs_invocation *call) {
    (void)call;
    static const char *const headings[CS_SCRIPT_KINDS] = {
        [CS_SCRIPT_QUERY] = "Named queries",
        [CS_SCRIPT_TABLE] = "The tables of a report",
        [CS_SCRIPT_FIGURE] = "The data of its figures",
    };
    for (cs_script_kind kind = 0; kind < CS_SCRIPT_KINDS; kind++) {
        printf("\n%s:\n", headings[kind]);
        const cs_scripts scripts = cs_list_scripts(arena, kind);
        for (int32_t i = 0; i < scripts.count; i++) {
            cs_print_help_row(scripts.items[i].name, scripts.items[i].title);
        }
    }
}

const cs_command cs_query_command = {
    .name = "query",
    .operands = "DB NAME|SQL [name=value ...]",
    .fewest_operands = 2,
    .most_operands = CS_ANY_NUMBER,
    .summary = "ask a results database a question",
    .description = "Prints the rows of a named query, or of one SQL statement; - reads it from "
                   "standard input. Each name=value gives the parameter :name its value. A query "
                   "cannot write, to the database or anywhere else.",
    .flags = flag_table,
    .flags_size = sizeof(query_flags),
    .run = run,
    .more_help = list_names,
};
