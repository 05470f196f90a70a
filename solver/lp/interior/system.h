/* The pattern of the Newton system (newton.h): its unknowns in an order that keeps L sparse. */
#ifndef CS_LP_INTERIOR_SYSTEM_H
#define CS_LP_INTERIOR_SYSTEM_H

#include "lp/approx/flow_forest.h"
#include "lp/interior/ldl.h"

/* An active node. Its flow leaves the potential `tail` for `head`, within the capacity of `x`. */
typedef struct cs_flow_arc {
    int32_t node;
    int32_t tail, head, x; /* unknowns; a leaf's head is the system's size */
} cs_flow_arc;

/* The entries off the diagonal are, in this order: (tail, x) for each arc; (head, x) and
 * (head, tail) for each arc that is not a leaf; and (v, parent) for each vertex of depth 2 or more.
 */
typedef struct cs_system {
    int32_t size;
    int32_t *x_of;   /* per vertex; the root's x is constant, and has the index `size` */
    int32_t *source; /* per group: the potential of its root */
    CS_VECTOR(cs_flow_arc) arcs;
    int32_t *first_arc; /* per group, and one past the last */
    int32_t entry_count;
    cs_symbolic pattern; /* its work is infinite if it passes `most_work` */
} cs_system;

cs_system cs_system_of(cs_arena *arena, const cs_flow_forest *forest, const bool *is_active,
                       double most_work);

#endif
