/* One short run of threshold accepting (Dueck and Scheuer, J. Comput. Phys. 90, 1990), the variant
 * of simulated annealing that takes any move which loses less than a falling share of the value. */
#ifndef CS_SEARCH_CHAIN_H
#define CS_SEARCH_CHAIN_H

#include "search/objective.h"
#include "search/symmetric_tree.h"

/* An instance, measured on seeds that played no part in finding it. */
typedef struct cs_rating {
    bool valid;
    cs_estimate perturbed, as_given;
} cs_rating;

/* The lesser of the two values, less two standard errors, so that neither ties nor luck win. */
double cs_cautious_value(const cs_rating *rating);

typedef struct cs_chain {
    cs_random random;
    int32_t steps;
    int32_t most_runs;           /* for one candidate */
    cs_symmetric_tree tree;      /* its start, and afterwards its end */
    cs_symmetric_tree candidate; /* room to work in */
    cs_rating start;             /* if valid, it gets more runs */
    cs_rating end;
} cs_chain;

/* Adds runs of the chain's tree to the rating. */
void cs_rate(cs_arena *arena, cs_objective *objective, cs_chain *chain, int32_t runs,
             cs_rating *rating);

/* False if the deadline cut it short. */
bool cs_run_chain(cs_arena *arena, cs_objective *objective, cs_chain *chain, cs_deadline deadline);

#endif
