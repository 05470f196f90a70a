/* The cheapest branches for one set of targets, less those that no optimal tree has. */
#ifndef CS_EXACT_DIJKSTRA_STEINER_LABELS_H
#define CS_EXACT_DIJKSTRA_STEINER_LABELS_H

#include "base/heap.h"
#include "exact/dijkstra_steiner/future_cost.h"

/* A target's member, an earlier branch and one more edge, or two earlier ones with the same top. */
typedef struct cs_branch {
    double cost;
    int32_t top;
    int32_t parts[2]; /* CS_NONE where there are fewer */
    int32_t seen_by;  /* the last search that walked it */
} cs_branch;

typedef struct cs_branches {
    cs_arena *arena;
    const cs_problem *problem;
    cs_future_cost *outlook;
    cs_targets all;
    double noise; /* costs that differ by no more may be equal */
    int64_t work;
    CS_VECTOR(cs_branch) made;

    /* One search. */
    int32_t search;
    cs_indices useful, pending, reached, near;
    struct cs_place *places;
    cs_targets *targets_at; /* per vertex */
    cs_targets *in_piece;   /* per vertex that stands for a piece */
    int32_t *pieces, *queue;
    int32_t *unreached; /* per target: its members that a search has not passed */
    cs_heap heap;
} cs_branches;

cs_branches cs_branches_new(cs_arena *arena, const cs_problem *problem, cs_future_cost *outlook,
                            double noise);

/* Extends the seeds, which serve the set and have different tops, by shortest paths. Lists in
 * `useful` those that an optimal tree below the cutoff may have, and leaves the set in focus. */
void cs_extend_branches(cs_branches *state, cs_targets set, const cs_branch *seeds,
                        int32_t seed_count, double cutoff);

void cs_mark_branch(cs_branches *state, int32_t branch, bool *held);

#endif
