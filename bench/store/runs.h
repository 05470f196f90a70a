/* Writing runs to the database. */
#ifndef CS_STORE_RUNS_H
#define CS_STORE_RUNS_H

#include "internal.h"
#include "store/instances.h"
#include "store/log.h"
#include "store/outcome.h"
#include "store/provenance.h"

typedef struct cs_run_record {
    cs_key key;
    const char *origin, *solver, *algorithm;
    const char *options; /* see configuration.h */
    int64_t seed;
    double time_limit;                  /* NAN for none */
    int64_t memory_limit;               /* CS_NONE for none */
    const char *directory;              /* of an external command */
    const cs_instance_record *instance; /* NULL if the run never had it */
    cs_outcome outcome;
    const cs_log *log; /* may be NULL */
} cs_run_record;

/* Gives the run's id. It takes the place, and the id, of this build's run with the same key. Call
 * it inside a transaction. */
int64_t cs_store_run(cs_arena *arena, cs_database *database, cs_provenance provenance,
                     const cs_run_record *run);

/* `solve --db`, as one transaction: the result, or with a NULL result the error, of the cs_solve
 * that filled the log. Gives the run's id, or CS_NONE if the solver does not apply. */
int64_t cs_store_solve(cs_arena *arena, cs_database *database, const cs_instance *instance,
                       const cs_options *options, const cs_log *log, const cs_result *result,
                       const cs_error *error);

#endif
