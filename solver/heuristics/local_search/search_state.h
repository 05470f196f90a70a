/* What every move works with. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_SEARCH_STATE_H
#define CS_HEURISTICS_LOCAL_SEARCH_SEARCH_STATE_H

#include "heuristics/local_search/paths.h"

typedef struct cs_workshop {
    const cs_problem *problem;
    cs_meter *meter;
    cs_random random;
    cs_forest forest;
    cs_paths paths;
    double *weight;    /* per group: how hard it has been to meet */
    cs_indices stumps; /* held vertices, one or more in each piece of a ruined tree */

    /* Scratch, which any function may overwrite. */
    double *gain;
    cs_index_set seen;
    cs_indices order;
    cs_heap queue;
} cs_workshop;

/* The problem is an excerpt's. */
cs_workshop *cs_workshop_new(cs_arena *arena, const cs_problem *problem, cs_meter *meter,
                             cs_random random);

static inline bool cs_chance(cs_workshop *shop, double probability) {
    return cs_random_next(&shop->random) < probability * 0x1p32;
}

static inline int32_t cs_pick(cs_workshop *shop, cs_indices from) {
    return from.items[cs_random_below(&shop->random, from.count)];
}

/* From 1 to `most`, and above x with a probability of 1/x. */
static inline int32_t cs_heavy_tailed(cs_workshop *shop, int32_t most) {
    const uint32_t size = UINT32_MAX / (cs_random_next(&shop->random) | 1);
    return size < (uint32_t)most ? (int32_t)size : most;
}

int32_t cs_any_member(cs_workshop *shop, int32_t group);

/* Makes v a piece of its own, unless it is held. */
void cs_plant(cs_workshop *shop, int32_t v);

/* Fills shop->seen with the piece that holds v, breadth first. False, with only a part there, if
 * the piece has more than `most` vertices. */
bool cs_list_piece(cs_workshop *shop, int32_t v, int32_t most);

/* Removes the whole piece that was just listed. */
void cs_drop_listed(cs_workshop *shop);

/* Lifts `top`, and fills shop->order with its piece, depth first. */
void cs_list_from(cs_workshop *shop, int32_t top);

/* A vertex a few edges from v, or v itself. */
int32_t cs_wander(cs_workshop *shop, int32_t v);

/* Sets gain[v], for each member v of the group, to the weight of the unmet groups that v is in. */
void cs_weigh_members(cs_workshop *shop, int32_t group);

#endif
