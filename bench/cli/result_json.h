/* The object that `solve --json` prints. */
#ifndef CS_CLI_RESULT_JSON_H
#define CS_CLI_RESULT_JSON_H

#include "internal.h"
#include "util/json.h"

/* "optimal" or "feasible" */
const char *cs_result_status(const cs_result *result);

/* How far above a lower bound a value is, as a share of the bound; NAN if there is no telling. */
double cs_gap(double value, double lower_bound);

json_t *cs_result_json(const cs_instance *instance, const cs_options *options,
                       const cs_result *result);

#endif
