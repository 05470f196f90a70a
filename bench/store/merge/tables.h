/* Bringing every table of one input into the merged database, under that one's ids. */
#ifndef CS_STORE_MERGE_TABLES_H
#define CS_STORE_MERGE_TABLES_H

#include "store/merge/import.h"

typedef struct cs_merger {
    cs_database *merged;
    cs_database *model; /* from cs_schema_model */
    bool update; /* inputs supersede the failed runs, suites and published values that were there */
    int64_t runs[CS_IMPORT_RESULT_COUNT], games[CS_IMPORT_RESULT_COUNT];
} cs_merger;

/* Leaves a new build out of use. Call it inside a transaction. */
void cs_merge_tables(cs_arena *arena, cs_merger *merger, cs_database *input);

#endif
