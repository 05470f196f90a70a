/* What `run` says at its end. */
#ifndef CS_CLI_TALLY_H
#define CS_CLI_TALLY_H

#include "run/runner/runner.h"
#include "util/json.h"

/* One line on standard error. */
void cs_print_tally(const cs_tally *tally, double seconds);

json_t *cs_tally_json(const cs_tally *tally, double seconds);

#endif
