/* Least-element lists, which answer "the first centre in a random order within distance R" without
 * a distance matrix. Their expected length is the logarithm of the number of centres. */
#ifndef CS_PAPER_EMBEDDING_LEAST_ELEMENTS_H
#define CS_PAPER_EMBEDDING_LEAST_ELEMENTS_H

#include "base/deadline.h"
#include "model/problem.h"

typedef struct cs_least_element {
    int32_t centre; /* a vertex */
    double distance;
} cs_least_element;

/* Centre i's list is elements[lists.items[j]] for j in list i: each centre that is nearer to it
 * than all the centres before that one. So a list starts with centres[0] and ends at distance 0. */
typedef struct cs_least_elements {
    cs_lists lists;
    const cs_least_element *elements;
} cs_least_elements;

/* False if the deadline came first. */
bool cs_find_least_elements(cs_arena *arena, const cs_problem *problem, const int32_t *centres,
                            int32_t centre_count, cs_deadline deadline, cs_least_elements *result);

#endif
