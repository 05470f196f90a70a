/* Makes an instance as small and as plain as it can be while its objective stays large, as delta
 * debugging does for a failing test (Zeller and Hildebrandt, IEEE TSE 28, 2002). */
#ifndef CS_SEARCH_SHRINK_H
#define CS_SEARCH_SHRINK_H

#include "search/objective.h"

typedef struct cs_shrinking {
    cs_objective *objective;
    double target;
    int32_t runs; /* the most that decide on one candidate */
    bool robust;  /* take no step after which the value rests on a tie */
    cs_deadline deadline;

    /* Optional. Called after each step taken. */
    void (*on_progress)(void *data, const cs_draft *draft);
    void *data;
} cs_shrinking;

/* Replaces the draft, whose value reaches the target, by smaller ones allocated under `kept`. It is
 * current even if this fails, as it does when a subject fails. False if the deadline came first;
 * otherwise no single removal keeps the target. */
bool cs_shrink_instance(cs_arena *arena, cs_arena *kept, const cs_shrinking *shrinking,
                        cs_draft *draft);

#endif
