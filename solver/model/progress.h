/* Tells the caller of cs_solve about better trees and bounds while they are found. */
#ifndef CS_MODEL_PROGRESS_H
#define CS_MODEL_PROGRESS_H

#include "model/run.h"

cs_progress_log *cs_progress_log_new(cs_arena *arena, int32_t component_count);

/* Notes a lower bound for the component run->component. The caller hears of it once the least bound
 * of all components has risen. Both functions do nothing for a run without `log`. */
void cs_report_bound(const cs_run *run, double lower_bound);

/* Notes a feasible tree. The caller hears of it if it is the cheapest so far. */
void cs_report_tree(const cs_run *run, int64_t step, double cost);

#endif
