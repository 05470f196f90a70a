/* The optimum: a good tree first, then the method that suits the problem's shape. */
#include "algorithms/algorithm.h"

#include "bound/graph_bound.h"
#include "exact/methods.h"
#include "model/news.h"

#include <math.h>

enum { MOST_POLISH_STEPS = 4000, MANY_EDGES = 20000 };

/* Of the time left, what each stage before the proof may take. */
#define STAGE_SHARE 0.3

/* The time of dynamic programming is known beforehand, and that of branch and cut is not, though it
 * is often far less. So past a few milliseconds, branch and cut first gets a share of that work. */
#define INSTANT_WORK 2e7
#define TRIAL_SHARE 0.5

/* More than any machine does, to tell when dynamic programming cannot end in time. */
#define MOST_WORK_PER_SECOND 5e9

/* Few, since branch and cut adds more as it goes on. A step's time grows with the graph, so a large
 * one gets the fixed amount of work instead. */
static int32_t first_polish_steps(const cs_problem *problem) {
    if (problem->edge_count > MANY_EDGES) {
        return CS_NONE;
    }
    return problem->edge_count < MOST_POLISH_STEPS ? problem->edge_count : MOST_POLISH_STEPS;
}

/* Leaves a first lower bound in the answer. */
static cs_incumbent find_good_tree(cs_arena *arena, const cs_problem *problem, const cs_run *run,
                                   cs_answer *answer) {
    cs_run early = *run;
    early.deadline = cs_deadline_share(run->deadline, STAGE_SHARE);
    cs_greedy(arena, problem, &early, answer);
    cs_incumbent best = cs_incumbent_new(arena, problem, answer->tree);
    best.run = run;
    cs_report_tree(run, 0, best.tree.cost);
    answer->lower_bound =
        cs_graph_bound(arena, problem, cs_deadline_share(run->deadline, STAGE_SHARE));
    cs_offer_bound(&best, answer->lower_bound);
    cs_offer_polished(arena, &best, first_polish_steps(problem), answer->lower_bound,
                      cs_deadline_share(run->deadline, STAGE_SHARE));
    return best;
}

static cs_proof solve_graph(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    double work = cs_subsets_work(arena, best->problem);
    work = work > MOST_WORK_PER_SECOND * cs_seconds_left(deadline) ? HUGE_VAL : work;
    cs_proof proof = {.complete = false};
    if (work > INSTANT_WORK) {
        proof = cs_solve_by_cuts(arena, best, (cs_limits){deadline, TRIAL_SHARE * work, false});
    }
    if (!proof.complete && !isinf(work)) {
        proof.complete = cs_solve_by_subsets(arena, best, deadline).complete;
    }
    return proof;
}

void cs_exact(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    cs_incumbent best = find_good_tree(arena, problem, run, answer);
    cs_proof proof = {.complete = answer->lower_bound >= cs_strict_cutoff(&best)};
    if (!proof.complete && !cs_expired(run->deadline)) {
        proof = (cs_is_tree(problem) ? cs_solve_tree : solve_graph)(arena, &best, run->deadline);
    }
    answer->tree = best.tree;
    answer->stopped = !proof.complete;
    answer->lower_bound = proof.complete
                              ? best.tree.cost
                              : cs_proved_bound(&best, fmax(best.lower_bound, proof.lower_bound));
    cs_report_bound(run, answer->lower_bound);
}
