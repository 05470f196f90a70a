/* Opening and closing. */
#include "store/sqlite/handles.h"

#include "internal.h"
#include "util/text.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

static void close_connection(void *resource) {
    cs_sql_close(resource);
}

static void check_file(const cs_database *database) {
    struct stat status;
    if (stat(database->path, &status) != 0) {
        if (database->access == CS_ACCESS_READ) {
            cs_sql_refuse(database, CS_ERROR_INPUT, "cannot open the database: ", strerror(errno));
        }
    } else if (!S_ISREG(status.st_mode)) {
        cs_sql_refuse(database, CS_ERROR_INPUT,
                      "not a covsteiner database: it is not a regular file", "");
    } else if (status.st_size == 1) {
        /* SQLite would take it for an empty file, and write over it. */
        cs_sql_refuse(database, CS_ERROR_INPUT,
                      "not a covsteiner database: it is not an SQLite file", "");
    } else if (database->access == CS_ACCESS_WRITE &&
               ((status.st_mode & 0222) == 0 || access(database->path, W_OK) != 0)) {
        /* The mode says what its owner wants, even to root. */
        cs_sql_refuse(database, CS_ERROR_IO, "the database is read-only", "");
    }
}

static void open_handle(cs_database *database) {
    const int mode = database->access == CS_ACCESS_READ
                         ? SQLITE_OPEN_READONLY
                         : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    if (sqlite3_open_v2(database->file, &database->handle, mode | SQLITE_OPEN_NOMUTEX, NULL) !=
            SQLITE_OK ||
        cs_sql_add_functions(database->handle) != SQLITE_OK) {
        cs_sql_fail(database);
    }
    sqlite3_busy_timeout(database->handle, CS_LOCK_PATIENCE_MS);
    cs_sql_take_over_checkpoints(database);
    cs_sql_script(database, "PRAGMA foreign_keys = ON; PRAGMA temp_store = MEMORY");
}

static cs_database *new_database(cs_arena *arena, const char *path, const char *file,
                                 cs_access access) {
    cs_database *const database = CS_NEW(arena, cs_database, 1);
    *database = (cs_database){arena, cs_printf(arena, "%s", path), file, .access = access};
    cs_defer(arena, close_connection, database);
    return database;
}

void cs_sql_seal(cs_database *database) {
    database->access = CS_ACCESS_READ;
    sqlite3_set_authorizer(database->handle, allow_only_reading, NULL);
    /* Not for writers: a user's index on round(cost) must hold what their own SQLite computes. */
    if (cs_sql_add_rounding(database->handle) != SQLITE_OK) {
        cs_sql_fail(database);
    }
}

cs_database *cs_sql_open(cs_arena *arena, const char *path, cs_access access) {
    if (path[0] == '\0' || strcmp(path, "-") == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "a database must be a file, not '%s'", path);
    }
    /* With "./" in front, "file:…" and ":memory:" are names like any other. */
    cs_database *const database = new_database(
        arena, path, cs_printf(arena, "%s%s", path[0] == '/' ? "" : "./", path), access);
    check_file(database);
    cs_sql_fold_unusable_log(database->file);
    open_handle(database);
    if (access == CS_ACCESS_READ) {
        cs_sql_seal(database);
    }
    return database;
}

cs_database *cs_sql_open_scratch(cs_arena *arena, const char *name) {
    /* To SQLite the empty name is a temporary file, which it makes only when the cache is full. */
    cs_database *const database = new_database(arena, name, "", CS_ACCESS_WRITE);
    open_handle(database);
    cs_sql_script(database, "PRAGMA cache_size = -262144" /* KiB */);
    return database;
}

cs_database *cs_sql_copy(cs_arena *arena, cs_database *original) {
    cs_database *const copy = cs_sql_open_scratch(arena, original->path);
    sqlite3_backup *const backup =
        sqlite3_backup_init(copy->handle, "main", original->handle, "main");
    if (backup != NULL) {
        sqlite3_backup_step(backup, -1);
    }
    if (backup == NULL || sqlite3_backup_finish(backup) != SQLITE_OK) {
        cs_sql_fail(copy);
    }
    return copy;
}

void cs_database_check(cs_arena *arena, cs_database *database) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_statement *const check =
        cs_sql_select(scratch, database, "PRAGMA quick_check(1)", CS_NO_VALUES);
    const char *const verdict = cs_sql_step(check) ? cs_column_text(scratch, check, 0) : "";
    if (strcmp(verdict, "ok") != 0) {
        cs_fail_at(arena, CS_ERROR_INPUT, cs_sql_path(database), 0, "the database is corrupt: %s",
                   cs_last_line(verdict));
    }
    cs_arena_free(scratch);
}

const char *cs_sql_path(const cs_database *database) {
    return database->path;
}
