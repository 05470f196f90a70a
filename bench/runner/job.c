#include "runner/job.h"

#include "runner/pool.h"

enum { WITHOUT_END = -1 };

cs_job_report cs_do_job(cs_arena *arena, const cs_job *job) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_pool *const pool = cs_pool_start(scratch, 1);
    cs_pool_give(pool, job, job);
    cs_job_report report;
    while (cs_pool_take(arena, pool, WITHOUT_END, &report) == NULL) {
    }
    cs_arena_free(scratch);
    return report;
}
