/* Iterated rounding on any problem: the best attempt over embeddings, roots and repeats. */
#ifndef CS_PAPER_ATTEMPTS_H
#define CS_PAPER_ATTEMPTS_H

#include "paper/iterate.h"

void cs_best_attempt(cs_arena *arena, const cs_problem *problem, cs_scheme scheme, cs_run *run,
                     cs_answer *answer);

#endif
