/* Opening and closing, transactions, and SQLite's errors in a user's words. */
#include "store/sqlite/connection.h"

#include "base/deadline.h"
#include "base/error.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Runners hold the lock for one run's rows; whoever holds it this long is someone else. */
enum { LOCK_PATIENCE_MS = 10000, RETRY_MS = 10, FOLD_TRIES = 3 };

static _Noreturn void refuse(const cs_database *database, cs_code code, const char *cause,
                             const char *detail) {
    cs_fail_at(database->arena, code, database->path, 0, "%s%s", cause, detail);
}

static const char *system_cause(const cs_database *database) {
    const int number = sqlite3_system_errno(database->handle);
    return number != 0 ? strerror(number) : sqlite3_errmsg(database->handle);
}

static _Noreturn void refuse_write(const cs_database *database) {
    const int code = sqlite3_extended_errcode(database->handle);
    if (code == SQLITE_READONLY_DIRECTORY) {
        refuse(database, CS_ERROR_IO, "the database is read-only, since its folder is", "");
    }
    if (database->access == CS_ACCESS_WRITE) {
        refuse(database, CS_ERROR_IO, "the database is read-only", "");
    }
    if (code == SQLITE_READONLY_ROLLBACK) {
        refuse(database, CS_ERROR_IO, "a write to the database was cut off; ",
               "the next command that writes to it will undo that");
    }
    refuse(database, CS_ERROR_USAGE, "a query cannot write: the database is opened read-only", "");
}

void cs_sql_fail(const cs_database *database) {
    const char *const message = sqlite3_errmsg(database->handle);
    const bool reads = database->access == CS_ACCESS_READ;
    switch (sqlite3_errcode(database->handle)) {
    case SQLITE_NOMEM:
        refuse(database, CS_ERROR_MEMORY, "out of memory", "");
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        refuse(database, CS_ERROR_IO, "the database is locked by another program", "");
    case SQLITE_AUTH:
    case SQLITE_READONLY:
        refuse_write(database);
    case SQLITE_NOTADB:
        refuse(database, CS_ERROR_INPUT,
               "not a covsteiner database: ", "it is not an SQLite file, or its header is corrupt");
    case SQLITE_CORRUPT:
        refuse(database, CS_ERROR_INPUT, "the database is corrupt: ", message);
    case SQLITE_FULL:
        refuse(database, CS_ERROR_IO, "cannot write the database: the disk is full", "");
    case SQLITE_CANTOPEN:
        refuse(database, CS_ERROR_IO, "cannot open the database: ", system_cause(database));
    case SQLITE_IOERR:
        refuse(database, CS_ERROR_IO,
               reads ? "cannot read the database: " : "cannot write the database: ",
               system_cause(database));
    default:
        refuse(database, reads ? CS_ERROR_USAGE : CS_ERROR_INTERNAL, "SQL error: ", message);
    }
}

/* A read-only connection still lets ATTACH and VACUUM INTO make files, and PRAGMA change modes. */
static int allow_only_reading(void *data, int action, const char *first, const char *second,
                              const char *schema, const char *trigger) {
    (void)data, (void)schema, (void)trigger;
    if (action == SQLITE_PRAGMA && second != NULL) {
        static const char *const inquiries[] = {"table_*", "index_*", "foreign_key_*", "*_check"};
        for (size_t i = 0; i < CS_COUNT(inquiries); i++) {
            if (sqlite3_strglob(inquiries[i], first) == 0) {
                return SQLITE_OK;
            }
        }
        return SQLITE_DENY;
    }
    return action == SQLITE_ATTACH ? SQLITE_DENY : SQLITE_OK;
}

static bool fold_log(sqlite3 *handle) {
    sqlite3_busy_timeout(handle, 0);
    return sqlite3_exec(handle, "PRAGMA journal_mode = DELETE", NULL, NULL, NULL) != SQLITE_BUSY;
}

/* Only a connection that is alone can fold the log. Two that close at once would each leave it to
 * the other, so one that fails lets go and looks again. */
static void close_connection(void *resource) {
    const cs_database *const database = resource;
    bool folded = !database->writes_ahead || fold_log(database->handle);
    sqlite3_close_v2(database->handle);
    for (int tries = 0; !folded && tries < FOLD_TRIES; tries++) {
        sqlite3_sleep(1 + getpid() % RETRY_MS);
        sqlite3 *again = NULL;
        folded =
            sqlite3_open_v2(database->file, &again, SQLITE_OPEN_READWRITE, NULL) == SQLITE_OK &&
            fold_log(again);
        sqlite3_close_v2(again);
    }
}

static void check_file(const cs_database *database) {
    struct stat status;
    if (stat(database->path, &status) != 0) {
        if (database->access == CS_ACCESS_READ) {
            refuse(database, CS_ERROR_INPUT, "cannot open the database: ", strerror(errno));
        }
    } else if (!S_ISREG(status.st_mode)) {
        refuse(database, CS_ERROR_INPUT, "not a covsteiner database: it is not a regular file", "");
    } else if (status.st_size == 1) {
        /* SQLite would take it for an empty file, and write over it. */
        refuse(database, CS_ERROR_INPUT, "not a covsteiner database: it is not an SQLite file", "");
    } else if (database->access == CS_ACCESS_WRITE &&
               ((status.st_mode & 0222) == 0 || access(database->path, W_OK) != 0)) {
        /* The mode says what its owner wants, even to root. */
        refuse(database, CS_ERROR_IO, "the database is read-only", "");
    }
}

cs_database *cs_sql_open(cs_arena *arena, const char *path, cs_access access) {
    if (path[0] == '\0' || strcmp(path, "-") == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "a database must be a file, not '%s'", path);
    }
    cs_database *const database = CS_NEW(arena, cs_database, 1);
    /* With "./" in front, "file:…" and ":memory:" are names like any other. */
    *database =
        (cs_database){arena, cs_printf(arena, "%s", path),
                      cs_printf(arena, "%s%s", path[0] == '/' ? "" : "./", path), .access = access};
    check_file(database);
    cs_defer(arena, close_connection, database);
    const int mode = access == CS_ACCESS_READ ? SQLITE_OPEN_READONLY
                                              : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    if (sqlite3_open_v2(database->file, &database->handle, mode | SQLITE_OPEN_NOMUTEX, NULL) !=
            SQLITE_OK ||
        cs_sql_add_functions(database->handle) != SQLITE_OK) {
        cs_sql_fail(database);
    }
    sqlite3_busy_timeout(database->handle, LOCK_PATIENCE_MS);
    cs_sql_script(database, "PRAGMA foreign_keys = ON; PRAGMA temp_store = MEMORY");
    if (access == CS_ACCESS_READ) {
        sqlite3_set_authorizer(database->handle, allow_only_reading, NULL);
    }
    return database;
}

const char *cs_sql_path(const cs_database *database) {
    return database->path;
}

/* SQLite does not always wait for the lock that a change of journal needs. */
void cs_sql_write_ahead(cs_database *database) {
    const cs_deadline patience = {.at = cs_now() + LOCK_PATIENCE_MS / 1000.0};
    while (sqlite3_exec(database->handle, "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL",
                        NULL, NULL, NULL) != SQLITE_OK) {
        if (sqlite3_errcode(database->handle) != SQLITE_BUSY || cs_expired(patience)) {
            cs_sql_fail(database);
        }
        sqlite3_sleep(RETRY_MS);
    }
    database->writes_ahead = true;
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
}
