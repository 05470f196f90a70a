/* A stored tree, checked again: the database may have been edited since. */
#ifndef CS_STORE_CHECKED_RUN_H
#define CS_STORE_CHECKED_RUN_H

#include "store/stored_run.h"

/* Fails with CS_ERROR_USAGE if the run has no tree, and with CS_ERROR_REJECTED if the checker
 * refuses it or the run's cost is not the tree's. */
cs_stored_run cs_load_checked_run(cs_arena *arena, cs_database *database, int64_t id);

#endif
