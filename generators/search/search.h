/* A search for the rooted tree that maximises an objective. */
#ifndef CS_SEARCH_SEARCH_H
#define CS_SEARCH_SEARCH_H

#include "search/objective.h"
#include "search/symmetric_tree.h"

typedef struct cs_finding {
    int64_t steps; /* candidates tried; as the step limit, this repeats the search */
    double value;  /* of the best tree, cautiously; NAN while there is none */
    cs_symmetric_tree best;
} cs_finding;

typedef struct cs_search {
    cs_search_space space;
    cs_objective *const *objectives; /* one per thread, all alike */
    int32_t threads;
    const cs_symmetric_tree *start; /* may be NULL */
    int64_t seed;
    int64_t step_limit; /* CS_NONE for none */
    cs_deadline deadline;

    /* Optional. Called on the caller's thread. */
    void (*on_progress)(void *data, const cs_finding *state);
    void *data;
} cs_search;

/* With room for the best tree. */
cs_finding cs_finding_new(cs_arena *arena, cs_search_space space);

/* The state is current even if this fails, as it does when a subject fails. */
void cs_search_worst_case(cs_arena *arena, const cs_search *search, cs_finding *state);

#endif
