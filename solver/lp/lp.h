/* The paper's LP for a residual instance, by whichever engine the options name. */
#ifndef CS_LP_LP_H
#define CS_LP_LP_H

#include "base/deadline.h"
#include "lp/fractional.h"
#include "model/options.h"

/* Solves the residual instances of one attempt in turn, and keeps only the last solution. */
typedef struct cs_lp cs_lp;

cs_lp *cs_lp_new(cs_arena *arena, const cs_options *options);

/* The solution lives until the next call. False if the deadline came before there was one; then
 * only its lower bound is valid. */
bool cs_lp_solve(cs_lp *lp, const cs_tree *tree, cs_deadline deadline, cs_fractional *solution);

#endif
