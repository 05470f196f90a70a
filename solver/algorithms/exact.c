/* The optimum: a good tree first, then the method that suits the problem's shape. */
#include "algorithms/algorithm.h"

#include "bound/graph_bound.h"
#include "exact/methods.h"
#include "polish/polish.h"

#include <math.h>

enum { POLISH_STEPS = 200 };

/* Of the time left, what each stage before the proof may take. */
#define STAGE_SHARE 0.3

/* A few seconds. Past this, branch and cut is usually quicker. */
#define MOST_SUBSETS_WORK 1e10

static void find_good_tree(cs_arena *arena, const cs_problem *problem, const cs_run *run,
                           cs_answer *answer) {
    cs_options options = *run->options;
    options.polish_steps = POLISH_STEPS;
    cs_run own = *run;
    own.options = &options;
    own.control = &(cs_control){0};
    own.deadline = cs_deadline_share(run->deadline, STAGE_SHARE);
    cs_greedy(arena, problem, &own, answer);
    answer->lower_bound = cs_graph_bound(arena, problem, own.deadline);
    own.deadline = cs_deadline_share(run->deadline, STAGE_SHARE);
    cs_polish(arena, problem, answer, 1, &own);
}

static cs_proof prove(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    if (cs_is_tree(best->problem)) {
        return cs_solve_tree(arena, best, deadline);
    }
    if (cs_subsets_work(arena, best->problem) <= MOST_SUBSETS_WORK) {
        return cs_solve_by_subsets(arena, best, deadline);
    }
    return cs_solve_by_cuts(arena, best, deadline);
}

void cs_exact(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    find_good_tree(arena, problem, run, answer);
    cs_incumbent best = cs_incumbent_new(arena, problem, answer->tree);
    cs_proof proof = {.complete = answer->lower_bound >= cs_strict_cutoff(&best)};
    if (!proof.complete && !cs_expired(run->deadline)) {
        proof = prove(arena, &best, run->deadline);
    }
    answer->tree = best.tree;
    answer->stopped = !proof.complete;
    answer->lower_bound = proof.complete
                              ? best.tree.cost
                              : fmin(best.tree.cost, fmax(answer->lower_bound, proof.lower_bound));
}
