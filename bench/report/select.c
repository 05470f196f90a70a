#include "report/select.h"

#include "internal.h"
#include "store/annotations.h"
#include "store/database.h"
#include "util/text.h"

#include <string.h>

static const char *hexadecimal(cs_arena *arena, const char *bytes, size_t size) {
    char *const text = CS_NEW(arena, char, 2 * (int64_t)size + 1);
    for (size_t i = 0; i < size; i++) {
        snprintf(text + 2 * i, 3, "%02x", (unsigned char)bytes[i]);
    }
    return text;
}

static cs_cell cell_of(cs_arena *arena, cs_value value) {
    switch (value.kind) {
    case CS_VALUE_INTEGER:
        return (cs_cell){CS_CELL_INTEGER, {.integer = value.integer}};
    case CS_VALUE_REAL:
        return (cs_cell){CS_CELL_REAL, {.real = value.real}};
    case CS_VALUE_TEXT:
        return (cs_cell){CS_CELL_TEXT, {.text = cs_valid_text(arena, value.bytes)}};
    case CS_VALUE_BLOB:
        return (cs_cell){CS_CELL_TEXT, {.text = hexadecimal(arena, value.bytes, value.size)}};
    default:
        return (cs_cell){.kind = CS_CELL_NULL};
    }
}

static void append_rows(cs_arena *arena, cs_statement *statement, cs_table *table) {
    const int32_t columns = cs_column_count(statement);
    if (table->columns.count == 0) {
        for (int32_t column = 0; column < columns; column++) {
            CS_PUSH(arena, table->columns, cs_valid_text(arena, cs_column_name(statement, column)));
        }
    } else if (columns != 0 && columns != table->columns.count) {
        cs_fail(arena, CS_ERROR_USAGE, "a SELECT has %d columns, but the first had %d", columns,
                table->columns.count);
    }
    while (cs_sql_step(statement)) {
        for (int32_t column = 0; column < columns; column++) {
            CS_PUSH(arena, table->cells, cell_of(arena, cs_column(statement, column)));
        }
    }
}

typedef struct binder {
    cs_bindings bindings;
    bool *used;
    bool all_needed;
} binder;

static cs_value value_of(const char *text) {
    int64_t integer;
    double real;
    return cs_parse_integer(text, &integer) ? cs_sql_integer(integer)
           : cs_parse_number(text, &real)   ? cs_sql_real(real)
                                            : cs_sql_text(text);
}

static void bind_parameters(cs_arena *arena, cs_statement *statement, const binder *values) {
    for (int32_t parameter = 1; parameter <= cs_sql_parameter_count(statement); parameter++) {
        const char *const name = cs_sql_parameter_name(statement, parameter);
        if (name == NULL) {
            cs_fail(arena, CS_ERROR_USAGE, "write a parameter as :name, not as ?");
        }
        const char *const prefix = cs_printf(arena, "%s=", name + 1);
        bool bound = false;
        for (int32_t i = 0; i < values->bindings.count; i++) {
            const char *const word = values->bindings.words[i];
            if (strncmp(word, prefix, strlen(prefix)) == 0) {
                cs_sql_bind(statement, parameter, value_of(word + strlen(prefix)));
                bound = values->used[i] = true;
            }
        }
        if (!bound && values->all_needed) {
            cs_fail(arena, CS_ERROR_USAGE, "the query needs %sVALUE", prefix);
        }
    }
}

static void refuse_unused(cs_arena *arena, const binder *values) {
    for (int32_t i = 0; i < values->bindings.count; i++) {
        if (!values->used[i]) {
            cs_fail(arena, CS_ERROR_USAGE,
                    "'%s' sets no parameter of the query; SQL goes in quotes, as one argument",
                    values->bindings.words[i]);
        }
    }
}

static const char *narrowing(cs_arena *arena, const char *where) {
    return cs_printf(
        arena, "CREATE TEMP TABLE results AS SELECT * FROM main.results WHERE (\n%s\n);\n", where);
}

