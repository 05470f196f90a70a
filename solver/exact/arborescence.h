/* Any problem as a program over directed cuts. */
#ifndef CS_EXACT_ARBORESCENCE_H
#define CS_EXACT_ARBORESCENCE_H

#include "exact/incumbent.h"
#include "exact/program.h"

/* `best` gets the rounded solutions; it may be NULL if none is asked for. */
cs_program cs_arborescence_program(cs_arena *arena, const cs_problem *problem, cs_incumbent *best,
                                   cs_deadline deadline);

#endif
