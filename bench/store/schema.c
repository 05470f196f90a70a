/* Version 1 has STRICT tables, which SQLite before 3.37 cannot even parse. Their rows are stored as
 * any table's are, and meet the checks that took STRICT's place. So the upgrade moves no row: it
 * edits the definitions, as SQLite's manual describes under ALTER TABLE. */
#include "store/schema.h"

#include "util/resources.h"
#include "util/text.h"

#include <inttypes.h>
#include <string.h>

typedef struct upgrade {
    cs_database *database;
    cs_scrutiny scrutiny;
    cs_database *model; /* empty, and of this version */
} upgrade;

typedef void object_step(cs_arena *arena, const upgrade *work, const char *name, const char *sql);

int64_t cs_schema_version(cs_database *database) {
    return cs_sql_run(database, "PRAGMA user_version", CS_NO_VALUES);
}

static void stamp(cs_arena *arena, cs_database *database) {
    cs_sql_script(database, cs_printf(arena, "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                      CS_APPLICATION_ID, CS_SCHEMA_VERSION));
}

void cs_create_schema(cs_arena *arena, cs_database *database) {
    cs_sql_script(database, cs_resource_text(arena, "bench/store/schema.sql"));
    stamp(arena, database);
}

/* Does the step for each table, index and view of the model. Then SQLite must read the definitions
 * again, which it does when their counter has moved. */
static void for_each_object(cs_arena *arena, const upgrade *work, object_step *step) {
    cs_statement *const row = cs_sql_select(
        arena, work->model, "SELECT name, sql FROM sqlite_master WHERE sql NOTNULL", CS_NO_VALUES);
    while (cs_sql_step(row)) {
        cs_arena *const scratch = cs_arena_new(arena);
        step(scratch, work, cs_column(row, 0).bytes, cs_column(row, 1).bytes);
        cs_arena_free(scratch);
    }
    const int64_t counter = cs_sql_run(work->database, "PRAGMA schema_version", CS_NO_VALUES);
    cs_sql_script(work->database,
                  cs_printf(arena,
                            "PRAGMA schema_version = %" PRId64 "; SELECT 1 FROM sqlite_master",
                            counter + 1));
}

static void drop_strict(cs_arena *arena, const upgrade *work, const char *name, const char *sql) {
    (void)arena, (void)sql;
    cs_sql_run(work->database,
               "UPDATE sqlite_master SET sql = replace(replace(sql, ') STRICT,', ')'), ') STRICT', "
               "')') WHERE name = ?",
               CS_WITH(cs_sql_text(name)));
}

static const char *columns_of(cs_arena *arena, cs_database *database, const char *name) {
    cs_statement *const row = cs_sql_select(
        arena, database, "SELECT ifnull(group_concat(name), '') FROM pragma_table_info(?)",
        CS_WITH(cs_sql_text(name)));
    return cs_sql_step(row) ? cs_column_text(arena, row, 0) : "";
}

/* A table to which the user has added a column keeps its own definition. */
static void redefine(cs_arena *arena, const upgrade *work, const char *name, const char *sql) {
    if (strcmp(columns_of(arena, work->database, name), columns_of(arena, work->model, name)) ==
        0) {
        cs_sql_run(work->database, "UPDATE sqlite_master SET sql = ? WHERE name = ?",
                   CS_WITH(cs_sql_text(sql), cs_sql_text(name)));
    }
}

static void add_if_missing(cs_arena *arena, const upgrade *work, const char *name,
                           const char *sql) {
    (void)arena;
    if (cs_sql_run(work->database, "SELECT 1 FROM sqlite_master WHERE name = ?",
                   CS_WITH(cs_sql_text(name))) != 1) {
        cs_sql_script(work->database, sql);
    }
}

/* Version 1 stored the names of files as they came. Bound as text, they are escaped. */
static void escape_column(cs_arena *arena, cs_database *database, const char *table,
                          const char *column) {
    cs_statement *const row =
        cs_sql_select(arena, database,
                      cs_printf(arena, "SELECT DISTINCT %s FROM %s WHERE %s GLOB '*[^ -~]*'",
                                column, table, column),
                      CS_NO_VALUES);
    CS_VECTOR(const char *) raw = {0};
    while (cs_sql_step(row)) {
        if (!cs_is_utf8(cs_column(row, 0).bytes)) {
            CS_PUSH(arena, raw, cs_column_text(arena, row, 0));
        }
    }
    const char *const update =
        cs_printf(arena, "UPDATE %s SET %s = ? WHERE %s = CAST(? AS TEXT)", table, column, column);
    for (int32_t i = 0; i < raw.count; i++) {
        const char *const text = raw.items[i];
        cs_sql_step(cs_sql_select(arena, database, update,
                                  CS_WITH(cs_sql_text(text), cs_sql_blob(text, strlen(text)))));
    }
}

/* The tables of a run's log, which are the long ones, hold no text of the user's. */
static void escape_texts(cs_arena *arena, const upgrade *work, const char *name, const char *sql) {
    (void)sql;
    cs_statement *const column = cs_sql_select(
        arena, work->model,
        "SELECT name FROM pragma_table_info(?1) WHERE type = 'TEXT' AND name <> 'solution' "
        "AND 'run_id' NOT IN (SELECT name FROM pragma_table_info(?1)) "
        "AND ?1 IN (SELECT name FROM sqlite_master WHERE type = 'table')",
        CS_WITH(cs_sql_text(name)));
    while (cs_sql_step(column)) {
        escape_column(arena, work->database, name, cs_column(column, 0).bytes);
    }
}

static void upgrade_from_version_1(cs_arena *arena, void *data) {
    upgrade *const work = data;
    /* Another runner may have been quicker. */
    if (cs_schema_version(work->database) != 1) {
        return;
    }
    work->model = cs_sql_open_scratch(arena, "the schema");
    cs_create_schema(arena, work->model);
    /* This also makes SQLite pass over the definitions that it cannot parse. */
    cs_sql_script(work->database, "PRAGMA writable_schema = ON");
    for_each_object(arena, work, drop_strict);
    if (work->scrutiny == CS_CHECK_PAGES) {
        cs_database_check(arena, work->database);
    }
    cs_sql_script(work->database, "ALTER TABLE instances ADD COLUMN total_cost REAL; "
                                  "ALTER TABLE published_values ADD COLUMN lower_bound REAL");
    for_each_object(arena, work, redefine);
    cs_sql_script(work->database, "PRAGMA writable_schema = OFF; PRAGMA defer_foreign_keys = ON");
    for_each_object(arena, work, add_if_missing);
    for_each_object(arena, work, escape_texts);
    stamp(arena, work->database);
}

void cs_upgrade_schema(cs_database *database, cs_scrutiny scrutiny) {
    cs_sql_transaction(database, upgrade_from_version_1,
                       &(upgrade){database, .scrutiny = scrutiny});
}
