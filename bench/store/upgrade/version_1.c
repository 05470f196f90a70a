#include "store/upgrade/version_1.h"

#include "store/schema.h"
#include "store/upgrade/definitions.h"
#include "util/text.h"

#include <inttypes.h>
#include <string.h>

void cs_drop_strict(cs_arena *arena, cs_database *database, cs_database *release) {
    const cs_texts tables = cs_sql_texts(
        arena, release, "SELECT name FROM sqlite_master WHERE type = 'table'", CS_NO_VALUES);
    for (int32_t i = 0; i < tables.count; i++) {
        const char *const sql = cs_definition(arena, database, tables.items[i]);
        if (sql != NULL) {
            cs_sql_run(database,
                       "UPDATE sqlite_master SET sql = replace(replace(?, ') STRICT,', ')'), "
                       "') STRICT', ')') WHERE name = ?",
                       CS_WITH(cs_sql_text(cs_with_blob_for_any(arena, sql)),
                               cs_sql_text(tables.items[i])));
        }
    }
    /* SQLite reads the definitions again when their counter has moved. */
    const int64_t counter = cs_sql_run(database, "PRAGMA schema_version", CS_NO_VALUES);
    cs_sql_script(database,
                  cs_printf(arena,
                            "PRAGMA schema_version = %" PRId64 "; SELECT 1 FROM sqlite_master",
                            counter + 1));
}

/* Bound as text, a value is escaped. */
static void escape_column(cs_arena *arena, cs_database *database, const char *table,
                          const char *column) {
    const cs_texts texts =
        cs_sql_texts(arena, database,
                     cs_printf(arena, "SELECT DISTINCT %s FROM %s WHERE %s GLOB '*[^ -~]*'", column,
                               table, column),
                     CS_NO_VALUES);
    const char *const update =
        cs_printf(arena, "UPDATE %s SET %s = ? WHERE %s = CAST(? AS TEXT)", table, column, column);
    for (int32_t i = 0; i < texts.count; i++) {
        const char *const text = texts.items[i];
        if (!cs_is_utf8(text)) {
            cs_sql_step(cs_sql_select(arena, database, update,
                                      CS_WITH(cs_sql_text(text), cs_sql_blob(text, strlen(text)))));
        }
    }
}

/* The tables of a run's log, which are the long ones, hold no text of the user's. */
void cs_escape_texts(cs_arena *arena, cs_database *database, cs_database *release) {
    cs_statement *const row = cs_sql_select(
        arena, release,
        "SELECT owner.name, col.name FROM sqlite_master AS owner, pragma_table_info(owner.name) AS "
        "col WHERE owner.type = 'table' AND col.type = 'TEXT' AND col.name <> 'solution' "
        "AND 'run_id' NOT IN (SELECT name FROM pragma_table_info(owner.name))",
        CS_NO_VALUES);
    while (cs_sql_step(row)) {
        escape_column(arena, database, cs_column(row, 0).bytes, cs_column(row, 1).bytes);
    }
}
