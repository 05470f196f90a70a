#include "store/checked_run.h"

#include "internal.h"

#include <inttypes.h>

cs_stored_run cs_load_checked_run(cs_arena *arena, cs_database *database, int64_t id) {
    const char *const path = cs_sql_path(database);
    const cs_stored_run run = cs_load_run(arena, database, id);
    if (run.solution == NULL) {
        cs_fail_at(arena, CS_ERROR_USAGE, path, 0, "run %" PRId64 " has no tree", id);
    }
    cs_error verdict;
    if (cs_verify(run.instance, run.solution, &verdict) != CS_OK) {
        cs_fail_at(arena, verdict.code, path, 0, "run %" PRId64 ": %s", id, verdict.cause);
    }
    if (cs_sql_run(database, "SELECT cost = ? FROM runs WHERE id = ?",
                   CS_WITH(cs_sql_real(run.solution->cost), cs_sql_integer(id))) != 1) {
        cs_fail_at(arena, CS_ERROR_REJECTED, path, 0,
                   "run %" PRId64 ": its cost is not that of its tree, %.15g", id,
                   run.solution->cost);
    }
    return run;
}
