#include "lp/approx/admm.h"

#include <math.h>
#include <string.h>

cs_splitting cs_splitting_new(cs_arena *arena, const cs_flow_forest *forest) {
    const int32_t count = forest->node_count;
    const cs_splitting state = {.forest = forest,
                                .x = CS_NEW(arena, double, forest->tree->vertex_count),
                                .multiplier = CS_NEW(arena, double, count),
                                .iterate = CS_NEW(arena, double, count),
                                .anchor = CS_NEW(arena, double, count),
                                .clipped = CS_NEW(arena, double, count),
                                .flow_before = CS_NEW(arena, double, count),
                                .penalty = CS_NEW(arena, double, count),
                                .tuning = CS_NEW(arena, double, count),
                                .work = CS_NEW(arena, double, forest->largest_node_count),
                                .capacity = cs_capacity_new(arena, forest),
                                .conservation = cs_conservation_new(arena, forest)};
    for (int32_t i = 0; i < count; i++) {
        state.tuning[i] = 1;
    }
    return state;
}

/* The penalty is a typical multiplier over a typical flow. The latter lies between the node's share
 * of an even spread and the most that it could carry. */
static void set_penalties(const cs_splitting *state, const cs_flow_tree *group, double worth) {
    double *const members = memset(state->work, 0, (size_t)group->node_count * sizeof(double));
    for (int32_t i = group->node_count - 1; i > 0; i--) {
        members[i] += group->members[i];
        members[group->parent[i]] += members[i];
    }
    for (int32_t i = 0; i < group->node_count; i++) {
        const double even = group->demand * members[i] / members[0];
        const double flow = sqrt(even * cs_lesser(group->demand, group->width[i]));
        state->penalty[group->first + i] =
            state->tuning[group->first + i] * worth / group->demand / flow;
    }
}

/* Keeps the flows and multipliers, and changes the metric under them. */
static void begin_epoch(const cs_splitting *state, const double *worth) {
    for (int32_t g = 0; g < state->forest->group_count; g++) {
        set_penalties(state, &state->forest->groups[g], worth[g]);
    }
    cs_conservation_weigh(state->conservation, state->penalty);
    for (int32_t i = 0; i < state->forest->node_count; i++) {
        state->flow_before[i] = state->clipped[i];
        state->iterate[i] = state->anchor[i] =
            state->clipped[i] + state->multiplier[i] / state->penalty[i];
    }
}

/* `stride` 1 is the plain Douglas-Rachford step and 2 its reflection. `share` is the anchor's.
 */
static void step(const cs_splitting *state, double stride, double share) {
    double *const flow = state->work;
    for (int32_t g = 0; g < state->forest->group_count; g++) {
        const cs_flow_tree *const group = &state->forest->groups[g];
        double *const iterate = state->iterate + group->first;
        const double *const clipped = state->clipped + group->first;
        const double *const anchor = state->anchor + group->first;
        for (int32_t i = 1; i < group->node_count; i++) {
            flow[i] = 2 * clipped[i] - iterate[i];
        }
        cs_conserve(state->conservation, group, flow);
        for (int32_t i = 1; i < group->node_count; i++) {
            iterate[i] =
                (1 - share) * (iterate[i] + stride * (flow[i] - clipped[i])) + share * anchor[i];
        }
    }
    cs_fit_capacity(state->capacity, state->penalty, state->iterate, state->x, state->clipped);
}

/* Tuning stays within this factor of 1. A narrow range is fastest as a rule; a long run is one that
 * must tell nearly equal costs apart, and needs a wide one. */
static double tuning_range(int64_t steps) {
    return cs_greater(12, (double)steps * (double)steps / 100);
}

/* A node whose multiplier moved while its flow stood still is at a limit, and needs a higher
 * penalty. One whose flow moved at a steady multiplier needs a lower one. */
static void end_epoch(const cs_splitting *state, double range) {
    for (int32_t i = 0; i < state->forest->node_count; i++) {
        const double multiplier = state->penalty[i] * (state->iterate[i] - state->clipped[i]);
        const double dual_move = fabs(multiplier - state->multiplier[i]);
        const double flow_move =
            fabs(state->clipped[i] - state->flow_before[i]) * state->penalty[i] / state->tuning[i];
        if (dual_move + flow_move > 0) {
            const double ideal = (range * dual_move + flow_move) / (range * flow_move + dual_move);
            state->tuning[i] = sqrt(state->tuning[i] * ideal);
        }
        state->multiplier[i] = multiplier;
    }
}

void cs_run_epoch(cs_splitting *state, const double *worth, int64_t steps, cs_deadline deadline) {
    begin_epoch(state, worth);
    for (int64_t taken = 1; taken < steps && !cs_expired(deadline); taken++) {
        step(state, 2, 1 / (double)(taken + 1));
    }
    /* Reflections oscillate, and a plain step lands between them. */
    step(state, 1, 0);
    end_epoch(state, tuning_range(steps));
}
