/* The cutting-plane loop at one node of branch and cut. It reads only its program and changes only
 * its relaxation, so the nodes of a program without a log can be solved side by side. */
#ifndef CS_EXACT_CUTTING_PLANES_H
#define CS_EXACT_CUTTING_PLANES_H

#include "lp/proximal.h"

typedef struct cs_cutting {
    cs_relaxation *lp;
    double bound;
    double cutoff;
    int32_t path_length; /* the most columns whose reduced costs one fixing adds up */
    cs_deadline deadline;
    double most_work;
    int64_t work;

    /* The debug solution, if the node holds it: per column 0 or 1. Otherwise NULL. */
    const int8_t *known;

    /* Called after each round, if not NULL, and told whether columns are about to be fixed. It may
     * lower the cutoff. */
    void (*on_round)(void *data, struct cs_cutting *node, bool is_checkpoint);
    void *data;
} cs_cutting;

/* Solves, fixes columns by their reduced costs and cuts, until the node is closed or `rounds`
 * rounds close less than `least_gain` of its gap. False at a limit. */
bool cs_cut_in_rounds(cs_cutting *node, int32_t rounds, double least_gain);

#endif
