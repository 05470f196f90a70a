/* Tells the caller of cs_solve about better trees and bounds while they are found, and keeps the
 * log of stages. Nothing here has an effect on a run without `log`. */
#ifndef CS_MODEL_PROGRESS_H
#define CS_MODEL_PROGRESS_H

#include "model/run.h"

cs_progress_log *cs_progress_log_new(cs_arena *arena, int32_t component_count);

/* Notes a lower bound for the component run->component. The caller hears of it once the least bound
 * of all components has risen. */
void cs_report_bound(const cs_run *run, double lower_bound);

/* Notes a feasible tree. The caller hears of it if it is the cheapest so far. */
void cs_report_tree(const cs_run *run, int64_t step, double cost);

/* The same from a side task, whose tree is sure to reach the result. The caller hears of it, on its
 * own thread, with the next bound that is reported. */
void cs_report_side_tree(cs_progress_log *log, double cost);

/* Notes the end of a stage, whose bounds have been reported. `cost` is NAN if it has no tree. */
void cs_log_stage(const cs_run *run, const char *name, double seconds, double cost);

/* The stages belong to the log's arena. */
void cs_put_stages(const cs_run *run, cs_result *result);

#endif
