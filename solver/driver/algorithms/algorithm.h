/* The one interface of all algorithms, and the table that lists them. */
#ifndef CS_DRIVER_ALGORITHMS_ALGORITHM_H
#define CS_DRIVER_ALGORITHMS_ALGORITHM_H

#include "model/components.h"
#include "model/run.h"

/* The answer is allocated from the arena. */
typedef void cs_algorithm_function(cs_arena *arena, const cs_problem *problem, cs_run *run,
                                   cs_answer *answer);

cs_algorithm_function cs_gs, cs_krs, cs_gkr, cs_primal_dual, cs_union, cs_greedy, cs_exact;

/* cs_greedy, which takes no further start once it has done this much work. */
void cs_greedy_within(cs_arena *arena, const cs_problem *problem, const cs_run *run,
                      int64_t most_work, cs_answer *answer);

typedef struct cs_algorithm {
    const char *name;
    cs_algorithm_function *solve;
    bool uses_all_time; /* it searches for a tree and its own bound until the deadline */
    const char *summary;
} cs_algorithm;

/* Ends with a NULL name. */
extern const cs_algorithm cs_algorithms[];

/* Fails with CS_ERROR_USAGE if there is none of that name. */
const cs_algorithm *cs_find_algorithm(cs_arena *arena, const char *name);

/* Gives every problem an answer, within one time limit. The function must return a tree even when
 * it is stopped. */
void cs_solve_in_turns(cs_arena *arena, cs_algorithm_function *solve, cs_problems problems,
                       const cs_run *run, cs_answer *answers);

/* Calls prove, while any other threads search for better trees. Those reach the incumbent only
 * afterwards, so the proof is the same on any number of threads. */
struct cs_incumbent;
typedef void cs_prover(cs_arena *arena, struct cs_incumbent *best);
void cs_prove_beside_searches(cs_arena *arena, struct cs_incumbent *best, cs_prover *prove);

#endif
