#include "store/merge/tables.h"

#include "store/instances.h"

#include <inttypes.h>
#include <math.h>

enum { MACHINE_COLUMNS = 5 };

/* A row of the input, on its way. */
typedef struct arrival {
    cs_merger *merger;
    cs_database *input;
    const cs_value *values;
} arrival;

static cs_owned source_of(const arrival *at) {
    return (cs_owned){at->input, at->values[0], cs_sql_path(at->input)};
}

/* The id that the query finds in the merged database, or NULL. */
static cs_value find(const arrival *at, const char *sql, const cs_value *values, size_t count) {
    return cs_sql_optional(cs_sql_run(at->merger->merged, sql, values, count));
}

static cs_value find_build(const arrival *at, cs_value hash) {
    return find(at, "SELECT id FROM builds WHERE hash = ?", CS_WITH(hash));
}

static void merge_instance(cs_arena *arena, const arrival *at) {
    const cs_value *const values = at->values;
    cs_instance_record record = {.summary = {.name = values[2].bytes,
                                             .vertex_count = (int32_t)values[6].integer,
                                             .edge_count = (int32_t)values[7].integer,
                                             .group_count = (int32_t)values[8].integer,
                                             .largest_requirement = (int32_t)values[9].integer,
                                             .largest_group = (int32_t)values[10].integer,
                                             .root = values[11].integer != 0 ? 0 : CS_NONE},
                                 .is_tree = values[12].integer != 0,
                                 .total_cost = values[13].kind == CS_VALUE_NULL ? (double)NAN
                                                                                : values[13].real,
                                 .family = values[3].bytes,
                                 .parameters = values[4].bytes,
                                 .stp_gzip = values[5].bytes,
                                 .stp_gzip_size = values[5].size};
    snprintf(record.hash.text, sizeof record.hash.text, "%s", values[1].bytes);
    /* The store picks among the names, whatever their order; adopting then only compares. */
    const int64_t id = cs_store_instance(at->merger->merged, &record);
    cs_adopt(arena, at->merger->adopter,
             &(cs_candidate){cs_instance_parts, cs_printf(arena, "instance '%s'", values[2].bytes),
                             source_of(at), .owner = cs_sql_integer(id)});
}

static void merge_suite(cs_arena *arena, const arrival *at) {
    cs_adopt(arena, at->merger->adopter,
             &(cs_candidate){cs_suite_parts, cs_printf(arena, "suite '%s'", at->values[0].bytes),
                             source_of(at), at->values[0], .supersedes = at->merger->update});
}

static void merge_run(cs_arena *arena, const arrival *at) {
    const cs_value *const values = at->values;
    const cs_value build = find_build(at, values[2]);
    const cs_value held =
        find(at, "SELECT id FROM runs WHERE key = ? AND build_id = ?", CS_WITH(values[1], build));
    const cs_reference references[] = {
        {"build_id", build},
        {"instance_id", find(at, "SELECT id FROM instances WHERE hash = ?", CS_WITH(values[3]))},
        {"machine_id",
         find(at,
              "SELECT id FROM machines WHERE (hostname, system, cpu, cores, memory) = (?,?,?,?,?)",
              values + 4, MACHINE_COLUMNS)},
        {0}};
    const bool failed = cs_sql_run(at->merger->merged,
                                   "SELECT cost IS NULL AND status <> 'infeasible' FROM runs "
                                   "WHERE id = ?",
                                   CS_WITH(held)) == 1;
    const char *const title = cs_printf(arena, "run %" PRId64, values[0].integer);
    at->merger->runs[cs_adopt(arena, at->merger->adopter,
                              &(cs_candidate){cs_run_parts, title, source_of(at), held, references,
                                              at->merger->update && failed})]++;
}

static void merge_game(cs_arena *arena, const arrival *at) {
    const cs_value build = find_build(at, at->values[2]);
    const cs_value held = find(at, "SELECT id FROM chip_games WHERE key = ? AND build_id = ?",
                               CS_WITH(at->values[1], build));
    const cs_reference references[] = {{"build_id", build}, {0}};
    const char *const title = cs_printf(arena, "chip game %" PRId64, at->values[0].integer);
    at->merger->games[cs_adopt(
        arena, at->merger->adopter,
        &(cs_candidate){cs_game_parts, title, source_of(at), held, references, false})]++;
}

typedef struct step {
    const char *select; /* from the input */
    const char *insert; /* for rows that cannot conflict; otherwise `merge` takes them */
    void (*merge)(cs_arena *arena, const arrival *at);
} step;

/* A table comes after those it refers to. With left joins, a broken reference is an error rather
 * than a row that goes missing. */
static const step steps[] = {
    {"SELECT hash, version, git_commit, compiler, glpk_version FROM builds ORDER BY id",
     .insert = "INSERT INTO builds VALUES (NULL,?,?,?,?,?,0) ON CONFLICT DO NOTHING"},
    {"SELECT hostname, system, cpu, cores, memory FROM machines ORDER BY id",
     .insert = "INSERT INTO machines VALUES (NULL,?,?,?,?,?) ON CONFLICT DO NOTHING"},
    {"SELECT key, reason, hash FROM skipped LEFT JOIN builds ON id = build_id",
     .insert = "INSERT INTO skipped VALUES (?1, (SELECT id FROM builds WHERE hash = ?3), ?2) "
               "ON CONFLICT DO NOTHING"},
    {"SELECT id, hash, name, family, parameters, stp_gzip, n, m, k, max_requirement, "
     "max_group_size, rooted, is_tree, total_cost FROM instances LEFT JOIN instance_files ON "
     "instance_id = id "
     "ORDER BY id",
     .merge = merge_instance},
    {"SELECT name FROM suites", .merge = merge_suite},
    {"SELECT runs.id, key, builds.hash, instances.hash, hostname, system, cpu, cores, memory "
     "FROM runs LEFT JOIN builds ON builds.id = build_id LEFT JOIN instances ON instances.id = "
     "instance_id LEFT JOIN machines ON machines.id = machine_id ORDER BY runs.id",
     .merge = merge_run},
    {"SELECT game.id, key, hash FROM chip_games AS game LEFT JOIN builds ON builds.id = build_id "
     "ORDER BY game.id",
     .merge = merge_game},
};

static void take_step(cs_arena *arena, cs_merger *merger, cs_database *input, const step *next) {
    cs_statement *const row = cs_sql_select(arena, input, next->select, CS_NO_VALUES);
    const int32_t count = cs_column_count(row);
    cs_value *const values = CS_NEW(arena, cs_value, count);
    while (cs_sql_step(row)) {
        for (int32_t column = 0; column < count; column++) {
            values[column] = cs_column(row, column);
        }
        if (next->insert != NULL) {
            cs_sql_run(merger->merged, next->insert, values, (size_t)count);
        } else {
            cs_arena *const scratch = cs_arena_new(arena);
            next->merge(scratch, &(arrival){merger, input, values});
            cs_arena_free(scratch);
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
    cs_arena_free(scratch);
    cs_sql_script(input, "COMMIT");
}
