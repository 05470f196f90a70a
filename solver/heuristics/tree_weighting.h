/* Local search on a rooted tree, by group weighting (after row weighting for set cover: Gao, Yao,
 * Weise and Li, 2015). The subtree is kept cheaper than the last feasible one, and so leaves groups
 * unmet. Their weights rise until meeting them is worth giving up others.
 *
 * On a tree each vertex has one path, so a step needs no shortest paths, and is many times quicker
 * than one of local_search/weighting.c. */
#ifndef CS_HEURISTICS_TREE_WEIGHTING_H
#define CS_HEURISTICS_TREE_WEIGHTING_H

#include "base/effort.h"
#include "model/tree_kernel.h"

typedef struct cs_tree_weighting cs_tree_weighting;

/* The kernel has a group, and each of its groups has enough members. */
cs_tree_weighting *cs_tree_weighting_new(cs_arena *arena, const cs_kernel *kernel);

/* Goes on until the effort is spent. Returns, per vertex, the cheapest feasible subtree that it met
 * if that costs less than `cutoff`, and otherwise NULL. It lives until the next call. */
const bool *cs_weigh_tree(cs_tree_weighting *search, double cutoff, cs_effort *effort);

#endif
