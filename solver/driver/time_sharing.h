/* Shares a time limit among the components, for an algorithm that would use all of it on one. */
#ifndef CS_DRIVER_TIME_SHARING_H
#define CS_DRIVER_TIME_SHARING_H

#include "driver/algorithms/algorithm.h"
#include "model/components.h"

/* Gives every problem an answer. The function must return a tree even when it is stopped. */
void cs_solve_in_turns(cs_arena *arena, cs_algorithm_function *solve, cs_problems problems,
                       const cs_run *run, cs_answer *answers);

#endif
