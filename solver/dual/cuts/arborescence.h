/* Any problem as a 0-1 program: the directed cut formulation of the Steiner arborescence problem,
 * with flow-balance rows (Koch and Martin, "Solving Steiner tree problems in graphs to optimality",
 * 1998), and a row for each requirement. */
#ifndef CS_DUAL_CUTS_ARBORESCENCE_H
#define CS_DUAL_CUTS_ARBORESCENCE_H

#include "base/deadline.h"
#include "lp/program.h"
#include "model/problem.h"

cs_program cs_arborescence_program(cs_arena *arena, const cs_problem *problem, cs_set without,
                                   cs_deadline deadline);

/* The program's solution for a tree whose leaves are members or the root: per column 0 or 1. */
int8_t *cs_arborescence_of(cs_arena *arena, const cs_program *program, const cs_subtree *tree);

/* Tells a log what a certificate calls the program's roots, columns and groups. */
void cs_name_arborescence(const cs_program *program, cs_search_log *log);

#endif
