#include "store/sqlite/memory.h"

#include "store/sqlite/connection.h"

static void close_connection(void *database) {
    sqlite3_close_v2(((const cs_database *)database)->handle);
}

cs_database *cs_sql_open_in_memory(cs_arena *arena, const char *name) {
    cs_database *const database = CS_NEW(arena, cs_database, 1);
    *database = (cs_database){arena, name, ":memory:", .access = CS_ACCESS_WRITE};
    cs_defer(arena, close_connection, database);
    if (sqlite3_open(database->file, &database->handle) != SQLITE_OK) {
        cs_sql_fail(database);
    }
    return database;
}
