/* A smaller problem that stands for a larger one, and the one record that maps its trees back.
 *
 * Each tree of `problem` lifts to a tree of `original` that costs at most `fixed_cost` more, and
 * the two optima differ by exactly that much. After a test against a cutoff, the second holds only
 * if the original has a tree below the cutoff.
 *
 * In `problem`, the vertices that every tree must hold are the root and groups of one member, and
 * are in no other group. So it may have a root where the original has none. It may be a tree, or a
 * single vertex without groups. Its input_group is NULL. */
#ifndef CS_PRESOLVE_REDUCTION_H
#define CS_PRESOLVE_REDUCTION_H

#include "base/deadline.h"
#include "model/problem.h"
#include "model/techniques.h"

typedef struct cs_reduction {
    const cs_problem *original;
    cs_problem problem;
    double fixed_cost;
    cs_set without; /* the tests that are switched off */

    /* In vertices of the original. */
    int32_t *vertex;  /* per vertex of `problem` */
    cs_lists inner;   /* per edge of `problem`: those that it passes through */
    cs_indices fixed; /* those that every lifted tree holds besides */

    /* The debug solution, in `problem` and in the original; or NULL. */
    const cs_subtree *known, *known_in_original;

    cs_arena *arena;
    cs_arena *stage; /* holds `problem`, `vertex` and `inner`, until the next change */
} cs_reduction;

/* One that changes nothing yet: its `problem` is the original as it stands. */
cs_reduction *cs_reduction_new(cs_arena *arena, const cs_problem *original, cs_set without);

/* From a tree of `problem` to one of the original. */
cs_subtree cs_lift_tree(cs_arena *arena, const cs_reduction *reduction, cs_subtree tree);

/* A tree of `problem` that follows one of the original where it can. It may be costlier. */
cs_subtree cs_project_tree(cs_arena *arena, const cs_reduction *reduction, cs_subtree tree,
                           cs_deadline deadline);

#endif
