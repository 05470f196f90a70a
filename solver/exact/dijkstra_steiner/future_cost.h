/* Future costs: lower bounds, from a few dual ascents, on the trees that contain a given label. A
 * label is a subtree that serves a set of targets and meets the rest of the tree in one vertex, the
 * label's root. A moat is a cut of the dual solution, and its width the value of its variable. */
#ifndef CS_EXACT_DIJKSTRA_STEINER_FUTURE_COST_H
#define CS_EXACT_DIJKSTRA_STEINER_FUTURE_COST_H

#include "base/effort.h"
#include "exact/dijkstra_steiner/targets.h"
#include "model/problem.h"

enum { CS_ASCENTS = 4 };

typedef struct cs_widths {
    double of[CS_ASCENTS];
} cs_widths;

typedef struct cs_future_cost {
    int32_t target_count;
    cs_targets root[CS_ASCENTS]; /* of each ascent */
    cs_widths
        *above; /* per vertex: all moats, and the reduced cost of a path from the ascent's root */
    cs_widths *around;   /* per vertex: the moats that do not hold it */
    cs_widths *short_of; /* per vertex and target: that target's part of them */
    struct cs_neighbour *neighbours;

    /* For the selected set. */
    int32_t size, served[CS_MOST_TARGETS];
    cs_widths own[CS_MOST_TARGETS]; /* per served target: its moats that hold no target outside */
    cs_targets set;
} cs_future_cost;

/* For a problem without a root, whose groups are the targets. NULL if the effort runs out. */
cs_future_cost *cs_future_cost_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort);

void cs_select_targets(cs_future_cost *future, cs_targets set);

/* For a label that serves the selected set. */
double cs_bound_with_label(const cs_future_cost *future, int32_t root, double cost);

/* A weaker bound that adds up: a tree with several labels at one root costs at least above[root]
 * plus their excesses, in each ascent. */
cs_widths cs_excess_of_label(const cs_future_cost *future, int32_t root, double cost);

#endif
