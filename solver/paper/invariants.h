/* What the proofs promise of one iteration, checked in every run. A breach is CS_ERROR_INTERNAL. */
#ifndef CS_PAPER_INVARIANTS_H
#define CS_PAPER_INVARIANTS_H

#include "paper/expectations.h"

/* `derandomized` is what Case II was expected to do if its coins were fixed, and otherwise NULL. */
void cs_check_invariants(cs_arena *arena, const cs_iteration *iteration,
                         const cs_constants *constants, const cs_expectation *derandomized);

#endif
