/* Local search on the input graph, for any requirements. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_POLISH_H
#define CS_HEURISTICS_LOCAL_SEARCH_POLISH_H

#include "model/run.h"

typedef struct cs_polishing cs_polishing;

/* Starts to improve answers[i].tree for each of the `count` problems. An answer without a tree gets
 * one, even past the deadline. Only `tree` and `found` change, and no tree gets worse.
 *
 * The trees depend only on the starting trees, run->random and the number of steps. A step is one
 * move of the search, usually a few microseconds. Each new best tree is reported. */
cs_polishing *cs_polish_start(cs_arena *arena, const cs_problem *problems, cs_answer *answers,
                              int32_t count, const cs_run *run);

/* Searches for a few milliseconds. Between calls the caller may raise the answers' lower bounds.
 *
 * False at the first of: run->deadline, options->polish_steps, lower bounds that are all met, and,
 * when there is neither a time limit nor a step count, a fixed amount of work. */
bool cs_polish_continue(cs_polishing *state);

/* So far. */
int64_t cs_polish_steps(const cs_polishing *state);
double cs_polish_cost(const cs_polishing *state);

/* Puts the best trees into the answers, frees the state and returns the number of steps. */
int64_t cs_polish_finish(cs_arena *arena, cs_polishing *state);

#endif
