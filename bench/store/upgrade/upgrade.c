/* A three-way merge of schemas. The release that wrote the file (version-N.sql) is the base: where
 * schema.sql differs from it the change is ours, and where the file differs it is the user's. A
 * table is changed by copying its rows to a new one, as SQLite's manual advises under ALTER TABLE.
 */
#include "store/upgrade/upgrade.h"

#include "store/schema.h"
#include "store/upgrade/definitions.h"
#include "store/upgrade/version_1.h"
#include "util/resources.h"

#include <inttypes.h>
#include <string.h>

typedef struct upgrade {
    cs_arena *lasting; /* for `renamed` */
    cs_database *database;
    cs_page_check page_check;
    cs_database *release, *model; /* empty, of the file's version and of this one */
    cs_texts renamed;
} upgrade;

static bool same(const char *a, const char *b) {
    return a != NULL && b != NULL && strcmp(a, b) == 0;
}

static const char *type_of(cs_arena *arena, cs_database *database, const char *name) {
    return cs_sql_texts(
               arena, database,
               "SELECT type FROM sqlite_master WHERE name = ? COLLATE NOCASE AND type <> 'trigger'",
               CS_WITH(cs_sql_text(name)))
        .items[0];
}

static cs_texts columns_of(cs_arena *arena, cs_database *database, const char *table) {
    return cs_sql_texts(arena, database, "SELECT name FROM pragma_table_xinfo(?)",
                        CS_WITH(cs_sql_text(table)));
}

/* Drops the indexes and triggers on a table or view, and gives their definitions. */
static cs_texts detach_dependents(cs_arena *arena, cs_database *database, const char *name) {
    const char *const from = "FROM sqlite_master WHERE tbl_name = ? COLLATE NOCASE "
                             "AND type IN ('index', 'trigger') AND sql NOTNULL";
    const cs_texts definitions = cs_sql_texts(
        arena, database, cs_printf(arena, "SELECT sql %s", from), CS_WITH(cs_sql_text(name)));
    const cs_texts drops = cs_sql_texts(
        arena, database, cs_printf(arena, "SELECT printf('DROP %%s \"%%w\"', type, name) %s", from),
        CS_WITH(cs_sql_text(name)));
    for (int32_t i = 0; i < drops.count; i++) {
        cs_sql_script(database, drops.items[i]);
    }
    return definitions;
}

/* ---- Making way for our names --------------------------------------------------------------- */

static void rename_object(cs_arena *arena, upgrade *work, const char *name) {
    cs_database *const database = work->database;
    const char *const type = type_of(arena, database, name);
    const char *spare = name;
    while (cs_definition(arena, database, spare) != NULL) {
        spare = cs_printf(arena, "%s_user", spare);
    }
    if (same(type, "table")) {
        cs_sql_script(database, cs_printf(arena, "ALTER TABLE %s RENAME TO %s", name, spare));
    } else {
        const cs_texts triggers = detach_dependents(arena, database, name);
        cs_sql_script(database,
                      cs_with_name_after(arena, cs_definition(arena, database, name), type, spare));
        cs_sql_script(database, cs_printf(arena, "DROP %s %s", type, name));
        for (int32_t i = 0; i < triggers.count; i++) {
            cs_sql_script(database, cs_with_name_after(arena, triggers.items[i], "ON", spare));
        }
    }
    CS_PUSH(work->lasting, work->renamed,
            cs_printf(work->lasting, "your %s %s to %s", type, name, spare));
}

static void rename_columns(cs_arena *arena, upgrade *work, const char *table) {
    const cs_texts ours = columns_of(arena, work->model, table);
    for (int32_t i = 0; i < ours.count; i++) {
        const char *const name = ours.items[i];
        if (cs_has_column(work->release, table, name) ||
            !cs_has_column(work->database, table, name)) {
            continue;
        }
        const char *spare = name;
        while (cs_has_column(work->database, table, spare)) {
            spare = cs_printf(arena, "%s_user", spare);
        }
        cs_sql_script(work->database,
                      cs_printf(arena, "ALTER TABLE %s RENAME %s TO %s", table, name, spare));
        CS_PUSH(work->lasting, work->renamed,
                cs_printf(work->lasting, "your column %s.%s to %s", table, name, spare));
    }
}

/* Whether this version adds or changes the object. Any other stays as the user has it. */
static bool is_changed(cs_arena *arena, const upgrade *work, const char *name) {
    return !same(cs_definition(arena, work->release, name),
                 cs_definition(arena, work->model, name));
}

