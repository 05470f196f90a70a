#include "store/database.h"

#include "base/error.h"
#include "system/resources.h"

#include <inttypes.h>
#include <string.h>

enum { APPLICATION_ID = 0x436f7653 /* "CovS" */, SCHEMA_VERSION = 1 };

static bool is_blank(cs_database *database) {
    return cs_sql_run(database,
                      "SELECT application_id = 0 AND user_version = 0 AND NOT EXISTS (SELECT 1 "
                      "FROM sqlite_schema) FROM pragma_application_id, pragma_user_version",
                      CS_NO_VALUES) == 1;
}

static void create_tables(cs_arena *arena, void *database) {
    /* Another runner may have been quicker. */
    if (is_blank(database)) {
        cs_sql_script(database, cs_resource_text(arena, "bench/store/schema.sql"));
        cs_sql_script(database,
                      cs_printf(arena, "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                APPLICATION_ID, SCHEMA_VERSION));
    }
}

static void check_identity(cs_arena *arena, cs_database *database) {
    const char *const path = cs_sql_path(database);
    const int64_t version = cs_sql_run(database, "PRAGMA user_version", CS_NO_VALUES);
    if (cs_sql_run(database, "PRAGMA application_id", CS_NO_VALUES) != APPLICATION_ID ||
        version < 1) {
        cs_fail_at(arena, CS_ERROR_INPUT, path, 0, "not a covsteiner database: %s",
                   is_blank(database) ? "it is empty" : "another program made it");
    }
    if (version > SCHEMA_VERSION) {
        cs_fail_at(arena, CS_ERROR_INPUT, path, 0,
                   "the database is newer than this program: it has version %" PRId64
                   ", and covsteiner " CS_VERSION " knows version %d",
                   version, SCHEMA_VERSION);
    }
}

void cs_database_check(cs_arena *arena, cs_database *database) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_statement *const check =
        cs_sql_select(scratch, database, "PRAGMA quick_check(1)", CS_NO_VALUES);
    const char *const verdict = cs_sql_step(check) ? cs_column_text(scratch, check, 0) : "";
    if (strcmp(verdict, "ok") != 0) {
        const char *const last_line = strrchr(verdict, '\n');
        cs_fail_at(arena, CS_ERROR_INPUT, cs_sql_path(database), 0, "the database is corrupt: %s",
                   last_line == NULL ? verdict : last_line + 1);
    }
    cs_arena_free(scratch);
}

cs_database *cs_database_open(cs_arena *arena, const char *path, cs_access access) {
    cs_database *const database = cs_sql_open(arena, path, access);
    if (access == CS_ACCESS_WRITE && is_blank(database)) {
        cs_sql_transaction(database, create_tables, database);
    }
    check_identity(arena, database);
    if (access == CS_ACCESS_WRITE) {
        cs_database_check(arena, database);
    }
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
        " JOIN builds ON id = build_id WHERE NOT in_use",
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
