/* The values in the columns that a user has added to our tables. They follow their rows to another
 * database, and return to rows that are written again. */
#ifndef CS_STORE_ANNOTATIONS_H
#define CS_STORE_ANNOTATIONS_H

#include "store/parts.h"

typedef struct cs_annotations cs_annotations;

const cs_annotations *cs_read_annotations(cs_arena *arena, const cs_part *parts, cs_owned rows);

/* Deletes the rows that a head row owns, so that they can be written again, and gives their
 * annotations. The head row stays, since the user's tables may refer to it. */
const cs_annotations *cs_clear_owned(cs_arena *arena, const char *head, cs_owned rows);

typedef enum cs_precedence { CS_OVERWRITE, CS_FILL_NULLS } cs_precedence;

/* To those of the owner's rows that have the same keys. The columns must be there. */
void cs_write_annotations(cs_arena *arena, const cs_annotations *annotations, cs_owned rows,
                          cs_precedence precedence);

/* For SQL that joins our tables without qualifying every name: temporary views hide the user's
 * columns, for as long as the connection or the transaction lasts. */
void cs_hide_added_columns(cs_arena *arena, cs_database *database);

#endif
