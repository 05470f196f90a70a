/* Writing a row by the names of its columns, so that a table may have more of them. */
#include "store/sqlite/handles.h"

#include <string.h>

const char *cs_sql_name(cs_arena *arena, const char *name) {
    const int size = 2 * (int)strlen(name) + 3;
    return sqlite3_snprintf(size, CS_NEW(arena, char, size), "\"%w\"", name);
}

const char *cs_sql_names(cs_arena *arena, cs_texts names) {
    const char *list = "";
    for (int32_t i = 0; i < names.count; i++) {
        list =
            cs_printf(arena, "%s%s%s", list, i > 0 ? ", " : "", cs_sql_name(arena, names.items[i]));
    }
    return list;
}

static const char *marks(cs_arena *arena, size_t first, size_t last) {
    const char *list = cs_printf(arena, "?%zu", first);
    for (size_t i = first + 1; i <= last; i++) {
        list = cs_printf(arena, "%s, ?%zu", list, i);
    }
    return list;
}

static const char *insertion(cs_database *database, cs_insertion wanted, size_t count) {
    for (int32_t i = 0; i < database->insertions.count; i++) {
        const cs_insertion known = database->insertions.items[i];
        if (known.replaces == wanted.replaces && strcmp(known.table, wanted.table) == 0 &&
            strcmp(known.columns, wanted.columns) == 0) {
            return known.sql;
        }
    }
    cs_arena *const arena = database->arena;
    wanted.table = cs_printf(arena, "%s", wanted.table);
    wanted.columns = cs_printf(arena, "%s", wanted.columns);
    wanted.sql = cs_printf(arena, "INSERT INTO %s (%s) VALUES (%s)", wanted.table, wanted.columns,
                           marks(arena, 1, count));
    if (wanted.replaces) {
        const int key = (int)strcspn(wanted.columns, ",");
        wanted.sql =
            cs_printf(arena, "%s ON CONFLICT (%.*s) DO UPDATE SET (%s) = (%s)", wanted.sql, key,
                      wanted.columns, wanted.columns + key + 1, marks(arena, 2, count));
    }
    CS_PUSH(arena, database->insertions, wanted);
    return wanted.sql;
}

void cs_sql_insert(cs_database *database, const char *table, const char *columns,
                   const cs_value *values, size_t count) {
    const cs_insertion wanted = {table, columns, .replaces = false};
    cs_sql_run(database, insertion(database, wanted, count), values, count);
}

cs_value cs_sql_put(cs_database *database, const char *table, const char *columns,
                    const cs_value *values, size_t count) {
    const cs_insertion wanted = {table, columns, .replaces = true};
    cs_sql_run(database, insertion(database, wanted, count), values, count);
    return values[0].kind == CS_VALUE_NULL
               ? cs_sql_integer(sqlite3_last_insert_rowid(database->handle))
               : values[0];
}
