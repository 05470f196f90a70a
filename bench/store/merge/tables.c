#include "store/merge/tables.h"

#include "store/annotations.h"
#include "store/instances.h"
#include "store/schema.h"
#include "util/notes.h"

#include <inttypes.h>
#include <string.h>

#define MACHINE "hostname, system, cpu, cores, memory"
enum { MACHINE_COLUMNS = 5 };

/* A row of the input, on its way. */
typedef struct input_row {
    cs_merger *merger;
    const cs_part *parts;
    cs_owned source;
    const cs_value *values; /* of its step's `select` */
} input_row;

/* The id that the query finds in the merged database, or NULL. */
static cs_value find(const input_row *at, const char *sql, const cs_value *values, size_t count) {
    return cs_sql_optional(cs_sql_run(at->merger->merged, sql, values, count));
}

static cs_value find_build(const input_row *at, cs_value hash) {
    return find(at, "SELECT id FROM builds WHERE hash = ?", CS_WITH(hash));
}

static cs_value find_instance(const input_row *at, cs_value hash) {
    return find(at, "SELECT id FROM instances WHERE hash = ?", CS_WITH(hash));
}

static cs_value find_machine(const input_row *at, const cs_value *machine) {
    return find(at, "SELECT id FROM machines WHERE (" MACHINE ") = (?,?,?,?,?)", machine,
                MACHINE_COLUMNS);
}

/* For a row that cannot conflict: `insert` takes all its values but the first. */
static void insert_if_new(const input_row *at, const char *insert, size_t count) {
    cs_sql_run(at->merger->merged, insert, at->values + 1, count);
}

static void annotate(cs_arena *arena, const input_row *at, cs_value owner) {
    const bool added = cs_sql_run(at->merger->merged, "SELECT changes()", CS_NO_VALUES) > 0;
    cs_write_annotations(arena, cs_read_annotations(arena, at->parts, at->source),
                         (cs_owned){at->merger->merged, .owner = owner},
                         added ? CS_OVERWRITE : CS_FILL_NULLS);
}

static void merge_build(cs_arena *arena, const input_row *at) {
    insert_if_new(at,
                  "INSERT INTO builds (hash, version, git_commit, compiler, glpk_version, in_use) "
                  "VALUES (?,?,?,?,?,0) ON CONFLICT DO NOTHING",
                  5);
    annotate(arena, at, find_build(at, at->values[1]));
}

static void merge_machine(cs_arena *arena, const input_row *at) {
    insert_if_new(at,
                  "INSERT INTO machines (" MACHINE ") VALUES (?,?,?,?,?) ON CONFLICT DO NOTHING",
                  MACHINE_COLUMNS);
    annotate(arena, at, find_machine(at, at->values + 1));
}

static void merge_skipped(cs_arena *arena, const input_row *at) {
    cs_sql_run(at->merger->merged,
               "INSERT INTO skipped (key, build_id, reason) VALUES (?,?,?) ON CONFLICT DO NOTHING",
               CS_WITH(at->values[0], find_build(at, at->values[1]), at->values[2]));
    annotate(arena, at, at->values[0]);
}

static void merge_instance(cs_arena *arena, const input_row *at) {
    const cs_value *const values = at->values;
    const cs_value held = find_instance(at, values[1]);
    cs_import(arena, at->merger->merged,
              &(cs_candidate){at->parts, cs_printf(arena, "instance '%s'", values[2].bytes),
                              at->source, .owner = held});
    cs_settle_instance(at->merger->merged, values + 1);
}

static void merge_file(cs_arena *arena, const input_row *at) {
    const cs_value instance = find_instance(at, at->values[1]);
    cs_store_instance_file(at->merger->merged, instance, at->values[2]);
    annotate(arena, at, instance);
}

static void merge_suite(cs_arena *arena, const input_row *at) {
    cs_import(arena, at->merger->merged,
              &(cs_candidate){at->parts, cs_printf(arena, "suite '%s'", at->values[0].bytes),
                              at->source, at->values[0], .supersedes = at->merger->update});
}

static void merge_run(cs_arena *arena, const input_row *at) {
    const cs_value *const values = at->values;
    const cs_value build = find_build(at, values[2]);
    const cs_value held =
        find(at, "SELECT id FROM runs WHERE key = ? AND build_id = ?", CS_WITH(values[1], build));
    const cs_reference references[] = {{"build_id", build},
                                       {"instance_id", find_instance(at, values[3])},
                                       {"machine_id", find_machine(at, values + 4)},
                                       {0}};
    const bool failed = cs_sql_run(at->merger->merged,
                                   "SELECT cost IS NULL AND status <> 'infeasible' FROM runs "
                                   "WHERE id = ?",
                                   CS_WITH(held)) == 1;
    const char *const title = cs_printf(arena, "run %" PRId64, values[0].integer);
    at->merger->runs[cs_import(arena, at->merger->merged,
                               &(cs_candidate){at->parts, title, at->source, held, references,
                                               at->merger->update && failed})]++;
}

static void merge_game(cs_arena *arena, const input_row *at) {
    const cs_value build = find_build(at, at->values[2]);
    const cs_value held = find(at, "SELECT id FROM chip_games WHERE key = ? AND build_id = ?",
                               CS_WITH(at->values[1], build));
    const cs_reference references[] = {{"build_id", build}, {0}};
    const char *const title = cs_printf(arena, "chip game %" PRId64, at->values[0].integer);
    at->merger->games[cs_import(
        arena, at->merger->merged,
        &(cs_candidate){at->parts, title, at->source, held, references, false})]++;
}

