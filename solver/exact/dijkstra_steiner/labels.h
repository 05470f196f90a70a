/* The cheapest labels for one set of targets, less those that no optimal tree has. */
#ifndef CS_EXACT_DIJKSTRA_STEINER_LABELS_H
#define CS_EXACT_DIJKSTRA_STEINER_LABELS_H

#include "base/heap.h"
#include "exact/dijkstra_steiner/future_cost.h"

/* A target's member, an earlier label and one more edge, or two earlier ones with the same root. */
typedef struct cs_label {
    double cost;
    int32_t root;
    int32_t parts[2]; /* CS_NONE where there are fewer */
    int32_t seen_by;  /* the last search that walked it */
} cs_label;

typedef struct cs_labels {
    cs_arena *arena;
    const cs_problem *problem;
    cs_future_cost *future;
    cs_targets all;
    double noise; /* costs that differ by no more may be equal */
    int64_t work;
    CS_VECTOR(cs_label) made;

    /* One search. */
    int32_t search;
    cs_indices useful, pending, reached, near;
    struct cs_place *places;
    cs_targets *targets_at;   /* per vertex */
    cs_targets *in_component; /* per vertex that stands for a component */
    int32_t *components, *queue;
    int32_t *unreached; /* per target: its members that a search has not passed */
    cs_heap heap;
} cs_labels;

cs_labels cs_labels_new(cs_arena *arena, const cs_problem *problem, cs_future_cost *future,
                        double noise);

/* Extends the seeds, which serve the set and have different roots, by shortest paths. Lists in
 * `useful` those that an optimal tree below the cutoff may have, and leaves the set selected. */
void cs_extend_labels(cs_labels *state, cs_targets set, const cs_label *seeds, int32_t seed_count,
                      double cutoff);

void cs_mark_label(cs_labels *state, int32_t label, bool *held);

#endif
