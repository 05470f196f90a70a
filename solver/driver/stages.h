/* What cs_solve does with the components: the algorithm, and the stages around it. */
#ifndef CS_DRIVER_STAGES_H
#define CS_DRIVER_STAGES_H

#include "driver/algorithms/algorithm.h"

typedef struct cs_solving {
    const cs_algorithm *algorithm;
    cs_problems problems;
    cs_run run;

    /* Per problem, what the algorithm left and what there is in the end. */
    cs_answer *rounded, *answers;
    int64_t polish_steps;
    double certified_bound; /* NAN without a certificate */
} cs_solving;

/* Sets the fields after `run`. Some answer then has a tree. What the algorithm returns is allocated
 * from `kept`. */
void cs_run_stages(cs_arena *arena, cs_arena *kept, cs_solving *solving);

/* The answer with the cheapest tree; CS_NONE if none has one. */
int32_t cs_cheapest_answer(const cs_answer *answers, int32_t count);

#endif
