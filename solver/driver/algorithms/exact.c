/* The optimum: a good tree and reductions first, then the methods that suit what is left. Each
 * function here tells whether the best tree is now proved optimal. */
#include "driver/algorithms/algorithm.h"

#include "dual/demand_sets.h"
#include "dual/initial_bound.h"
#include "exact/methods.h"
#include "model/progress.h"
#include "presolve/bound_reductions.h"
#include "presolve/reduce.h"

#include <math.h>

enum { MOST_POLISH_STEPS = 4000, MANY_EDGES = 20000, MANY_VERTICES = 10000 };

/* Of the time left, what each stage before the proof may take. */
#define STAGE_SHARE 0.3
#define REDUCTION_SHARE 0.1
#define SHRINKING_SHARE 0.5

/* The time of dynamic programming is known beforehand, and that of branch and cut is not, though it
 * is often far less. So past a few milliseconds, branch and cut first gets a share of that work. */
#define INSTANT_WORK 2e7
#define TRIAL_SHARE 0.15

/* Where joining applies, neither it nor branch and cut is always the faster, so they take turns of
 * about half a second, a second and ten. Joining gives up early if it foresees more work. */
#define BRIEF_JOINING 1e8
#define BRIEF_CUTTING 3e8
#define LONG_JOINING 1.5e9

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

static bool is_proved(const cs_incumbent *best) {
    return best->lower_bound >= cs_strict_cutoff(best);
}

static void narrow_gap(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    cs_offer_bound(
        best, cs_initial_bound(arena, best->problem, cs_deadline_share(deadline, STAGE_SHARE)));
    cs_offer_polished(arena, best, first_polish_steps(best->problem), best->lower_bound,
                      cs_deadline_share(deadline, STAGE_SHARE));
}

/* Keeps the bound of a proof that is not complete. */
static bool completes(cs_incumbent *best, cs_proof proof) {
    cs_offer_bound(best, proof.lower_bound);
    return proof.complete || is_proved(best);
}

static bool solve_tree(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    narrow_gap(arena, best, deadline);
    return is_proved(best) ||
           (!cs_expired(deadline) && completes(best, cs_solve_tree(arena, best, deadline)));
}

static bool join(cs_arena *arena, cs_incumbent *best, cs_deadline deadline, double work) {
    return !cs_expired(deadline) &&
           cs_dijkstra_steiner(arena, best, (cs_limits){deadline, work, false}).complete;
}

static bool cut(cs_arena *arena, cs_incumbent *best, cs_deadline deadline, double work) {
    return !cs_expired(deadline) &&
           completes(best, cs_solve_by_cuts(arena, best, (cs_limits){deadline, work, false}));
}

static bool solve_reduced(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    if (cs_is_tree(best->problem)) {
        return solve_tree(arena, best, deadline);
    }
    if (cs_suits_dijkstra_steiner(best->problem) && join(arena, best, deadline, BRIEF_JOINING)) {
        return true;
    }
    narrow_gap(arena, best, deadline);
    if (is_proved(best) ||
        (cs_suits_dijkstra_steiner(best->problem) && (cut(arena, best, deadline, BRIEF_CUTTING) ||
                                                      join(arena, best, deadline, LONG_JOINING)))) {
        return true;
    }
    double work = cs_dreyfus_wagner_work(arena, best->problem);
    work = work > MOST_WORK_PER_SECOND * cs_seconds_left(deadline) ? HUGE_VAL : work;
    return (work > INSTANT_WORK && cut(arena, best, deadline, TRIAL_SHARE * work)) ||
           (!isinf(work) && cs_dreyfus_wagner(arena, best, deadline).complete);
}

static bool solve_graph(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    cs_reduction *const reduction = cs_reduction_new(arena, best->problem);
    if (!cs_group_dear_leaves(reduction, cs_strict_cutoff(best))) {
        return true;
    }
    cs_reduce_further(reduction, cs_deadline_share(deadline, REDUCTION_SHARE));
    /* Shrinking a large graph is slow, so a run that is stopped should have these first. */
    if (reduction->problem.vertex_count > MANY_VERTICES &&
        !cs_demand_sets_vary(&reduction->problem)) {
        cs_incumbent early = cs_incumbent_within(arena, best, reduction);
        narrow_gap(arena, &early, deadline);
    }
    if (!cs_shrink(reduction, best, cs_deadline_share(deadline, SHRINKING_SHARE))) {
        return true;
    }
    if (cs_expired(deadline)) {
        return false;
    }
    cs_incumbent reduced = cs_incumbent_within(arena, best, reduction);
    return solve_reduced(arena, &reduced, deadline);
}

void cs_exact(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    cs_run early = *run;
    early.deadline = cs_deadline_share(run->deadline, STAGE_SHARE);
    cs_greedy(arena, problem, &early, answer);
    cs_incumbent best = cs_incumbent_new(arena, problem, answer->tree);
    best.run = run;
    cs_report_tree(run, 0, best.tree.cost);
    cs_arena *const scratch = cs_arena_new(arena);
    const bool complete =
        is_proved(&best) ||
        (!cs_expired(run->deadline) &&
         (cs_is_tree(problem) ? solve_tree : solve_graph)(scratch, &best, run->deadline));
    cs_arena_free(scratch);
    answer->tree = best.tree;
    answer->stopped = !complete;
    answer->lower_bound = complete ? best.tree.cost : best.lower_bound;
    cs_report_bound(run, answer->lower_bound);
}