static void make_way(cs_arena *arena, upgrade *work, const char *name) {
    const char *const found = cs_definition(arena, work->database, name);
    const char *const released = cs_definition(arena, work->release, name);
    if (found == NULL || same(found, released) || !is_changed(arena, work, name)) {
        return;
    }
    if (released != NULL && same(type_of(arena, work->model, name), "table")) {
        rename_columns(arena, work, name);
    } else {
        rename_object(arena, work, name);
    }
}

/* ---- Our changes ---------------------------------------------------------------------------- */

/* The user's columns come after ours. */
static void rebuild_table(cs_arena *arena, const upgrade *work, const char *table) {
    cs_database *const database = work->database;
    const char *const old = cs_definition(arena, database, table);
    const char *sql = cs_definition(arena, work->model, table);
    int32_t count = columns_of(arena, work->model, table).count;
    const cs_texts columns = columns_of(arena, database, table);
    for (int32_t i = 0; i < columns.count; i++) {
        if (!cs_has_column(work->model, table, columns.items[i])) {
            sql = cs_with_column(arena, sql, count++, old, i);
        }
    }
    /* table_info leaves out generated columns. */
    const char *const stored =
        cs_sql_texts(arena, database,
                     "SELECT group_concat(printf('\"%w\"', name)) FROM pragma_table_info(?)",
                     CS_WITH(cs_sql_text(table)))
            .items[0];
    cs_sql_script(database, cs_printf(arena,
                                      "ALTER TABLE %s RENAME TO covsteiner_old; %s; "
                                      "INSERT INTO %s (%s) SELECT %s FROM covsteiner_old; "
                                      "DROP TABLE covsteiner_old",
                                      table, sql, table, stored, stored));
}

static void bring_up(cs_arena *arena, const upgrade *work, const char *name) {
    cs_database *const database = work->database;
    const char *const sql = cs_definition(arena, work->model, name);
    if (cs_definition(arena, database, name) == NULL) {
        cs_sql_script(database, sql);
    } else if (is_changed(arena, work, name)) {
        const char *const type = type_of(arena, work->model, name);
        const cs_texts dependents = detach_dependents(arena, database, name);
        if (same(type, "table")) {
            rebuild_table(arena, work, name);
        } else {
            cs_sql_script(database, cs_printf(arena, "DROP %s %s; %s", type, name, sql));
        }
        for (int32_t i = 0; i < dependents.count; i++) {
            cs_sql_script(database, dependents.items[i]);
        }
    }
}

static void upgrade_schema(cs_arena *arena, void *data) {
    upgrade *const work = data;
    cs_database *const database = work->database;
    const int64_t version = cs_schema_version(database);
    /* Another runner may have been quicker. */
    if (version >= CS_SCHEMA_VERSION) {
        return;
    }
    work->model = cs_schema_model(arena);
    work->release = cs_sql_open_scratch(arena, "the released schema");
    const char *const script =
        cs_printf(arena, "bench/store/upgrade/version-%" PRId64 ".sql", version);
    cs_sql_script(work->release, cs_resource_text(arena, script));
    /* This also makes SQLite pass over the definitions that it cannot parse or resolve. */
    cs_sql_script(database, "PRAGMA writable_schema = ON");
    if (version == 1) {
        cs_drop_strict(arena, database, work->release);
    }
    if (work->page_check == CS_CHECK_PAGES) {
        cs_database_check(arena, database);
    }
    const cs_texts names = cs_sql_texts(
        arena, work->model, "SELECT name FROM sqlite_master WHERE sql NOTNULL", CS_NO_VALUES);
    for (int32_t i = 0; i < names.count; i++) {
        make_way(arena, work, names.items[i]);
    }
    /* From here on, what refers to a table must not follow it to its passing name. */
    cs_sql_script(database, "PRAGMA legacy_alter_table = ON");
    for (int32_t i = 0; i < names.count; i++) {
        bring_up(arena, work, names.items[i]);
    }
    cs_sql_script(database, "PRAGMA legacy_alter_table = OFF; PRAGMA writable_schema = OFF");
    if (version == 1) {
        cs_escape_texts(arena, database, work->release);
    }
    cs_stamp_schema(arena, database);
}

cs_texts cs_upgrade_schema(cs_arena *arena, cs_database *database, cs_page_check page_check) {
    upgrade work = {arena, database, .page_check = page_check};
    /* Or dropping a table would delete the rows that refer to it. */
    cs_sql_script(database, "PRAGMA foreign_keys = OFF");
    cs_sql_transaction(database, upgrade_schema, &work);
    cs_sql_script(database, "PRAGMA foreign_keys = ON");
    return work.renamed;
}
