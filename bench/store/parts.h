/* A run, a game or a suite is one row of a head table, and the rows of other tables that it owns.
 * Described so, it can be copied and compared without naming every table and column. */
#ifndef CS_STORE_PARTS_H
#define CS_STORE_PARTS_H

#include "store/sqlite/sql.h"

typedef struct cs_part {
    const char *table;
    cs_texts columns;       /* those of schema.sql; the first names the owner */
    int32_t key_count;      /* of the columns after that, which tell an owner's rows apart */
    const char *incidental; /* columns that two honest copies may differ in, between spaces */
    const char *names;      /* `columns`, for SQL */
    const char *select;     /* an owner's rows */
    cs_texts added;         /* the user's own columns */
} cs_part;

/* The head, then the tables that it owns, then a NULL table. `model` is from cs_schema_model, and
 * `database` is the one whose added columns count. */
const cs_part *cs_parts_of(cs_arena *arena, cs_database *model, cs_database *database,
                           const char *head);

/* The rows of one owner in one database. */
typedef struct cs_owned {
    cs_database *database;
    cs_value owner;
    const char *place; /* for messages: "in %s" */
} cs_owned;

/* The part's `columns` and then those `added`, which `rows` must have, in the order of the keys. */
cs_statement *cs_select_owned(cs_arena *arena, const cs_part *part, cs_owned rows);

#endif
