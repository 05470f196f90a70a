/* The write-ahead log where it works, and the rollback journal elsewhere. The log's index is memory
 * that all connections share by mapping a file, which hosts on a network cannot do. */
#include "store/sqlite/handles.h"

#include "util/platform.h"

#include <unistd.h>

#define FOLD "PRAGMA journal_mode = DELETE"

enum { RETRY_MS = 10, FOLD_TRIES = 3, CHECKPOINT_PAGES = 1000 /* SQLite's own default */ };

/* Under a rollback journal a writer must wait for every reader, such as a long report. */
enum { READER_PATIENCE_MS = 600000 };

static int execute(sqlite3 *handle, const char *sql) {
    return sqlite3_exec(handle, sql, NULL, NULL, NULL);
}

/* On a connection of its own. Gives the extended result code. */
static int execute_apart(const char *file, int mode, const char *sql) {
    sqlite3 *handle = NULL;
    if (sqlite3_open_v2(file, &handle, mode, NULL) == SQLITE_OK) {
        execute(handle, sql);
    }
    const int code = sqlite3_extended_errcode(handle);
    sqlite3_close_v2(handle);
    return code;
}

/* SQLite marks a file as having a log before it finds out whether it can map one, so the trial is
 * made on another file in the same folder. */
static bool can_write_ahead(const cs_database *database) {
    const char *const file = sqlite3_db_filename(database->handle, "main");
    /* Mapping succeeds on most network file systems, but another host would not see the memory. */
    if (!cs_is_on_local_disk(file)) {
        return false;
    }
    const char *const trial = cs_printf(database->arena, "%s-trial-%d", file, (int)getpid());
    const char *const files[] = {trial, cs_printf(database->arena, "%s-wal", trial),
                                 cs_printf(database->arena, "%s-shm", trial)};
    const int code =
        execute_apart(trial, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE,
                      "PRAGMA synchronous = OFF; PRAGMA journal_mode = WAL; PRAGMA user_version");
    for (size_t i = 0; i < CS_COUNT(files); i++) {
        unlink(files[i]);
    }
    return code == SQLITE_OK;
}

void cs_sql_write_ahead(cs_database *database) {
    if (!can_write_ahead(database)) {
        execute(database->handle, FOLD); /* the file may have come with a log */
        sqlite3_busy_timeout(database->handle, READER_PATIENCE_MS);
        return;
    }
    /* SQLite does not always wait for the lock that a change of journal needs. */
    const cs_deadline patience = {.at = cs_now() + CS_LOCK_PATIENCE_MS / 1000.0};
    while (execute(database->handle, "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL") !=
           SQLITE_OK) {
        if (sqlite3_errcode(database->handle) != SQLITE_BUSY || cs_expired(patience)) {
            cs_sql_fail(database);
        }
        sqlite3_sleep(RETRY_MS);
    }
    database->writes_ahead = true;
}

static int note_log_size(void *database, sqlite3 *handle, const char *name, int pages) {
    (void)handle, (void)name;
    ((cs_database *)database)->log_is_long = pages >= CHECKPOINT_PAGES;
    return SQLITE_OK;
}

void cs_sql_take_over_checkpoints(cs_database *database) {
    sqlite3_wal_hook(database->handle, note_log_size, database);
}

/* Up to SQLite 3.51.2, a checkpoint does not notice if another process starts the log over just as
 * it begins, and can then corrupt the file; see the test of the salt in walCheckpoint of 3.53. Only
 * a writer starts the log over, so this connection holds the write lock while another checkpoints.
 */
void cs_sql_checkpoint_if_due(cs_database *database) {
    if (database->log_is_long && execute(database->handle, "BEGIN IMMEDIATE") == SQLITE_OK) {
        execute_apart(database->file, SQLITE_OPEN_READWRITE, "PRAGMA wal_checkpoint(PASSIVE)");
        execute(database->handle, "ROLLBACK");
    }
    database->log_is_long = false;
}

/* A connection that keeps the file to itself needs no shared memory. */
void cs_sql_fold_unusable_log(const char *file) {
    const int code = execute_apart(file, SQLITE_OPEN_READONLY, "PRAGMA user_version");
    if (code == SQLITE_IOERR_SHMOPEN || code == SQLITE_IOERR_SHMSIZE ||
        code == SQLITE_IOERR_SHMLOCK || code == SQLITE_IOERR_SHMMAP) {
        execute_apart(file, SQLITE_OPEN_READWRITE, "PRAGMA locking_mode = EXCLUSIVE; " FOLD);
    }
}

/* Only a connection that is alone can fold the log. Two that close at once would each leave it to
 * the other, so one that fails lets go and looks again. */
void cs_sql_close(const cs_database *database) {
    bool folded = true;
    if (database->writes_ahead) {
        sqlite3_busy_timeout(database->handle, 0);
        folded = execute(database->handle, FOLD) != SQLITE_BUSY;
    }
    sqlite3_close_v2(database->handle);
    for (int tries = 0; !folded && tries < FOLD_TRIES; tries++) {
        sqlite3_sleep(1 + getpid() % RETRY_MS);
        const int code = execute_apart(database->file, SQLITE_OPEN_READWRITE, FOLD);
        folded = code != SQLITE_BUSY && code != SQLITE_BUSY_RECOVERY;
    }
}
