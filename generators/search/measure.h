/* The value that is reported: measured on the seeds 1, 2, 3, ..., which no search draws. */
#ifndef CS_SEARCH_MEASURE_H
#define CS_SEARCH_MEASURE_H

#include "search/objective.h"

typedef struct cs_final_value {
    double value, low, high; /* with its 95% confidence interval */
    int32_t runs;
    bool varies;
    double divisor;   /* the optimum, if that is what the cost is divided by; otherwise 1 */
    double perturbed; /* the value with perturbed costs */
    double literal;   /* with the literal LP; NAN if no LP is rounded */
    bool fragile;     /* one of those is lower, by 1% and three standard errors */
} cs_final_value;

/* At the deadline it makes do with fewer runs. Fails with the reason if there is no value. */
cs_final_value cs_measure_objective(cs_arena *arena, cs_objective *objective, const cs_draft *draft,
                                    int32_t runs, cs_deadline deadline);

#endif
