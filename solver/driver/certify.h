/* Runs that write a certificate to run->control->certificate. Each returns the bound that
 * covsteiner-check will print for it, and fails with CS_ERROR_IO if the stream does. */
#ifndef CS_DRIVER_CERTIFY_H
#define CS_DRIVER_CERTIFY_H

#include "model/components.h"
#include "model/run.h"

/* The algorithm exact. Its answers' own bounds may be higher. */
double cs_certify_optimum(cs_arena *arena, cs_problems problems, const cs_run *run,
                          cs_answer *answers);

/* A fixed amount of work; under a time limit, all that fits. */
double cs_certify_bound(cs_arena *arena, cs_problems problems, const cs_run *run);

#endif
