/* Preparing statements, binding their values and reading their rows; transactions. */
#include "store/sqlite/handles.h"

#include "internal.h"
#include "util/printable.h"
#include "util/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void finalize(void *resource) {
    sqlite3_finalize(((const cs_statement *)resource)->handle);
}

cs_statement *cs_sql_next(cs_arena *arena, cs_database *database, const char **sql) {
    cs_statement *const statement = CS_NEW(arena, cs_statement, 1);
    statement->database = database;
    cs_defer(arena, finalize, statement);
    while (statement->handle == NULL && **sql != '\0') {
        if (sqlite3_prepare_v2(database->handle, *sql, -1, &statement->handle, sql) != SQLITE_OK) {
            cs_sql_fail(database);
        }
    }
    return statement->handle == NULL ? NULL : statement;
}

/* A file's name or a solver's last words may be any bytes, but other programs read only UTF-8. */
static int bind_text(sqlite3_stmt *handle, int parameter, const char *text,
                     sqlite3_destructor_type life) {
    if (text == NULL || cs_is_utf8(text)) {
        return sqlite3_bind_text(handle, parameter, text, -1, life);
    }
    char *const escaped = malloc(CS_ESCAPE_LENGTH * strlen(text) + 1);
    if (escaped == NULL) {
        return SQLITE_NOMEM;
    }
    cs_escape_unprintable(escaped, text);
    return sqlite3_bind_text(handle, parameter, escaped, -1, free);
}

static int bind(sqlite3_stmt *handle, int parameter, cs_value value, sqlite3_destructor_type life) {
    switch (value.kind) {
    case CS_VALUE_INTEGER:
        return sqlite3_bind_int64(handle, parameter, value.integer);
    case CS_VALUE_REAL:
        return sqlite3_bind_double(handle, parameter, value.real);
    case CS_VALUE_TEXT:
        return bind_text(handle, parameter, value.bytes, life);
    case CS_VALUE_BLOB:
        return sqlite3_bind_blob64(handle, parameter, value.bytes, value.size, life);
    case CS_VALUE_NULL:
        break;
    }
    return sqlite3_bind_null(handle, parameter);
}

void cs_sql_bind(cs_statement *statement, int32_t parameter, cs_value value) {
    if (bind(statement->handle, parameter, value, SQLITE_TRANSIENT) != SQLITE_OK) {
        cs_sql_fail(statement->database);
    }
}

bool cs_sql_step(cs_statement *statement) {
    const int code = sqlite3_step(statement->handle);
    if (code != SQLITE_ROW && code != SQLITE_DONE) {
        sqlite3_reset(statement->handle);
        cs_sql_fail(statement->database);
    }
    return code == SQLITE_ROW;
}

void cs_sql_script(cs_database *database, const char *sql) {
    if (sqlite3_exec(database->handle, sql, NULL, NULL, NULL) != SQLITE_OK) {
        cs_sql_fail(database);
    }
}

/* From the back: the rows of a log, which are the most, are written by the latest statements. */
static cs_statement *kept_statement(cs_database *database, const char *sql) {
    for (int32_t i = database->kept.count - 1; i >= 0; i--) {
        if (database->kept.items[i].sql == sql) {
            return database->kept.items[i].statement;
        }
    }
    cs_statement *const statement = cs_sql_select(database->arena, database, sql, CS_NO_VALUES);
    CS_PUSH(database->arena, database->kept, (cs_kept_statement){sql, statement});
    return statement;
}

int64_t cs_sql_run(cs_database *database, const char *sql, const cs_value *values, size_t count) {
    cs_statement *const statement = kept_statement(database, sql);
    for (size_t i = 0; i < count; i++) {
        if (bind(statement->handle, (int)i + 1, values[i], SQLITE_STATIC) != SQLITE_OK) {
            cs_sql_fail(database);
        }
    }
    const int64_t first = cs_sql_step(statement) ? cs_column_integer(statement, 0) : CS_NONE;
    if (sqlite3_reset(statement->handle) != SQLITE_OK) {
        cs_sql_fail(database);
    }
    return first;
}

