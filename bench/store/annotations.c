#include "store/annotations.h"

#include "store/schema.h"

#include <string.h>

typedef struct annotation {
    const cs_part *part;
    const char *column;
    const cs_value *keys; /* the part's key_count */
    cs_value value;
} annotation;

struct cs_annotations {
    CS_VECTOR(annotation) all;
};

static cs_value kept(cs_arena *arena, cs_value value) {
    if (value.bytes != NULL) {
        value.bytes = CS_COPY(arena, char, value.bytes, (int64_t)value.size + 1);
    }
    return value;
}

static void read_part(cs_arena *arena, const cs_part *part, cs_owned rows, cs_annotations *found) {
    cs_statement *const row = cs_select_owned(arena, part, rows);
    while (cs_sql_step(row)) {
        cs_value *const keys = CS_NEW(arena, cs_value, part->key_count);
        for (int32_t i = 0; i < part->key_count; i++) {
            keys[i] = kept(arena, cs_column(row, i + 1));
        }
        for (int32_t i = 0; i < part->added.count; i++) {
            const cs_value value = cs_column(row, part->columns.count + i);
            if (value.kind != CS_VALUE_NULL) {
                CS_PUSH(arena, found->all,
                        (annotation){part, part->added.items[i], keys, kept(arena, value)});
            }
        }
    }
}

const cs_annotations *cs_read_annotations(cs_arena *arena, const cs_part *parts, cs_owned rows) {
    cs_annotations *const found = CS_NEW(arena, cs_annotations, 1);
    for (const cs_part *part = parts; part->table != NULL; part++) {
        if (part->added.count > 0) {
            read_part(arena, part, rows, found);
        }
    }
    return found;
}

const cs_annotations *cs_clear_owned(cs_arena *arena, const char *head, cs_owned rows) {
    const cs_part *const owned =
        cs_parts_of(arena, cs_schema_model(arena), rows.database, head) + 1;
    const cs_annotations *const annotations = cs_read_annotations(arena, owned, rows);
    for (const cs_part *part = owned; part->table != NULL; part++) {
        const char *const sql =
            cs_printf(arena, "DELETE FROM %s WHERE %s = ?", part->table, part->columns.items[0]);
        cs_sql_step(cs_sql_select(arena, rows.database, sql, CS_WITH(rows.owner)));
    }
    return annotations;
}

static void write_one(cs_arena *arena, annotation note, cs_owned rows, cs_precedence precedence) {
    const cs_part *const part = note.part;
    const char *const column = cs_sql_name(arena, note.column);
    const char *sql = cs_printf(
        arena, "UPDATE %s SET %s = ?1 WHERE %s %s AND %s = ?2", part->table, column, column,
        precedence == CS_OVERWRITE ? "IS NOT ?1" : "IS NULL", part->columns.items[0]);
    for (int32_t i = 1; i <= part->key_count; i++) {
        sql = cs_printf(arena, "%s AND %s IS ?", sql, part->columns.items[i]);
    }
    cs_statement *const update =
        cs_sql_select(arena, rows.database, sql, CS_WITH(note.value, rows.owner));
    for (int32_t i = 0; i < part->key_count; i++) {
        cs_sql_bind(update, i + 3, note.keys[i]);
    }
    cs_sql_step(update);
}

void cs_write_annotations(cs_arena *arena, const cs_annotations *annotations, cs_owned rows,
                          cs_precedence precedence) {
    for (int32_t i = 0; i < annotations->all.count; i++) {
        cs_arena *const scratch = cs_arena_new(arena);
        write_one(scratch, annotations->all.items[i], rows, precedence);
        cs_arena_free(scratch);
    }
}

static void hide(cs_arena *arena, cs_database *database, const char *name, const char *columns) {
    const cs_texts views = cs_sql_texts(
        arena, database, "SELECT sql FROM sqlite_temp_master WHERE type = 'view' AND name = ?",
        CS_WITH(cs_sql_text(name)));
    const char *rows = cs_printf(arena, "main.%s", name);
    /* A filter of --where may stand in front of it already. */
    if (views.count > 0) {
        rows = cs_printf(arena, "(%s)", strstr(views.items[0], "SELECT"));
    }
    cs_sql_script(database,
                  cs_printf(arena,
                            "DROP VIEW IF EXISTS temp.%s; CREATE TEMP VIEW %s AS SELECT %s FROM %s",
                            name, name, columns, rows));
}

void cs_hide_added_columns(cs_arena *arena, cs_database *database) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_statement *const row = cs_sql_select(
        scratch, cs_schema_model(scratch),
        "SELECT owner.name, group_concat(col.name), count(*) FROM sqlite_master AS owner, "
        "pragma_table_info(owner.name) AS col GROUP BY owner.rowid",
        CS_NO_VALUES);
    while (cs_sql_step(row)) {
        if (cs_sql_run(database, "SELECT count(*) FROM pragma_table_xinfo(?)",
                       CS_WITH(cs_column(row, 0))) > cs_column_integer(row, 2)) {
            hide(scratch, database, cs_column(row, 0).bytes, cs_column(row, 1).bytes);
        }
    }
    cs_arena_free(scratch);
}
