#include "store/merge/import.h"

#include "internal.h"
#include "store/annotations.h"
#include "store/comparison.h"

#include <string.h>

void cs_begin_imports(cs_database *merged) {
    cs_sql_script(merged, "CREATE TEMP TABLE origins (head, owner, file, "
                          "PRIMARY KEY (head, owner)) WITHOUT ROWID");
}

static cs_value translated(const cs_statement *row, int32_t column, const cs_reference *reference) {
    for (; reference != NULL && reference->column != NULL; reference++) {
        if (strcmp(reference->column, cs_column_name(row, column)) == 0) {
            return reference->id;
        }
    }
    return cs_column(row, column);
}

/* Gives the owner of the copy. */
static cs_value copy(cs_arena *arena, cs_database *merged, const cs_candidate *candidate) {
    cs_value owner = candidate->owner;
    for (const cs_part *part = candidate->parts; part->table != NULL; part++) {
        const bool is_head = part == candidate->parts;
        const size_t count = (size_t)part->columns.count;
        cs_value *const values = CS_NEW(arena, cs_value, part->columns.count);
        cs_statement *const row = cs_select_owned(arena, part, candidate->source);
        while (cs_sql_step(row)) {
            values[0] = owner;
            for (int32_t column = 1; column < part->columns.count; column++) {
                values[column] = translated(row, column, is_head ? candidate->references : NULL);
            }
            if (is_head) {
                owner = cs_sql_put(merged, part->table, part->names, values, count);
            } else {
                cs_sql_insert(merged, part->table, part->names, values, count);
            }
        }
    }
    return owner;
}

/* The earlier input that has the same owner; NULL if there is none. */
static const char *origin_of(cs_arena *arena, cs_database *merged, const cs_candidate *candidate) {
    cs_statement *const row =
        cs_sql_select(arena, merged, "SELECT file FROM origins WHERE head = ? AND owner = ?",
                      CS_WITH(cs_sql_text(candidate->parts->table), candidate->owner));
    return cs_sql_step(row) ? cs_column_text(arena, row, 0) : NULL;
}

static const char *first_difference(cs_arena *arena, const cs_candidate *candidate, cs_owned held) {
    for (const cs_part *part = candidate->parts; part->table != NULL; part++) {
        const cs_comparison found = cs_compare_part(arena, part, candidate->source, held, "");
        if (found.difference != NULL) {
            return cs_printf(arena, "%s: %s", part->table, found.difference);
        }
    }
    return NULL;
}

static cs_import_result judge(cs_arena *arena, cs_database *merged, const cs_candidate *candidate) {
    cs_owned held = {merged, candidate->owner, cs_sql_path(merged)};
    if (held.owner.kind == CS_VALUE_NULL ||
        !cs_sql_step(cs_select_owned(arena, candidate->parts, held))) {
        return CS_ADDED;
    }
    const char *const earlier = origin_of(arena, merged, candidate);
    held.place = earlier != NULL ? earlier : held.place;
    const char *const difference = first_difference(arena, candidate, held);
    if (difference != NULL && (earlier != NULL || !candidate->supersedes)) {
        cs_fail_at(arena, CS_ERROR_REJECTED, candidate->source.place, 0,
                   "%s conflicts with %s, so nothing was merged: %s", candidate->title, held.place,
                   difference);
    }
    return difference == NULL ? CS_ALREADY_THERE : CS_REPLACED;
}

cs_import_result cs_import(cs_arena *arena, cs_database *merged, const cs_candidate *candidate) {
    const char *const head = candidate->parts->table;
    const cs_import_result result = judge(arena, merged, candidate);
    cs_owned held = {merged, .owner = candidate->owner};
    if (result == CS_ADDED) {
        held.owner = copy(arena, merged, candidate);
    } else if (result == CS_REPLACED) {
        const cs_annotations *const own = cs_clear_owned(arena, head, held);
        copy(arena, merged, candidate);
        cs_write_annotations(arena, own, held, CS_OVERWRITE);
    }
    cs_write_annotations(arena, cs_read_annotations(arena, candidate->parts, candidate->source),
                         held, result == CS_ADDED ? CS_OVERWRITE : CS_FILL_NULLS);
    cs_sql_run(merged, "INSERT OR IGNORE INTO origins VALUES (?, ?, ?)",
               CS_WITH(cs_sql_text(head), held.owner, cs_sql_text(candidate->source.place)));
    return result;
}
