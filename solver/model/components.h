/* From an instance to the problems that algorithms see. */
#ifndef CS_MODEL_COMPONENTS_H
#define CS_MODEL_COMPONENTS_H

#include "model/problem.h"

typedef CS_VECTOR(cs_problem) cs_problems;

/* The components that hold the root, if there is one, and can meet every requirement; the optimum
 * is the least of theirs. With none it fails with CS_ERROR_INFEASIBLE and names a group. */
cs_problems cs_feasible_components(cs_arena *arena, const cs_instance *instance);

#endif
