/* Set branching in a graph: the branches are "none of a set" and "at least one of it". Forbidding
 * one vertex gains little, since the tree can pass beside it. So the choice is between a tree that
 * touches any of a ball, and one that does not. */
#include "dual/cuts/directed_cuts.h"

#include "base/sort.h"
#include "model/dijkstra.h"

#include <math.h>

enum { MOST_CENTRES = 20, MOST_VERTICES = 400, NEAR_CENTRE = 4 };

/* A vertex that is used more than FULL counts as used in full. Centres are used more than 1 - FULL.
 */
#define FULL 0.9

/* What a vertex weighs, besides 1 for each group that it is in. */
#define BASE_WEIGHT 0.3

#define SLACK 0.02

typedef struct survey {
    cs_arena *arena;
    const cs_problem *problem;
    const double *x;
    cs_flow flow;
    cs_dijkstra search; /* from the ball's centre */
    double radius;      /* the distance to a vertex used in full */
    cs_indices ball;    /* the first of the search's settled vertices */
    CS_VECTOR(cs_flow_sink) sinks;
    int32_t most_vertices; /* of a ball */
    cs_indices best;
    double best_score;
} survey;

/* Lists the vertices that are nearer to the centre than any that is used in full. */
static void grow_ball(survey *state, int32_t centre) {
    cs_dijkstra *const search = &state->search;
    cs_dijkstra_reset(search);
    cs_dijkstra_reach(search, centre, 0, CS_NONE);
    for (state->ball.count = 0; search->heap.count > 0; state->ball.count++) {
        const int32_t v = cs_dijkstra_settle(search);
        state->radius = search->distance[v];
        if (state->x[v] > FULL || state->ball.count == state->most_vertices) {
            return;
        }
        cs_dijkstra_scan(search, v, HUGE_VAL);
    }
}

/* Forbidding the ball's first `size` vertices loses what x holds there, and requiring one of them
 * needs more of a path from outside. False if x reaches them almost in full already. */
static bool rate_set(survey *state, int32_t size) {
    double weight = 0;
    state->sinks.count = 0;
    for (int32_t i = 0; i < size; i++) {
        const int32_t v = state->ball.items[i];
        CS_PUSH(state->arena, state->sinks, (cs_flow_sink){v, 1});
        weight += state->x[v] * (BASE_WEIGHT + cs_list_size(&state->problem->groups_of, v));
    }
    const double reach = cs_flow_send(&state->flow, state->sinks.items, size, FULL);
    if (reach >= FULL) {
        return false;
    }
    const double path =
        (1 - reach) * (state->radius - state->search.distance[state->ball.items[size - 1]]);
    const double score = weight * path * (1 - reach);
    if (score > state->best_score) {
        state->best_score = score;
        state->best.count = 0;
        for (int32_t i = 0; i < size; i++) {
            CS_PUSH(state->arena, state->best, state->ball.items[i]);
        }
    }
    return true;
}

cs_indices cs_choose_branching_set(cs_arena *arena, const cs_digraph *graph, const double *x,
                                   const int8_t *fixing) {
    const int32_t n = graph->problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    survey state = {.arena = scratch,
                    .problem = graph->problem,
                    .x = x,
                    .most_vertices =
                        cs_is_on(graph->without, CS_USE_SET_BRANCHING) ? MOST_VERTICES : 1,
                    .flow = cs_support_of(scratch, graph, (cs_point){x, .slack = SLACK}),
                    .search = cs_dijkstra_new(scratch, graph->problem)};
    state.ball.items = state.search.settled;
    for (int32_t v = 0; v < n; v++) {
        /* No path improves on 0, so none leads through a vertex that is fixed out. */
        state.search.distance[v] = fixing[v] == CS_AT_ZERO ? 0 : HUGE_VAL;
        state.flow.is_source[v] = x[v] > FULL;
    }
    CS_VECTOR(cs_keyed) centres = {0};
    for (int32_t v = 0; v < n && !cs_expired(graph->deadline); v++) {
        if (x[v] > 1 - FULL && x[v] < FULL) {
            grow_ball(&state, v);
            CS_PUSH(scratch, centres, (cs_keyed){-x[v] * (1 - x[v]) * state.radius, v});
        }
    }
    cs_sort_keyed(centres.items, centres.count);
    bool *const is_near_centre = CS_NEW(scratch, bool, n);
    for (int32_t i = 0, tried = 0; i < centres.count && tried < MOST_CENTRES; i++) {
        if (!is_near_centre[centres.items[i].index]) {
            tried++;
            grow_ball(&state, centres.items[i].index);
            for (int32_t j = 0; j < state.ball.count && j < NEAR_CENTRE; j++) {
                is_near_centre[state.ball.items[j]] = true;
            }
            for (int32_t size = 1; size <= state.ball.count && rate_set(&state, size);) {
                size += 1 + size / 2;
            }
        }
    }
    const cs_indices set = {CS_COPY(arena, int32_t, state.best.items, state.best.count),
                            state.best.count, state.best.count};
    cs_arena_free(scratch);
    return set;
}
