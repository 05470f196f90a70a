/* The constants of section 4.2, and what the paper's lemmas ask of them. */
#ifndef CS_PAPER_CONSTANTS_H
#define CS_PAPER_CONSTANTS_H

#include "model/options.h"

/* The options' constants, with lambda = max(4, c' log N) unless it is given. */
cs_constants cs_constants_for(const cs_options *options, int32_t largest_group);

/* Whether the paper's argument shows that Case II covers every group in G3. */
bool cs_covers_g3(const cs_constants *constants);

/* Sentences for the user: which option does nothing here, and which lemma the constants void. Each
 * is NULL if there is nothing to say. scripts/tables/claims.sql knows the same lemmas. */
const char *cs_idle_constant(cs_arena *arena, const cs_options *options, int32_t largest_group);
const char *cs_voided_lemma(const cs_options *options, int32_t largest_group);

#endif