static void narrow(cs_arena *arena, void *data) {
    const cs_selector *const selector = data;
    const char *sql = narrowing(arena, selector->where);
    cs_statement *const statement = cs_sql_next(arena, selector->database, &sql);
    if (sql[strspn(sql, "\n")] != '\0' || cs_sql_parameter_count(statement) > 0) {
        cs_fail(arena, CS_ERROR_USAGE, "it must be one condition, without parameters");
    }
    cs_sql_step(statement);
    if (cs_sql_run(selector->database, "SELECT count(*) FROM temp.results", CS_NO_VALUES) == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "no run meets the condition");
    }
    cs_sql_script(selector->database, cs_resource_text(arena, "bench/report/filter.sql"));
}

cs_selector *cs_open_selector(cs_arena *arena, cs_database *database, const char *scripts,
                              const char *where) {
    cs_selector *const selector = CS_NEW(arena, cs_selector, 1);
    cs_sql_script(database, "BEGIN");
    *selector = (cs_selector){database, cs_open_catalogue(arena, scripts), where,
                              .builds_notice = cs_builds_notice(arena, database),
                              .must_hide = scripts == NULL};
    cs_error error;
    if (where != NULL && cs_try(arena, narrow, selector, &error) != CS_OK) {
        cs_fail_at(arena, error.code, cs_sql_path(database), 0, "--where: %s", error.cause);
    }
    return selector;
}

typedef struct script_run {
    cs_arena *kept;
    cs_database *database;
    binder values;
    cs_table table;
    const char *sql; /* from the statement that is being run */
} script_run;

static void run_statements(cs_arena *arena, void *data) {
    script_run *const run = data;
    const char *rest = run->sql;
    for (cs_statement *statement; (statement = cs_sql_next(arena, run->database, &rest)) != NULL;
         run->sql = rest) {
        bind_parameters(arena, statement, &run->values);
        append_rows(run->kept, statement, &run->table);
    }
}

/* The line on which the statement at `sql` starts, past any comments. */
static int64_t line_of(const char *text, const char *sql) {
    for (sql += strspn(sql, " \t\n"); strncmp(sql, "--", 2) == 0; sql += strspn(sql, " \t\n")) {
        sql += strcspn(sql, "\n");
    }
    int64_t line = 1;
    for (; text < sql; text++) {
        line += *text == '\n';
    }
    return line;
}

static void run_file(script_run *run, const cs_resource *file) {
    run->sql = file->text;
    cs_error error;
    if (cs_try(run->kept, run_statements, run, &error) == CS_OK) {
        return;
    }
    if (error.code != CS_ERROR_USAGE) {
        cs_raise(run->kept, &error);
    }
    cs_fail_at(run->kept, error.code, file->path, line_of(file->text, run->sql), "%s", error.cause);
}

static void make_samples(cs_arena *arena, cs_selector *selector) {
    const cs_script_parts samples = selector->catalogue->samples;
    for (int32_t i = 0; i < samples.count && !selector->has_samples; i++) {
        run_file(&(script_run){.kept = arena, .database = selector->database}, samples.items[i]);
    }
    selector->has_samples = true;
}

static void prepare_only(cs_arena *arena, void *data) {
    script_run *const run = data;
    cs_sql_next(arena, run->database, &run->sql);
}

cs_table cs_select_sql(cs_arena *arena, cs_selector *selector, const char *sql,
                       cs_bindings bindings) {
    cs_database *const database = selector->database;
    cs_error error;
    if (cs_try(arena, prepare_only, &(script_run){.database = database, .sql = sql}, &error) !=
            CS_OK &&
        strstr(error.cause, "no such table") != NULL) {
        make_samples(arena, selector);
    }
    cs_statement *const statement = cs_sql_next(arena, database, &sql);
    if (statement == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "the query is empty");
    }
    if (cs_sql_writes(statement) || cs_column_count(statement) == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "a query cannot write: the database is opened read-only");
    }
    if (cs_sql_next(arena, database, &sql) != NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "a query is one statement, and cannot write");
    }
    const binder values = {bindings, CS_NEW(arena, bool, bindings.count), .all_needed = true};
    bind_parameters(arena, statement, &values);
    refuse_unused(arena, &values);
    cs_table table = {0};
    append_rows(arena, statement, &table);
    return table;
}

