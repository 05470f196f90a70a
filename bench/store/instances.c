#include "store/instances.h"

#include "generators.h"
#include "internal.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

enum { GZIP_WINDOW = 15 + 16, GZIP_MEMORY_LEVEL = 8 };

/* Edges are taken by their lower end, so that parallel ones come together and count once. */
static bool is_forest(cs_arena *arena, const cs_instance *instance) {
    cs_arena *const scratch = cs_arena_new(arena);
    int32_t *const lower_ends = CS_NEW(scratch, int32_t, instance->edge_count);
    int32_t *const upper_ends = CS_NEW(scratch, int32_t, instance->edge_count);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        lower_ends[e] = edge.u < edge.v ? edge.u : edge.v;
        upper_ends[e] = edge.u < edge.v ? edge.v : edge.u;
    }
    const cs_lists neighbours = cs_lists_by_key(scratch, instance->vertex_count,
                                                instance->edge_count, lower_ends, upper_ends);
    int32_t *const last_joined_to = cs_filled(scratch, instance->vertex_count, CS_NONE);
    int32_t *const sets = cs_sets_new(scratch, instance->vertex_count);
    bool forest = true;
    for (int32_t u = 0; forest && u < instance->vertex_count; u++) {
        for (int32_t i = neighbours.start[u]; forest && i < neighbours.start[u + 1]; i++) {
            const int32_t v = neighbours.items[i];
            forest = v == u || last_joined_to[v] == u || cs_sets_join(sets, u, v);
            last_joined_to[v] = u;
        }
    }
    cs_arena_free(scratch);
    return forest;
}

cs_instance_record cs_describe_instance(cs_arena *arena, const cs_instance *instance) {
    double total_cost = 0;
    for (int32_t e = 0; e < instance->edge_count; e++) {
        total_cost += instance->edges[e].cost;
    }
    return (cs_instance_record){cs_instance_hash(instance), cs_instance_summary(instance),
                                .is_tree = is_forest(arena, instance), .total_cost = total_cost};
}

static void compress_into(cs_arena *arena, const cs_text *text, cs_instance_record *record) {
    if (text->size > INT_MAX) {
        cs_fail(arena, CS_ERROR_IO, "the instance is too large for the database: over 2 GB of STP");
    }
    const uLong room = compressBound(text->size) + 32; /* gzip's wrapper is longer than zlib's */
    Bytef *const packed = CS_NEW(arena, Bytef, (int64_t)room);
    z_stream zip = {.next_in = (const Bytef *)text->bytes,
                    .avail_in = (uInt)text->size,
                    .next_out = packed,
                    .avail_out = (uInt)room};
    const bool done = deflateInit2(&zip, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW, GZIP_MEMORY_LEVEL,
                                   Z_DEFAULT_STRATEGY) == Z_OK &&
                      deflate(&zip, Z_FINISH) == Z_STREAM_END;
    record->stp_gzip = (const char *)packed;
    record->stp_gzip_size = zip.total_out;
    deflateEnd(&zip);
    if (!done) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory");
    }
}

void cs_pack_instance(cs_arena *arena, const cs_instance *instance, cs_instance_record *record) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_text text = cs_instance_text(scratch, instance);
    compress_into(arena, &text, record);
    cs_arena_free(scratch);
}

bool cs_has_instance_file(cs_database *database, cs_key hash) {
    return cs_sql_run(database,
                      "SELECT 1 FROM instance_files WHERE instance_id = (SELECT id FROM instances "
                      "WHERE hash = ?)",
                      CS_WITH(cs_sql_text(hash.text))) == 1;
}

void cs_settle_instance(cs_database *database, const cs_value seen[static CS_SETTLED_COLUMNS]) {
    cs_sql_run(database,
               "UPDATE instances SET name = ?2, family = ?3, parameters = ?4 WHERE hash = ?1 "
               "AND (?3 IS NULL, ?2, ?4) < (family IS NULL, name, parameters)",
               seen, CS_SETTLED_COLUMNS - 1);
    cs_sql_run(
        database,
        "UPDATE instances SET total_cost = ?5 WHERE hash = ?1 AND total_cost ISNULL AND ?5 NOTNULL",
        seen, CS_SETTLED_COLUMNS);
}

void cs_store_instance_file(cs_database *database, cs_value id, cs_value stp_gzip) {
    cs_sql_run(
        database,
        "INSERT INTO instance_files (instance_id, stp_gzip) VALUES (?, ?) ON CONFLICT DO NOTHING",
        CS_WITH(id, stp_gzip));
}

int64_t cs_store_instance(cs_database *database, const cs_instance_record *record) {
    const cs_summary *const summary = &record->summary;
    const cs_value row[] = {cs_sql_text(record->hash.text),
                            cs_sql_text(summary->name == NULL ? "" : summary->name),
                            cs_sql_text(record->family),
                            cs_sql_text(record->parameters),
                            cs_sql_real(record->total_cost),
                            cs_sql_integer(summary->vertex_count),
                            cs_sql_integer(summary->edge_count),
                            cs_sql_integer(summary->group_count),
                            cs_sql_integer(summary->largest_requirement),
                            cs_sql_integer(summary->largest_group),
                            cs_sql_integer(summary->root != CS_NONE),
                            cs_sql_integer(record->is_tree)};
    cs_sql_run(
        database,
        "INSERT INTO instances (hash, name, family, parameters, total_cost, n, m, k, "
        "max_requirement, "
        "max_group_size, rooted, is_tree) VALUES (?,?,?,?,?,?,?,?,?,?,?,?) ON CONFLICT DO NOTHING",
        row, CS_COUNT(row));
    cs_settle_instance(database, row);
    const int64_t id = cs_sql_run(database, "SELECT id FROM instances WHERE hash = ?", row, 1);
    if (record->stp_gzip != NULL) {
        cs_store_instance_file(database, cs_sql_integer(id),
                               cs_sql_blob(record->stp_gzip, record->stp_gzip_size));
    }
    return id;
}

cs_instance *cs_load_instance(cs_arena *arena, cs_database *database, int64_t id) {
    cs_arena *const scratch = cs_arena_new(arena);
    const char *const path = cs_sql_path(database);
    cs_statement *const row =
        cs_sql_select(scratch, database,
                      "SELECT name, hash, (SELECT stp_gzip FROM instance_files WHERE instance_id = "
                      "?1) FROM instances WHERE id = ?1",
                      CS_WITH(cs_sql_integer(id)));
    if (!cs_sql_step(row)) {
        cs_fail_at(arena, CS_ERROR_INPUT, path, 0, "there is no instance %" PRId64, id);
    }
    const char *const name = cs_column_text(scratch, row, 0);
    const cs_value file = cs_column(row, 2);
    cs_instance *const instance =
        file.kind == CS_VALUE_NULL
            ? cs_regenerate(arena, name)
            : cs_parse_instance(arena, cs_decode_text(scratch, name, file.bytes, file.size), NULL);
    if (strcmp(cs_instance_hash(instance).text, cs_column_text(scratch, row, 1)) != 0) {
        cs_fail_at(arena, CS_ERROR_REJECTED, path, 0,
                   "the instance '%s' now differs from the one that was stored", name);
    }
    instance->name = cs_printf(cs_arena_of(instance), "%s", name);
    cs_arena_free(scratch);
    return instance;
}
