/* Random edits of a symmetric tree. They know nothing of any algorithm. */
#ifndef CS_SEARCH_MUTATION_H
#define CS_SEARCH_MUTATION_H

#include "search/symmetric_tree.h"

/* Costs that an edit chooses are integers up to this. */
#define CS_MOST_SEARCH_COST 1e6

/* Replaces the tree by one with a few random orbits. */
void cs_randomize(cs_symmetric_tree *tree, cs_random *random);

/* One edit or a few. The tree stays within its space. */
void cs_mutate(cs_arena *arena, cs_symmetric_tree *tree, cs_random *random);

#endif
