/* The cost, bound and gap of a long solve, on a terminal, as they change. */
#ifndef CS_CLI_LIVE_GAP_H
#define CS_CLI_LIVE_GAP_H

#include "internal.h"

/* Listens to the control's callbacks, which still reach those that it had. The line goes when the
 * arena is freed. Does nothing unless standard error is a terminal. */
void cs_show_live_gap(cs_arena *arena, cs_control *control, double started);

/* How far the cost is above the bound, in per cent, rounded up to two decimals; or NAN. */
double cs_gap_percent(double cost, double lower_bound);

/* For people to read. An integer keeps every digit, and any other bound is rounded down. */
cs_number_text cs_cost_text(double cost);
cs_number_text cs_bound_text(double lower_bound);

#endif
