/* What the files of this folder share. */
#ifndef CS_STORE_SQLITE_CONNECTION_H
#define CS_STORE_SQLITE_CONNECTION_H

#include "store/sqlite/sql.h"

#include <sqlite3.h>

struct cs_statement {
    cs_database *database;
    sqlite3_stmt *handle;
};

typedef struct cs_kept_statement {
    const char *sql;
    cs_statement *statement;
} cs_kept_statement;

struct cs_database {
    cs_arena *arena;
    const char *path;
    const char *file; /* the path as SQLite is given it */
    cs_access access;
    sqlite3 *handle;
    bool writes_ahead;
    CS_VECTOR(cs_kept_statement) kept;
};

/* Fails with the connection's latest error. */
_Noreturn void cs_sql_fail(const cs_database *database);

/* Returns an SQLite result code. */
int cs_sql_add_functions(sqlite3 *handle);

#endif
