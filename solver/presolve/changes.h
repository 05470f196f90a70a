/* A test reads a problem and marks what may change. The smaller problem is then built in one pass.
 */
#ifndef CS_PRESOLVE_CHANGES_H
#define CS_PRESOLVE_CHANGES_H

#include "presolve/reduction.h"

/* One set of changes either drops or fixes edges, never both. */
typedef struct cs_changes {
    cs_arena *arena; /* for the tests too; freed by cs_apply_changes */
    const cs_problem *problem;
    cs_deadline deadline;
    cs_set without;
    bool *dropped;  /* per edge */
    bool *fixed;    /* per edge: it is bought, and its ends become one */
    bool *lost;     /* parallel to groups.items: that member no longer counts */
    bool *required; /* per vertex: a terminal, which every tree holds */
    int32_t *need;  /* per group: how many members, or 0 if it is met anyway */
} cs_changes;

/* Nothing is marked but the terminals. */
cs_changes cs_changes_new(const cs_reduction *reduction, cs_deadline deadline);

/* False, with nothing changed, if they leave no feasible tree. */
bool cs_apply_changes(cs_reduction *reduction, cs_changes *changes);

/* The tests. */
void cs_drop_long_edges(cs_changes *changes);
void cs_drop_by_special_distance(cs_changes *changes);
void cs_fix_short_links(cs_changes *changes);

/* The steps of cs_apply_changes, in this order. */
bool cs_keep_feasible_components(cs_changes *changes);
void cs_settle_requirements(cs_changes *changes);
typedef enum cs_fate { CS_STAYS, CS_GOES, CS_BYPASSED } cs_fate;
cs_fate *cs_apply_degree_tests(cs_changes *changes);

#endif