cs_statement *cs_sql_select(cs_arena *arena, cs_database *database, const char *sql,
                            const cs_value *values, size_t count) {
    cs_statement *const statement = cs_sql_next(arena, database, &sql);
    CS_ENSURE(arena, statement != NULL);
    for (size_t i = 0; i < count; i++) {
        cs_sql_bind(statement, (int32_t)i + 1, values[i]);
    }
    return statement;
}

cs_texts cs_sql_texts(cs_arena *arena, cs_database *database, const char *sql,
                      const cs_value *values, size_t count) {
    cs_statement *const row = cs_sql_select(arena, database, sql, values, count);
    cs_texts texts = {0};
    while (cs_sql_step(row)) {
        CS_PUSH(arena, texts, cs_column_text(arena, row, 0));
    }
    return texts;
}

static void commit(cs_arena *arena, void *database) {
    (void)arena;
    cs_sql_run(database, "COMMIT", CS_NO_VALUES);
}

void cs_sql_transaction(cs_database *database, cs_body *body, void *data) {
    cs_sql_run(database, "BEGIN IMMEDIATE", CS_NO_VALUES);
    cs_error error;
    if (cs_try(database->arena, body, data, &error) != CS_OK ||
        cs_try(database->arena, commit, database, &error) != CS_OK) {
        sqlite3_exec(database->handle, "ROLLBACK", NULL, NULL, NULL);
        cs_raise(database->arena, &error);
    }
    cs_sql_checkpoint_if_due(database);
}

bool cs_sql_writes(const cs_statement *statement) {
    return !sqlite3_stmt_readonly(statement->handle);
}

int32_t cs_sql_parameter_count(const cs_statement *statement) {
    return sqlite3_bind_parameter_count(statement->handle);
}

const char *cs_sql_parameter_name(const cs_statement *statement, int32_t parameter) {
    return sqlite3_bind_parameter_name(statement->handle, parameter);
}

int32_t cs_column_count(const cs_statement *statement) {
    return sqlite3_column_count(statement->handle);
}

const char *cs_column_name(const cs_statement *statement, int32_t column) {
    const char *const name = sqlite3_column_name(statement->handle, column);
    if (name == NULL) {
        cs_sql_fail(statement->database);
    }
    return name;
}

static cs_value bytes_of(const cs_statement *statement, int32_t column, cs_value_kind kind) {
    const char *const bytes = (const char *)sqlite3_column_text(statement->handle, column);
    if (bytes == NULL && sqlite3_errcode(statement->database->handle) == SQLITE_NOMEM) {
        cs_sql_fail(statement->database);
    }
    return (cs_value){kind, .bytes = bytes == NULL ? "" : bytes,
                      .size = (size_t)sqlite3_column_bytes(statement->handle, column)};
}

cs_value cs_column(const cs_statement *statement, int32_t column) {
    switch (sqlite3_column_type(statement->handle, column)) {
    case SQLITE_INTEGER:
        return cs_sql_integer(sqlite3_column_int64(statement->handle, column));
    case SQLITE_FLOAT:
        return cs_sql_real(sqlite3_column_double(statement->handle, column));
    case SQLITE_TEXT:
        return bytes_of(statement, column, CS_VALUE_TEXT);
    case SQLITE_BLOB:
        return bytes_of(statement, column, CS_VALUE_BLOB);
    default:
        return (cs_value){.kind = CS_VALUE_NULL};
    }
}

static bool is_null(const cs_statement *statement, int32_t column) {
    return sqlite3_column_type(statement->handle, column) == SQLITE_NULL;
}

int64_t cs_column_integer(const cs_statement *statement, int32_t column) {
    return is_null(statement, column) ? CS_NONE : sqlite3_column_int64(statement->handle, column);
}

double cs_column_real(const cs_statement *statement, int32_t column) {
    return is_null(statement, column) ? (double)NAN
                                      : sqlite3_column_double(statement->handle, column);
}

char *cs_column_text(cs_arena *arena, const cs_statement *statement, int32_t column) {
    return is_null(statement, column)
               ? NULL
               : cs_printf(arena, "%s", bytes_of(statement, column, CS_VALUE_TEXT).bytes);
}
