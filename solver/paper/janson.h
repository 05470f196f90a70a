/* Section 4.2: the terms of Janson's inequality for a group in G2. They count only its light
 * members, those whose flow a lambda-scaling does not take to 1, and sum over ordered pairs. */
#ifndef CS_PAPER_JANSON_H
#define CS_PAPER_JANSON_H

#include "lp/lp.h"

typedef struct cs_janson {
    double mu;
    double delta;        /* of the LP solution */
    double scaled_delta; /* the paper's Delta' */
    double bound;        /* at most the probability that the light members alone cover the group */
} cs_janson;

cs_janson cs_janson_terms(cs_arena *arena, const cs_tree *tree, const cs_fractional *lp,
                          int32_t group, double lambda);

#endif
