/* Sparse LDL' of a symmetric quasidefinite matrix, which needs no pivoting (Vanderbei 1995), by the
 * left-looking supernodal method (Ng and Peyton 1993). The columns are eliminated in their order.
 * The result has the same bits on every processor and for any number of threads. */
#ifndef CS_LP_INTERIOR_LDL_H
#define CS_LP_INTERIOR_LDL_H

#include "base/deadline.h"
#include "base/lists.h"

enum { CS_STRIP = 8, CS_WIDEST_SUPERNODE = 48 };

/* Consecutive columns of L, stored as one dense panel. That is cut into strips of CS_STRIP rows, so
 * that a column of a strip is one vector register, and a panel is read from start to end. */
typedef struct cs_supernode {
    int32_t first, width;
    int32_t height, first_row; /* in `rows`; they ascend, and start with its own columns */
    int32_t parent;            /* the supernode of its first other row, or CS_NONE */
    int64_t panel;             /* where it starts in the factor */
} cs_supernode;

static inline int64_t cs_panel_size(const cs_supernode *node) {
    return (int64_t)(node->height + CS_STRIP - 1) / CS_STRIP * CS_STRIP * node->width;
}

/* The rows `from` up to `to` of the source are columns of a later supernode. */
typedef struct cs_update {
    int32_t source, from, to;
} cs_update;

/* The pattern of L. */
typedef struct cs_symbolic {
    int32_t size;
    const cs_pair *entries; /* of the matrix, off the diagonal; they may repeat */
    cs_lists entries_of;    /* per column: those that are below the diagonal in it */
    CS_VECTOR(cs_supernode) supernodes;
    cs_indices rows; /* each supernode's, padded to whole strips with its first */
    int64_t factor_size;
    double work; /* of one factorisation, in the units of base/effort.h */

    /* The rest is set by cs_plan_updates. */
    cs_update *updates; /* by target, and then by source */
    int32_t *first_update;
    cs_lists children;  /* per supernode */
    int32_t *in_parent; /* parallel to `rows`: the index among the parent's rows */
    cs_indices tasks;   /* task i has the supernodes from items[i] up to items[i + 1] */
    cs_lists levels;    /* tasks that need only those of lower levels */
} cs_symbolic;

/* symbolic.c */

/* It gives up, with infinite work, as soon as the work is sure to pass `most_work`. */
cs_symbolic cs_analyse(cs_arena *arena, int32_t size, const cs_pair *entries, int32_t entry_count,
                       double most_work);

void cs_plan_updates(cs_arena *arena, cs_symbolic *pattern);

/* numeric.c */

typedef struct cs_ldl cs_ldl;

cs_ldl *cs_ldl_new(cs_arena *arena, const cs_symbolic *pattern, int32_t threads);

/* `values` are those of the entries. Each pivot must have the sign of its diagonal entry, and one
 * that rounding errors have eaten is made infinite. False if the deadline came first. */
bool cs_ldl_factor(cs_ldl *ldl, const double *diagonal, const double *values, cs_deadline deadline);

/* Replaces the right-hand side by the solution. */
void cs_ldl_solve(cs_ldl *ldl, double *vector);

#endif
