/* What the names in a header row say about the columns. */
#ifndef CS_IO_HEADER_H
#define CS_IO_HEADER_H

#include "io/table.h"

typedef enum cs_role {
    CS_ROLE_END,
    CS_ROLE_COST,
    CS_ROLE_GROUP,
    CS_ROLE_VERTEX,
    CS_ROLE_REQUIREMENT,
    CS_ROLE_INDEX
} cs_role;

/* How surely a column of that name has the role: 0 for not at all, 2 for the role's own name. */
int32_t cs_role_fit(const char *name, cs_role role);

/* The columns that fit the role best, from left to right. */
cs_indices cs_columns_for(cs_arena *arena, const cs_row *header, cs_role role);

/* The same where one column is wanted: CS_NONE for none, and a refusal for several. */
int32_t cs_column_for(const cs_table *table, const cs_row *header, cs_role role);

/* The columns that are not among the three `taken`, less a leading one that numbers the rows. */
cs_indices cs_other_columns(cs_arena *arena, const cs_row *header, const int32_t taken[3]);

#endif
