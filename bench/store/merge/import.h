/* Taking one run, game, instance or suite into the merged database, unless it is there. */
#ifndef CS_STORE_MERGE_IMPORT_H
#define CS_STORE_MERGE_IMPORT_H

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

typedef enum cs_import_result {
    CS_ADDED,
    CS_ALREADY_THERE,
    CS_REPLACED,
    CS_IMPORT_RESULT_COUNT
} cs_import_result;

void cs_begin_imports(cs_database *merged);

/* Fails with CS_ERROR_REJECTED, naming both files and the first difference, if the merged database
 * has another version of the candidate that must stay. Call it inside a transaction. */
cs_import_result cs_import(cs_arena *arena, cs_database *merged, const cs_candidate *candidate);

#endif
