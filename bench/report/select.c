#include "report/select.h"

#include "base/error.h"
#include "system/text.h"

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
        cs_fail(arena, CS_ERROR_INTERNAL, "a SELECT has %d columns, but the first had %d", columns,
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

cs_table cs_select_sql(cs_arena *arena, cs_database *database, const char *sql,
                       cs_bindings bindings) {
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

void cs_prepare_scripts(cs_arena *arena, cs_database *database) {
    cs_sql_script(database, "BEGIN");
    cs_sql_script(database, cs_resource_text(arena, "scripts/samples.sql"));
}

typedef struct script_run {
    cs_arena *kept;
    cs_database *database;
    binder values;
    cs_table table;
    const char *sql;
} script_run;

static void run_part(cs_arena *arena, void *data) {
    script_run *const run = data;
    for (cs_statement *statement;
         (statement = cs_sql_next(arena, run->database, &run->sql)) != NULL;) {
        bind_parameters(arena, statement, &run->values);
        append_rows(run->kept, statement, &run->table);
    }
}

cs_table cs_select_script(cs_arena *arena, cs_database *database, const cs_script *script,
                          cs_bindings bindings) {
    script_run run = {.kept = arena,
                      .database = database,
                      .values = {bindings, .used = CS_NEW(arena, bool, bindings.count)},
                      .table = {.title = script->title, .caption = script->caption}};
    cs_sql_script(database, "SAVEPOINT script");
    for (int32_t i = 0; i < script->parts.count; i++) {
        const cs_resource *const part = script->parts.items[i];
        run.sql = part->text;
        cs_error error;
        if (cs_try(arena, run_part, &run, &error) != CS_OK) {
            cs_fail_at(arena, error.code, error.file, 0, "%s (in %s)", error.cause, part->path);
        }
    }
    cs_sql_script(database, "ROLLBACK TO script; RELEASE script");
    refuse_unused(arena, &run.values);
    return run.table;
}
