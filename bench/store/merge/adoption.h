/* Taking one run, game, instance or suite into the merged database, unless it is there. */
#ifndef CS_STORE_MERGE_ADOPTION_H
#define CS_STORE_MERGE_ADOPTION_H

#include "store/parts.h"

/* A column of the head row that holds an id, and that id in the merged database. */
typedef struct cs_reference {
    const char *column;
    cs_value id;
} cs_reference;

typedef struct cs_candidate {
    const cs_part *parts;
    const char *title; /* for messages: "run 7" */
    cs_owned source;
    cs_value owner;                 /* in the merged database; NULL for a new id */
    const cs_reference *references; /* ends with a NULL column; may be NULL */
    bool supersedes;                /* what the merged database held before this merge */
} cs_candidate;

typedef enum cs_adoption { CS_ADDED, CS_ALREADY_THERE, CS_REPLACED, CS_ADOPTION_COUNT } cs_adoption;

void cs_begin_adoptions(cs_database *merged);

/* Fails with CS_ERROR_REJECTED, naming both files and the first difference, if the merged database
 * has another version of the candidate that must stay. Call it inside a transaction. */
cs_adoption cs_adopt(cs_arena *arena, cs_database *merged, const cs_candidate *candidate);

#endif
