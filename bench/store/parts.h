/* A run, a game or a suite is one row of a head table, and the rows of other tables that it owns.
 * Described so, it can be copied and compared without naming every column. */
#ifndef CS_STORE_PARTS_H
#define CS_STORE_PARTS_H

#include "store/sqlite/sql.h"

typedef struct cs_part {
    const char *table;
    const char *owner;      /* its first column */
    int32_t key_count;      /* of the columns after that, which tell an owner's rows apart */
    const char *incidental; /* columns that two honest copies may differ in, between spaces */
} cs_part;

/* Each begins with its head, and ends with a NULL table. */
extern const cs_part cs_run_parts[], cs_game_parts[], cs_suite_parts[], cs_instance_parts[];

/* The rows of one owner in one database. */
typedef struct cs_owned {
    cs_database *database;
    cs_value owner;
    const char *place; /* for messages: "in %s" */
} cs_owned;

/* Every column, in the order of the keys. */
cs_statement *cs_select_owned(cs_arena *arena, const cs_part *part, cs_owned rows);

#endif