static const char *with_sentence(cs_arena *arena, const char *text, const char *sentence) {
    return cs_printf(arena, "%s%s%s", text, text[0] == '\0' ? "" : " ", sentence);
}

/* Once the script has run. A user's own samples.sql may have no table of remarks. */
static const char *caption_of(cs_arena *arena, cs_selector *selector, const cs_script *script) {
    const char *caption = script->caption;
    if (cs_sql_run(selector->database, "SELECT 1 FROM sqlite_temp_master WHERE name = 'remarks'",
                   CS_NO_VALUES) == 1) {
        const cs_table remarks = cs_select_sql(
            arena, selector, "SELECT text || '' FROM remarks WHERE text NOTNULL ORDER BY rowid",
            (cs_bindings){0});
        for (int32_t i = 0; i < remarks.cells.count; i++) {
            caption = with_sentence(arena, caption, remarks.cells.items[i].text);
        }
    }
    return selector->where == NULL
               ? caption
               : with_sentence(arena, caption,
                               cs_printf(arena, "Filtered to the runs where %s.",
                                         cs_valid_text(arena, selector->where)));
}

void cs_abandon_script(const cs_selector *selector) {
    cs_sql_script(selector->database, "ROLLBACK TO script; RELEASE script");
}

cs_table cs_select_named(cs_arena *arena, cs_selector *selector, cs_named named,
                         cs_bindings bindings) {
    const cs_script *const script = named.script;
    const char *const all_rows =
        named.relation == NULL ? NULL : cs_printf(arena, "SELECT * FROM %s", named.relation);
    if (script == NULL) {
        return cs_select_sql(arena, selector, all_rows, bindings);
    }
    if (selector->must_hide) {
        cs_hide_added_columns(arena, selector->database);
        selector->must_hide = false;
    }
    make_samples(arena, selector);
    script_run run = {.kept = arena,
                      .database = selector->database,
                      .values = {bindings, .used = CS_NEW(arena, bool, bindings.count)},
                      .table = {.title = script->title}};
    cs_sql_script(run.database, "SAVEPOINT script");
    for (int32_t i = 0; i < script->parts.count; i++) {
        run_file(&run, script->parts.items[i]);
    }
    if (run.table.columns.count == 0) {
        cs_fail_at(arena, CS_ERROR_USAGE, script->parts.items[0]->path, 0,
                   "the script has no SELECT");
    }
    run.table.caption = caption_of(arena, selector, script);
    if (all_rows != NULL) {
        run.table = cs_select_sql(arena, selector, all_rows, (cs_bindings){0});
    }
    cs_abandon_script(selector);
    refuse_unused(arena, &run.values);
    return run.table;
}

static void write_parts(cs_script_parts parts, FILE *stream) {
    for (int32_t i = 0; i < parts.count; i++) {
        fprintf(stream, "%s\n", parts.items[i]->text);
    }
}

void cs_write_named_sql(cs_arena *arena, const cs_selector *selector, cs_named named,
                        FILE *stream) {
    if (selector->where != NULL) {
        fprintf(stream, "%s%s\n", narrowing(arena, selector->where),
                cs_resource_text(arena, "bench/report/filter.sql"));
    }
    write_parts(selector->catalogue->samples, stream);
    if (named.script != NULL) {
        write_parts(named.script->parts, stream);
    }
    if (named.relation != NULL) {
        fprintf(stream, "SELECT * FROM %s;\n", named.relation);
    }
}
