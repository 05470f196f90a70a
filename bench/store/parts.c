#include "store/parts.h"

#include "store/schema.h"

#include <string.h>

/* A head owns every table of schema.sql whose first column is its `reference`. */
static const struct {
    const char *table, *reference, *incidental;
} heads[] = {
    /* The key stands for the instance, and callers pair the builds. */
    {"runs", "run_id",
     " instance_id seconds peak_memory directory finished_at build_id machine_id "},
    /* Where the seed matters, the key stands for it. */
    {"chip_games", "game_id", " origin seed build_id "},
    {"suites", "suite", ""},
    {"instances", NULL, " name family parameters total_cost "},
};

static const char *select_of(cs_arena *arena, const cs_part *part) {
    const char *sql = cs_printf(arena, "SELECT %s%s%s FROM %s WHERE %s = ? ORDER BY 1", part->names,
                                part->added.count > 0 ? ", " : "", cs_sql_names(arena, part->added),
                                part->table, part->columns.items[0]);
    /* The first column after the keys settles ties. */
    for (int32_t i = 2; i <= part->key_count + 2 && i <= part->columns.count; i++) {
        sql = cs_printf(arena, "%s, %d", sql, i);
    }
    return sql;
}

static cs_part part_of(cs_arena *arena, cs_database *model, cs_database *database,
                       const char *table, const char *incidental) {
    const char *const names = "SELECT name FROM pragma_table_info(?)";
    cs_part part = {table, cs_sql_texts(arena, model, names, CS_WITH(cs_sql_text(table))),
                    .incidental = incidental};
    const cs_texts found = cs_sql_texts(arena, database, names, CS_WITH(cs_sql_text(table)));
    for (int32_t i = 0; found.count > part.columns.count && i < found.count; i++) {
        if (!cs_has_column(model, table, found.items[i])) {
            CS_PUSH(arena, part.added, found.items[i]);
        }
    }
    return part;
}

const cs_part *cs_parts_of(cs_arena *arena, cs_database *model, cs_database *database,
                           const char *head) {
    const char *reference = NULL;
    const char *incidental = "";
    for (size_t i = 0; i < CS_COUNT(heads); i++) {
        if (strcmp(heads[i].table, head) == 0) {
            reference = heads[i].reference;
            incidental = heads[i].incidental;
        }
    }
    const cs_texts owned = cs_sql_texts(
        arena, model,
        "SELECT owned.name FROM sqlite_master AS owned, pragma_table_info(owned.name) AS col "
        "WHERE owned.type = 'table' AND cid = 0 AND col.name = ? ORDER BY owned.rowid",
        CS_WITH(cs_sql_text(reference)));
    cs_part *const parts = CS_NEW(arena, cs_part, owned.count + 2);
    parts[0] = part_of(arena, model, database, head, incidental);
    for (int32_t i = 0; i < owned.count; i++) {
        parts[i + 1] = part_of(arena, model, database, owned.items[i], incidental);
        /* The primary key comes first. Without one, every column but the last is part of the key.
         */
        parts[i + 1].key_count = (int32_t)cs_sql_run(
            model, "SELECT iif(max(pk) > 0, max(pk), count(*) - 1) - 1 FROM pragma_table_info(?)",
            CS_WITH(cs_sql_text(owned.items[i])));
    }
    for (cs_part *part = parts; part->table != NULL; part++) {
        part->names = cs_sql_names(arena, part->columns);
        part->select = select_of(arena, part);
    }
    return parts;
}

cs_statement *cs_select_owned(cs_arena *arena, const cs_part *part, cs_owned rows) {
    return cs_sql_select(arena, rows.database, part->select, CS_WITH(rows.owner));
}
