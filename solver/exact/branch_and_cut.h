/* Best-first search over the relaxations of a program. */
#ifndef CS_EXACT_BRANCH_AND_CUT_H
#define CS_EXACT_BRANCH_AND_CUT_H

#include "exact/incumbent.h"
#include "exact/program.h"

/* `is_whole` says that the program stands for all of the problem's trees, so that its bounds can be
 * offered to the incumbent as they rise. */
cs_proof cs_branch_and_cut(cs_arena *arena, const cs_program *program, cs_incumbent *best,
                           cs_limits limits, bool is_whole);

#endif
