/* Best-first search over the relaxations of a program. */
#ifndef CS_EXACT_BRANCH_AND_CUT_H
#define CS_EXACT_BRANCH_AND_CUT_H

#include "lp/program.h"
#include "presolve/incumbent.h"

enum { CS_OPEN_BYTES = 1 << 29 };

typedef struct cs_scope {
    bool is_whole; /* the program has all the problem's trees, so its bounds go to the incumbent */
    int64_t open_bytes; /* for the relaxations of the open nodes */
    int32_t threads; /* above 1 only if the program's functions keep no state, and it has no log */
    const int8_t *known; /* the debug solution, per column 0 or 1; or NULL */

    /* A primal heuristic of the program's own, or NULL. It gets the model, and so much work. */
    void (*improve)(void *model, int64_t work);
} cs_scope;

cs_proof cs_branch_and_cut(cs_arena *arena, const cs_program *program, cs_incumbent *best,
                           cs_limits limits, cs_scope scope);

#endif
