/* Reading a run back, with its tree. */
#ifndef CS_STORE_STORED_RUN_H
#define CS_STORE_STORED_RUN_H

#include "internal.h"
#include "store/sqlite/sql.h"

typedef struct cs_stored_run {
    const cs_instance *instance;
    const char *solver;
    const cs_solution *solution;
    const int32_t *bought_in; /* as in cs_result: an index into `cases`, or CS_NONE */
    int32_t iteration_count;  /* of the winning attempt */
    const cs_case *cases;
} cs_stored_run;

/* The id of a run as a user typed it. Fails with CS_ERROR_USAGE if there is no such run. */
int64_t cs_find_run(cs_arena *arena, cs_database *database, const char *id);

/* The database may have been edited, so the tree is checked again. Fails with CS_ERROR_USAGE if the
 * run has none, and with CS_ERROR_REJECTED if the checker refuses it or its cost is not the run's.
 */
cs_stored_run cs_load_checked_run(cs_arena *arena, cs_database *database, int64_t id);

#endif
