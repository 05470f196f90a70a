/* Any problem as a program over directed cuts. */
#ifndef CS_DUAL_CUTS_ARBORESCENCE_H
#define CS_DUAL_CUTS_ARBORESCENCE_H

#include "dual/cuts/program.h"
#include "presolve/incumbent.h"

/* `best` gets the rounded solutions; it may be NULL if none is asked for. */
cs_program cs_arborescence_program(cs_arena *arena, const cs_problem *problem, cs_incumbent *best,
                                   cs_deadline deadline);

#endif
