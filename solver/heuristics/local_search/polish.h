/* Local search on the input graph, for any requirements. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_POLISH_H
#define CS_HEURISTICS_LOCAL_SEARCH_POLISH_H

#include "model/run.h"

/* Improves answers[i].tree for each of the `count` problems, and never makes one worse. An answer
 * without a tree gets one, even past the deadline. Only `tree` and `found` change.
 *
 * A step is one move of the search, usually a few microseconds.
 *
 * It ends at the first of: run->deadline, options->polish_steps, lower bounds that are all met,
 * and, when there is neither a time limit nor a step count, a fixed amount of work. The trees
 * depend only on the starting trees, run->random and the number of steps, which it returns. It
 * reports each new best tree, and gives run->companion a turn every few milliseconds. */
int64_t cs_polish(cs_arena *arena, const cs_problem *problems, cs_answer *answers, int32_t count,
                  const cs_run *run);

#endif
