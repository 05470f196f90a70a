#include "store/database.h"

#include "internal.h"
#include "store/annotations.h"
#include "store/schema.h"
#include "store/upgrade/upgrade.h"
#include "util/notes.h"

#include <inttypes.h>

static bool is_blank(cs_database *database) {
    /* The pragmas come first: they work even where this SQLite cannot parse the tables. */
    return cs_sql_run(database, "PRAGMA application_id", CS_NO_VALUES) == 0 &&
           cs_schema_version(database) == 0 &&
           cs_sql_run(database, "SELECT count(*) FROM sqlite_schema", CS_NO_VALUES) == 0;
}

static void create_tables(cs_arena *arena, void *database) {
    /* Another runner may have been quicker. */
    if (is_blank(database)) {
        cs_create_schema(arena, database);
    }
}

/* Gives the version. */
static int64_t check_identity(cs_arena *arena, cs_database *database) {
    const char *const path = cs_sql_path(database);
    const int64_t version = cs_schema_version(database);
    if (cs_sql_run(database, "PRAGMA application_id", CS_NO_VALUES) != CS_APPLICATION_ID ||
        version < 1) {
        cs_fail_at(arena, CS_ERROR_INPUT, path, 0, "not a covsteiner database: %s",
                   is_blank(database) ? "it is empty" : "another program made it");
    }
    if (version > CS_SCHEMA_VERSION) {
        cs_fail_at(arena, CS_ERROR_INPUT, path, 0,
                   "the database is newer than this program: it has version %" PRId64
                   ", and covsteiner " CS_VERSION " knows version %d",
                   version, CS_SCHEMA_VERSION);
    }
    return version;
}

static void upgrade(cs_arena *arena, cs_database *database, cs_access access) {
    const bool writes = access == CS_ACCESS_WRITE;
    const cs_texts renamed =
        cs_upgrade_schema(arena, database, writes ? CS_CHECK_PAGES : CS_TRUST_PAGES);
    for (int32_t i = 0; i < renamed.count; i++) {
        cs_note("%s: %s renames %s, since version %d needs the name", cs_sql_path(database),
                writes ? "the upgrade" : "the upgraded copy that is read", renamed.items[i],
                CS_SCHEMA_VERSION);
    }
}

static cs_database *open_to_write(cs_arena *arena, const char *path) {
    cs_database *const database = cs_sql_open(arena, path, CS_ACCESS_WRITE);
    if (is_blank(database)) {
        cs_sql_transaction(database, create_tables, database);
    }
    if (check_identity(arena, database) < CS_SCHEMA_VERSION) {
        upgrade(arena, database, CS_ACCESS_WRITE);
    } else {
        cs_database_check(arena, database);
    }
    return database;
}

static cs_database *open_to_read(cs_arena *arena, const char *path) {
    cs_arena *const opened = cs_arena_new(arena);
    cs_database *const database = cs_sql_open(opened, path, CS_ACCESS_READ);
    if (check_identity(arena, database) == CS_SCHEMA_VERSION) {
        return database;
    }
    cs_database *const copy = cs_sql_copy(arena, database);
    cs_arena_free(opened);
    upgrade(arena, copy, CS_ACCESS_READ);
    cs_sql_seal(copy);
    return copy;
}

cs_database *cs_database_open(cs_arena *arena, const char *path, cs_access access) {
    return access == CS_ACCESS_WRITE ? open_to_write(arena, path) : open_to_read(arena, path);
}

cs_database *cs_database_read(cs_arena *arena, const char *path) {
    cs_database *const database = open_to_read(arena, path);
    cs_hide_added_columns(arena, database);
    return database;
}

const char *cs_builds_notice(cs_arena *arena, cs_database *database) {
    const int64_t mixed = cs_sql_run(database,
                                     "SELECT count(*) FROM (SELECT build_id FROM current_runs "
                                     "UNION SELECT build_id FROM current_games)",
                                     CS_NO_VALUES);
    const int64_t left_out = cs_sql_run(
        database,
        "SELECT count(*) FROM (SELECT build_id FROM runs UNION ALL SELECT build_id FROM chip_games)"
        " WHERE build_id IN (SELECT id FROM builds WHERE NOT in_use)",
        CS_NO_VALUES);
    if (mixed > 1) {
        return cs_printf(arena, "tables mix the runs of %" PRId64 " builds", mixed);
    }
    if (left_out > 0) {
        return cs_printf(arena,
                         "%" PRId64 " run%s from another build: kept in the database, but left out "
                         "of tables",
                         left_out, left_out == 1 ? " is" : "s are");
    }
    return NULL;
}
