/* Garg, "Saving an Epsilon: A 2-approximation for the k-MST Problem in Graphs". */
#include "driver/algorithms/algorithm.h"

#include "base/error.h"
#include "dual/initial_bound.h"
#include "heuristics/primal_dual/r_mst.h"
#include "model/progress.h"

#include <math.h>

#define PRECISION 0.01

void cs_primal_dual(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    if (run->input.group_count > 1) {
        cs_fail(arena, CS_ERROR_USAGE,
                "primal-dual is for one group, but this instance has %d; use union, which runs it "
                "on each group",
                run->input.group_count);
    }
    cs_r_mst found = {0};
    if (problem->groups.count > 0) {
        found = cs_approximate_r_mst(arena, problem, PRECISION, run->deadline);
    } else {
        found.tree =
            cs_subtree_of(arena, problem, problem->root == CS_NONE ? 0 : problem->root, NULL, 0);
    }
    answer->found = true;
    answer->stopped = found.stopped;
    answer->tree = found.tree;
    /* A graph has this bound already. It is often the stronger one. */
    if (isnan(answer->lower_bound)) {
        answer->lower_bound = cs_initial_bound(arena, problem, run->deadline);
    }
    answer->lower_bound = fmax(answer->lower_bound, found.dual);
    cs_report_bound(run, answer->lower_bound);
}
