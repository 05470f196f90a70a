/* Presolve: a group that needs all of its members, such as a Steiner terminal, holds x at 1 on
 * their paths to the root. */
#ifndef CS_LP_FORCED_H
#define CS_LP_FORCED_H

#include "model/tree.h"

typedef struct cs_forced {
    cs_tree rest; /* the same tree and groups, with those edges at cost 0 */
    double cost;  /* of those edges */
} cs_forced;

cs_forced cs_pay_forced_edges(cs_arena *arena, const cs_tree *tree);

#endif