typedef struct step {
    const char *head;
    const char *select; /* from the input, beginning with the head's first column */
    void (*merge)(cs_arena *arena, const input_row *at);
} step;

/* A table comes after those it refers to. With left joins, a broken reference is an error rather
 * than a row that goes missing. */
static const step steps[] = {
    {"builds",
     "SELECT id, hash, version, git_commit, compiler, glpk_version FROM builds ORDER BY id",
     merge_build},
    {"machines", "SELECT id, " MACHINE " FROM machines ORDER BY id", merge_machine},
    {"skipped",
     "SELECT s.key, b.hash, s.reason FROM skipped AS s LEFT JOIN builds AS b ON b.id = s.build_id",
     merge_skipped},
    {"instances",
     "SELECT id, hash, name, family, parameters, total_cost FROM instances ORDER BY id",
     merge_instance},
    {"instance_files",
     "SELECT i.id, i.hash, f.stp_gzip FROM instance_files AS f "
     "JOIN instances AS i ON i.id = f.instance_id",
     merge_file},
    {"suites", "SELECT name FROM suites", merge_suite},
    {"runs",
     "SELECT r.id, r.key, b.hash, i.hash, m.hostname, m.system, m.cpu, m.cores, m.memory "
     "FROM runs AS r LEFT JOIN builds AS b ON b.id = r.build_id "
     "LEFT JOIN instances AS i ON i.id = r.instance_id "
     "LEFT JOIN machines AS m ON m.id = r.machine_id ORDER BY r.id",
     merge_run},
    {"chip_games",
     "SELECT g.id, g.key, b.hash FROM chip_games AS g LEFT JOIN builds AS b ON b.id = g.build_id "
     "ORDER BY g.id",
     merge_game},
};

/* With their types, but not their constraints, which may refer to tables that stay behind. */
static void add_columns(cs_arena *arena, cs_database *merged, cs_database *input,
                        const cs_part *part) {
    for (int32_t i = 0; i < part->added.count; i++) {
        const char *const column = part->added.items[i];
        if (!cs_has_column(merged, part->table, column)) {
            const cs_texts alter = cs_sql_texts(
                arena, input,
                "SELECT printf('ALTER TABLE %s ADD \"%w\" \"%w\"', ?1, name, "
                "iif(type = '', 'BLOB', type)) FROM pragma_table_info(?1) WHERE name = ?2",
                CS_WITH(cs_sql_text(part->table), cs_sql_text(column)));
            cs_sql_script(merged, alter.items[0]);
        }
    }
}

static void take_step(cs_arena *arena, cs_merger *merger, cs_database *input, const step *next) {
    const cs_part *const parts = cs_parts_of(arena, merger->model, input, next->head);
    for (const cs_part *part = parts; part->table != NULL; part++) {
        add_columns(arena, merger->merged, input, part);
    }
    cs_statement *const row = cs_sql_select(arena, input, next->select, CS_NO_VALUES);
    const int32_t count = cs_column_count(row);
    cs_value *const values = CS_NEW(arena, cs_value, count);
    while (cs_sql_step(row)) {
        for (int32_t column = 0; column < count; column++) {
            values[column] = cs_column(row, column);
        }
        cs_arena *const scratch = cs_arena_new(arena);
        next->merge(scratch,
                    &(input_row){merger, parts, {input, values[0], cs_sql_path(input)}, values});
        cs_arena_free(scratch);
    }
}

static bool defines(cs_database *database, cs_value sql) {
    return cs_sql_run(database, "SELECT 1 FROM sqlite_master WHERE sql = ?", CS_WITH(sql)) == 1;
}

/* A user's own table may hold ids, which the merge changes. */
static void name_what_stays(cs_arena *arena, const cs_merger *merger, cs_database *input) {
    cs_statement *const row = cs_sql_select(
        arena, input,
        "SELECT type, name, sql FROM sqlite_master WHERE name NOT GLOB 'sqlite_*' ORDER BY name",
        CS_NO_VALUES);
    while (cs_sql_step(row)) {
        const cs_value name = cs_column(row, 1);
        const bool is_table = strcmp(cs_column(row, 0).bytes, "table") == 0;
        const bool stays = is_table ? cs_definition(arena, merger->model, name.bytes) == NULL
                                    : !defines(merger->model, cs_column(row, 2)) &&
                                          !defines(merger->merged, cs_column(row, 2));
        if (stays) {
            cs_note("%s: your %s %s stays there, and is not merged", cs_sql_path(input),
                    cs_column(row, 0).bytes, name.bytes);
        }
    }
}

void cs_merge_tables(cs_arena *arena, cs_merger *merger, cs_database *input) {
    cs_arena *const scratch = cs_arena_new(arena);
    /* One snapshot, though a runner may still be adding to the input. */
    cs_sql_script(input, "BEGIN");
    for (size_t i = 0; i < CS_COUNT(steps); i++) {
        take_step(scratch, merger, input, &steps[i]);
    }
    name_what_stays(scratch, merger, input);
    cs_arena_free(scratch);
    cs_sql_script(input, "COMMIT");
}
