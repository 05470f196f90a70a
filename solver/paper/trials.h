/* Repeats Case II's rounding of one LP solution, to measure what its analysis predicts. */
#ifndef CS_PAPER_TRIALS_H
#define CS_PAPER_TRIALS_H

#include "lp/lp.h"
#include "model/measurements.h"
#include "model/run.h"

/* Logs nothing if the deadline comes first. The log calls group g input_group[g]. */
void cs_measure_case_ii(const cs_tree *tree, const cs_fractional *lp, const cs_constants *constants,
                        const int32_t *input_group, const cs_run *run, cs_measurements *log);

#endif
