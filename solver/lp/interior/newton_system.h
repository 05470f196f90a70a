/* Newton's method for the central path of the LP in flow form. Its inequalities are
 *
 *     width * x(vertex) - flow >= 0 and flow >= 0 for each node, and x(parent) - x(v) >= 0.
 *
 * With their slacks and the flows eliminated, the unknowns are x and one potential for each
 * equation of flow conservation. That system is quasidefinite, and as sparse as the tree. */
#ifndef CS_LP_INTERIOR_NEWTON_SYSTEM_H
#define CS_LP_INTERIOR_NEWTON_SYSTEM_H

#include "lp/approx/flow_forest.h"
#include "lp/interior/ldl.h"

/* Of one inequality; both are positive. */
typedef struct cs_slack {
    double value, dual;
} cs_slack;

typedef struct cs_node_slacks {
    cs_slack capacity, flow;
} cs_node_slacks;

/* It need not be feasible, so a slack may differ from what x and the flows make it. */
typedef struct cs_iterate {
    const cs_flow_forest *forest;
    bool *is_active; /* per node: it takes part. Leaves always do, and roots never */
    cs_node_slacks *nodes;
    double *x;             /* per vertex, as is the next */
    cs_slack *edges;       /* x(parent) - x(v) */
    double regularisation; /* the weight of a proximal term on each flow, times its width */
} cs_iterate;

/* system.c: the pattern of the system, with its unknowns in an order that keeps L sparse. */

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

/* newton.c */

/* Of a step in the slacks, and in their duals. */
typedef struct cs_lengths {
    double primal, dual;
} cs_lengths;

/* What a direction should do to each product of a slack and its dual. */
typedef struct cs_aim {
    enum {
        CS_PREDICT, /* make it 0 */
        CS_CORRECT, /* make it mu, given the last direction's term of second order */
        CS_CENTRE   /* as the last, but leave it near mu after a step of these lengths */
    } kind;
    double mu;
    cs_lengths lengths;
} cs_aim;

typedef struct cs_ratio_test {
    cs_lengths longest; /* that keep everything positive */
    /* After a step of lengths p and d, the products sum to
     * gap + p * by_primal + d * by_dual + p * d * by_both. */
    double gap, by_primal, by_dual, by_both;
} cs_ratio_test;

typedef struct cs_newton cs_newton;

/* For the nodes that are active now. It is only analysed; NULL if the work of a factorisation would
 * pass `most_work`. It has an arena of its own. */
cs_newton *cs_newton_new(cs_arena *arena, const cs_iterate *iterate, int32_t threads,
                         double most_work);

/* Of a factorisation, and of a direction. */
double cs_factor_work(const cs_newton *newton);
double cs_direction_work(const cs_newton *newton);

/* Factors the system at the iterate. False if the deadline came first. */
bool cs_newton_factor(cs_newton *newton, cs_deadline deadline);

/* Finds a direction. It is "the last" only once it is accepted. */
cs_ratio_test cs_newton_direction(cs_newton *newton, cs_aim aim);
void cs_newton_accept(cs_newton *newton);

/* Moves the iterate along the last direction. */
void cs_newton_move(cs_newton *newton, cs_lengths lengths);

#endif
