/* What every move works with. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_SEARCH_STATE_H
#define CS_HEURISTICS_LOCAL_SEARCH_SEARCH_STATE_H

#include "heuristics/local_search/paths.h"
#include "model/techniques.h"

typedef struct cs_search_state {
    const cs_problem *problem;
    cs_effort *effort;
    cs_set without; /* the techniques that are switched off */
    cs_random random;
    cs_forest forest;
    cs_paths paths;
    double *weight;        /* per group: how hard it has been to meet */
    cs_indices loose_ends; /* held vertices, one or more in each piece of a ruined tree */

    /* Scratch, which any function may overwrite. */
    double *gain;
    cs_index_set seen;
    cs_indices order;
    cs_heap queue;
} cs_search_state;

/* The problem is a relabelled copy. */
cs_search_state *cs_search_state_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort,
                                     cs_random random);

static inline bool cs_chance(cs_search_state *state, double probability) {
    return cs_random_next(&state->random) < probability * 0x1p32;
}

static inline int32_t cs_pick(cs_search_state *state, cs_indices from) {
    return from.items[cs_random_below(&state->random, from.count)];
}

/* From 1 to `most`, and above x with a probability of 1/x. */
static inline int32_t cs_heavy_tailed(cs_search_state *state, int32_t most) {
    const uint32_t size = UINT32_MAX / (cs_random_next(&state->random) | 1);
    return size < (uint32_t)most ? (int32_t)size : most;
}

int32_t cs_any_member(cs_search_state *state, int32_t group);

/* Makes v a piece of its own, unless it is held. */
void cs_add_isolated(cs_search_state *state, int32_t v);

/* Fills state->seen with the piece that holds v, breadth first. False, with only a part there, if
 * the piece has more than `most` vertices. */
bool cs_list_piece(cs_search_state *state, int32_t v, int32_t most);

/* Removes the whole piece that was just listed. */
void cs_drop_listed(cs_search_state *state);

/* Everts `top`, and fills state->order with its piece, depth first. */
void cs_list_from(cs_search_state *state, int32_t top);

/* A vertex a few edges from v, or v itself. */
int32_t cs_random_walk(cs_search_state *state, int32_t v);

/* Sets gain[v], for each member v of the group, to the weight of the unmet groups that v is in. */
void cs_weigh_members(cs_search_state *state, int32_t group);

/* best_tree.c */

/* The best tree so far. It follows the forest's changes, so a small gain on a large tree does not
 * cost a copy. */
typedef struct cs_best_tree {
    double cost;
    int32_t vertex;
    cs_index_set edges;
    cs_index_set differing; /* edges in either this tree or the committed forest, but not both */
} cs_best_tree;

/* Loads the tree into the forest, and records it. */
cs_best_tree cs_best_tree_new(cs_arena *arena, cs_forest *forest, cs_subtree tree);

/* Commits the forest, which is in one piece. True if it is the new best. */
bool cs_commit_move(cs_best_tree *best, cs_forest *forest);

/* Loads the best tree into a forest that has been committed. */
void cs_restore_best(cs_best_tree *best, cs_forest *forest);

/* Valid until the next new best. */
cs_subtree cs_best_subtree(const cs_best_tree *best);

/* relabelled_copy.c */

/* A copy of a problem that is quick to search: neighbours lie close together in memory, and each
 * vertex has its cheapest arcs first. */
typedef struct cs_relabelled {
    cs_problem problem;             /* without input_vertex and input_group */
    int32_t *old_vertex, *old_edge; /* per vertex and edge of the copy */
    cs_subtree tree;                /* in the copy */
} cs_relabelled;

/* Copies the problem, and a tree in it. NULL at the deadline. */
cs_relabelled *cs_relabel(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                          cs_deadline deadline);

/* From a tree of the copy to the same in the original. */
cs_subtree cs_original_tree(cs_arena *arena, const cs_relabelled *relabelled, cs_subtree tree);

#endif
