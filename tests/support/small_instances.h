/* Small random instances, and their optima by enumeration. */
#ifndef CS_TESTS_SMALL_INSTANCES_H
#define CS_TESTS_SMALL_INSTANCES_H

#include "base/random.h"
#include "model/instance.h"

typedef enum small_shape {
    SMALL_ROOTED_TREE, /* always feasible, as are the next two */
    SMALL_TREE,        /* rooted or not, as are the rest */
    SMALL_GRAPH,
    SMALL_AWKWARD /* loops, parallel edges, several components, repeated members; may be infeasible
                   */
} small_shape;

/* At most `most_vertices` vertices, which is 20 or less. Groups overlap, may hold the root and may
 * need nothing. Costs are whole, often 0 or tied, decimal, or spread from 1e-6 to 1e9. */
cs_instance *small_instance(cs_arena *arena, cs_random *random, small_shape shape,
                            int32_t most_vertices);

/* The cheapest spanning tree over all vertex sets that meet the requirements; INFINITY if none. */
double enumerated_optimum(cs_arena *arena, const cs_instance *instance);

/* How many trials to make: THOROUGH=N in the environment multiplies the count. */
int32_t trials(int32_t count);

#endif
