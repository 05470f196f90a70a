/* What the names in a header row say about the columns. */
#ifndef CS_IO_HEADER_H
#define CS_IO_HEADER_H

#include "io/table.h"

/* A header is looked for this far down. */
enum { CS_MOST_TITLE_ROWS = 10 };

typedef enum cs_role {
    CS_ROLE_END,
    CS_ROLE_COST,
    CS_ROLE_REVERSE_COST,
    CS_ROLE_DIRECTION,
    CS_ROLE_GROUP,
    CS_ROLE_VERTEX,
    CS_ROLE_REQUIREMENT,
    CS_ROLE_INDEX
} cs_role;

/* For the cost, "colour", "edge weight", "weight" and "cost" are one of each. */
typedef enum cs_fit { CS_FIT_NONE, CS_FIT_PART, CS_FIT_SYNONYM, CS_FIT_OWN_NAME } cs_fit;

cs_fit cs_role_fit(const char *name, cs_role role);

/* Whether a word like "cost" in the name is followed by another that is no unit. */
bool cs_qualifies_cost(const char *name);

/* Whether two names go together, as gene1 and gene2, x and y, or from_stop and to_stop do. */
bool cs_names_pair_up(const char *left, const char *right);

/* The two columns whose names say that they are an edge's ends, or none. */
cs_indices cs_named_ends(cs_arena *arena, const cs_text_row *row);

/* Whether a title could start with this word, as "Table 1" does. */
bool cs_is_title_word(const char *word);

/* Whether the row is 0, 1, 2 and so on, after an empty cell or not. */
bool cs_counts_columns(const cs_text_row *row);

/* Whether the table starts with 0, 1 or 0, 1, 2, as pandas heads columns that have no names. Only
 * an empty cell before them, above pandas' index, proves that the row is not data. */
bool cs_starts_with_column_numbers(const cs_text_table *table);

/* The columns that fit the role best, from left to right. */
cs_indices cs_columns_for(cs_arena *arena, const cs_text_row *header, cs_role role);

/* The same where one column is wanted: CS_NONE for none, and a refusal for several. */
int32_t cs_column_for(const cs_text_table *table, const cs_text_row *header, cs_role role);

/* Of three columns, the third optional, sets those that are CS_NONE to the header's remaining ones,
 * less a leading one that numbers the rows. Refuses a header with too many or too few for that, or
 * whose third could be a row number as well, and gives the `advice`. */
void cs_fill_columns(const cs_text_table *table, const cs_text_row *header, int32_t columns[3],
                     const char *advice);

#endif
