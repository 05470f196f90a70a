#include "store/merge/adoption.h"

#include "base/error.h"
#include "store/comparison.h"

#include <string.h>

typedef struct insertion {
    const cs_part *part;
    const char *sql;
} insertion;

struct cs_adopter {
    cs_arena *arena;
    cs_database *merged;
    CS_VECTOR(insertion) insertions; /* cs_sql_run keeps a statement by the address of its text */
};

cs_adopter *cs_adopter_new(cs_arena *arena, cs_database *merged) {
    cs_sql_script(merged, "CREATE TEMP TABLE suppliers (head, owner, file, "
                          "PRIMARY KEY (head, owner)) WITHOUT ROWID");
    return CS_COPY(arena, cs_adopter, (&(cs_adopter){arena, .merged = merged}), 1);
}

static const char *insertion_sql(cs_adopter *adopter, const cs_part *part, int32_t column_count) {
    for (int32_t i = 0; i < adopter->insertions.count; i++) {
        if (adopter->insertions.items[i].part == part) {
            return adopter->insertions.items[i].sql;
        }
    }
    const char *marks = "?";
    for (int32_t i = 1; i < column_count; i++) {
        marks = cs_printf(adopter->arena, "%s,?", marks);
    }
    const char *const sql =
        cs_printf(adopter->arena, "INSERT INTO %s VALUES (%s)", part->table, marks);
    CS_PUSH(adopter->arena, adopter->insertions, (insertion){part, sql});
    return sql;
}

static cs_value translated(const cs_statement *row, int32_t column, const cs_reference *reference) {
    for (; reference != NULL && reference->column != NULL; reference++) {
        if (strcmp(reference->column, cs_column_name(row, column)) == 0) {
            return reference->id;
        }
    }
    return cs_column(row, column);
}

static void copy_part(cs_arena *arena, cs_adopter *adopter, const cs_candidate *candidate,
                      const cs_part *part, cs_value owner) {
    cs_statement *const row = cs_select_owned(arena, part, candidate->source);
    const int32_t count = cs_column_count(row);
    const char *const sql = insertion_sql(adopter, part, count);
    const cs_reference *const references = part == candidate->parts ? candidate->references : NULL;
    cs_value *const values = CS_NEW(arena, cs_value, count);
    values[0] = owner;
    while (cs_sql_step(row)) {
        for (int32_t column = 1; column < count; column++) {
            values[column] = translated(row, column, references);
        }
        cs_sql_run(adopter->merged, sql, values, (size_t)count);
    }
}

/* Gives the owner of the copy. */
static cs_value copy(cs_arena *arena, cs_adopter *adopter, const cs_candidate *candidate) {
    cs_value owner = candidate->owner;
    for (const cs_part *part = candidate->parts; part->table != NULL; part++) {
        copy_part(arena, adopter, candidate, part, owner);
        if (owner.kind == CS_VALUE_NULL) {
            owner = cs_sql_integer(
                cs_sql_run(adopter->merged, "SELECT last_insert_rowid()", CS_NO_VALUES));
        }
    }
    return owner;
}

/* The earlier input that has the same owner; NULL if there is none. */
static const char *supplier(cs_arena *arena, cs_database *merged, const cs_candidate *candidate) {
    cs_statement *const row =
        cs_sql_select(arena, merged, "SELECT file FROM suppliers WHERE head = ? AND owner = ?",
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

static cs_adoption judge(cs_arena *arena, cs_database *merged, const cs_candidate *candidate) {
    cs_owned held = {merged, candidate->owner, cs_sql_path(merged)};
    if (held.owner.kind == CS_VALUE_NULL ||
        !cs_sql_step(cs_select_owned(arena, candidate->parts, held))) {
        return CS_ADDED;
    }
    const char *const earlier = supplier(arena, merged, candidate);
    held.place = earlier != NULL ? earlier : held.place;
    const char *const difference = first_difference(arena, candidate, held);
    if (difference != NULL && (earlier != NULL || !candidate->supersedes)) {
        cs_fail_at(arena, CS_ERROR_REJECTED, candidate->source.place, 0,
                   "%s conflicts with %s, so nothing was merged: %s", candidate->title, held.place,
                   difference);
    }
    return difference == NULL ? CS_ALREADY_THERE : CS_REPLACED;
}

cs_adoption cs_adopt(cs_arena *arena, cs_adopter *adopter, const cs_candidate *candidate) {
    const cs_part *const head = candidate->parts;
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_adoption adoption = judge(scratch, adopter->merged, candidate);
    if (adoption == CS_REPLACED) {
        const char *const sql =
            cs_printf(scratch, "DELETE FROM %s WHERE %s = ?", head->table, head->owner);
        cs_sql_step(cs_sql_select(scratch, adopter->merged, sql, CS_WITH(candidate->owner)));
    }
    const cs_value owner =
        adoption == CS_ALREADY_THERE ? candidate->owner : copy(scratch, adopter, candidate);
    cs_sql_run(adopter->merged, "INSERT OR IGNORE INTO suppliers VALUES (?, ?, ?)",
               CS_WITH(cs_sql_text(head->table), owner, cs_sql_text(candidate->source.place)));
    cs_arena_free(scratch);
    return adoption;
}
