#include "store/schema.h"

#include "util/resources.h"

int64_t cs_schema_version(cs_database *database) {
    return cs_sql_run(database, "PRAGMA user_version", CS_NO_VALUES);
}

void cs_stamp_schema(cs_arena *arena, cs_database *database) {
    cs_sql_script(database, cs_printf(arena, "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                      CS_APPLICATION_ID, CS_SCHEMA_VERSION));
}

void cs_create_schema(cs_arena *arena, cs_database *database) {
    cs_sql_script(database, cs_resource_text(arena, "bench/store/schema.sql"));
    cs_stamp_schema(arena, database);
}

cs_database *cs_schema_model(cs_arena *arena) {
    cs_database *const model = cs_sql_open_scratch(arena, "the schema");
    cs_create_schema(arena, model);
    return model;
}

const char *cs_definition(cs_arena *arena, cs_database *database, const char *name) {
    const cs_texts found = cs_sql_texts(
        arena, database,
        "SELECT sql FROM sqlite_master WHERE name = ? COLLATE NOCASE AND type <> 'trigger'",
        CS_WITH(cs_sql_text(name)));
    return found.count > 0 ? found.items[0] : NULL;
}

bool cs_has_column(cs_database *database, const char *table, const char *column) {
    return cs_sql_run(database, "SELECT 1 FROM pragma_table_xinfo(?) WHERE name = ? COLLATE NOCASE",
                      CS_WITH(cs_sql_text(table), cs_sql_text(column))) == 1;
}
