/* What the files of this folder share. */
#ifndef CS_STORE_SQLITE_HANDLES_H
#define CS_STORE_SQLITE_HANDLES_H

#include "store/sqlite/sql.h"

#include <sqlite3.h>

/* Runners hold the lock for one run's rows; whoever holds it this long is someone else. */
enum { CS_LOCK_PATIENCE_MS = 10000 };

struct cs_statement {
    cs_database *database;
    sqlite3_stmt *handle;
};

typedef struct cs_kept_statement {
    const char *sql;
    cs_statement *statement;
} cs_kept_statement;

typedef struct cs_insertion {
    const char *table, *columns, *sql;
    bool replaces;
} cs_insertion;

struct cs_database {
    cs_arena *arena;
    const char *path;
    const char *file; /* the path as SQLite is given it */
    cs_access access;
    sqlite3 *handle;
    bool writes_ahead, log_is_long;
    CS_VECTOR(cs_kept_statement) kept;
    CS_VECTOR(cs_insertion) insertions;
};

/* Fails with the connection's latest error. */
_Noreturn void cs_sql_fail(const cs_database *database);

_Noreturn void cs_sql_refuse(const cs_database *database, cs_code code, const char *cause,
                             const char *detail);

/* Makes a file readable that was left with a write-ahead log where no log can be mapped. */
void cs_sql_fold_unusable_log(const char *file);

/* In place of SQLite's automatic checkpoints. The second is called between transactions. */
void cs_sql_take_over_checkpoints(cs_database *database);
void cs_sql_checkpoint_if_due(cs_database *database);

/* Folds the write-ahead log in, if this is the last of the connections that write ahead. */
void cs_sql_close(const cs_database *database);

/* Return an SQLite result code. */
int cs_sql_add_functions(sqlite3 *handle);
int cs_sql_add_rounding(sqlite3 *handle);

#endif
