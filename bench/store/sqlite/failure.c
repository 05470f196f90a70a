/* SQLite's errors in a user's words. */
#include "store/sqlite/handles.h"

#include "internal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void cs_sql_refuse(const cs_database *database, cs_code code, const char *cause,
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
        cs_sql_refuse(database, CS_ERROR_IO, "the database is read-only, since its folder is", "");
    }
    if (database->access == CS_ACCESS_WRITE) {
        cs_sql_refuse(database, CS_ERROR_IO, "the database is read-only", "");
    }
    if (code == SQLITE_READONLY_ROLLBACK) {
        cs_sql_refuse(database, CS_ERROR_IO, "a write to the database was cut off; ",
                      "the next command that writes to it will undo that");
    }
    cs_sql_refuse(database, CS_ERROR_USAGE,
                  "a query cannot write: the database is opened read-only", "");
}

static bool means_no_locks(int number) {
    return number == ENOLCK || number == ENOSYS || number == EOPNOTSUPP;
}

/* SQLite takes ENOLCK for a lock that someone holds. The trial is on another file, since closing
 * the database's own would drop its locks. */
static bool lacks_locks(const cs_database *database) {
    const int code = sqlite3_extended_errcode(database->handle);
    if (code == SQLITE_IOERR_LOCK || code == SQLITE_IOERR_RDLOCK || code == SQLITE_IOERR_UNLOCK) {
        return means_no_locks(sqlite3_system_errno(database->handle));
    }
    if (code != SQLITE_BUSY) {
        return false;
    }
    char *const trial = cs_printf(database->arena, "%s-trial-XXXXXX", database->file);
    const int descriptor = mkstemp(trial);
    if (descriptor < 0) {
        return false;
    }
    unlink(trial);
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    const bool lacks = fcntl(descriptor, F_SETLK, &lock) != 0 && means_no_locks(errno);
    close(descriptor);
    return lacks;
}

void cs_sql_fail(const cs_database *database) {
    if (lacks_locks(database)) {
        cs_sql_refuse(database, CS_ERROR_IO,
                      "its file system has no POSIX locks, which SQLite needs (Lustre has them "
                      "when mounted with -o flock). ",
                      "Keep the database on a local disk; on a cluster, give each --shard a local "
                      "file, and join local copies of those with `covsteiner merge`");
    }
    const char *const message = sqlite3_errmsg(database->handle);
    const bool reads = database->access == CS_ACCESS_READ;
    switch (sqlite3_errcode(database->handle)) {
    case SQLITE_NOMEM:
        cs_sql_refuse(database, CS_ERROR_MEMORY, "out of memory", "");
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        cs_sql_refuse(database, CS_ERROR_IO, "the database is locked by another program", "");
    case SQLITE_AUTH:
    case SQLITE_READONLY:
        refuse_write(database);
    case SQLITE_NOTADB:
        cs_sql_refuse(database, CS_ERROR_INPUT, "not a covsteiner database: ",
                      "it is not an SQLite file, or its header is corrupt");
    case SQLITE_CORRUPT:
        cs_sql_refuse(database, CS_ERROR_INPUT, "the database is corrupt: ", message);
    case SQLITE_FULL:
        cs_sql_refuse(database, CS_ERROR_IO, "cannot write the database: the disk is full", "");
    case SQLITE_CANTOPEN:
        cs_sql_refuse(database, CS_ERROR_IO, "cannot open the database: ", system_cause(database));
    case SQLITE_IOERR:
        cs_sql_refuse(database, CS_ERROR_IO,
                      reads ? "cannot read the database: " : "cannot write the database: ",
                      system_cause(database));
    default:
        cs_sql_refuse(database, reads ? CS_ERROR_USAGE : CS_ERROR_INTERNAL, "SQL error: ", message);
    }
}
