#include "heuristics/local_search/search_state.h"

#define STAY_CHANCE 0.3

enum { MOST_HOPS = 6, VISIT_WORK = 4 };

cs_search_state *cs_search_state_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort,
                                     cs_random random) {
    cs_search_state *const state = CS_NEW(arena, cs_search_state, 1);
    *state = (cs_search_state){
        .problem = problem,
        .effort = effort,
        .random = random,
        .forest = cs_forest_new(arena, problem, effort),
        .weight = CS_NEW(arena, double, problem->groups.count),
        .gain = CS_NEW(arena, double, problem->vertex_count),
        .seen = cs_index_set_new(arena, problem->vertex_count),
        .queue = cs_heap_new(arena, problem->vertex_count),
    };
    state->paths = cs_paths_new(arena, &state->forest);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        state->weight[g] = 1;
    }
    return state;
}

int32_t cs_any_member(cs_search_state *state, int32_t group) {
    const cs_lists *const groups = &state->problem->groups;
    return groups->items[groups->start[group] +
                         cs_random_below(&state->random, cs_list_size(groups, group))];
}

void cs_add_isolated(cs_search_state *state, int32_t v) {
    if (!cs_holds(&state->forest, v)) {
        cs_toggle_vertex(&state->forest, v);
        CS_PUSH(state->forest.arena, state->loose_ends, v);
    }
}

bool cs_list_piece(cs_search_state *state, int32_t v, int32_t most) {
    const cs_forest *const forest = &state->forest;
    cs_index_set *const piece = &state->seen;
    cs_empty(piece);
    cs_toggle(piece, v);
    for (int32_t i = 0; i < piece->count && piece->count <= most; i++) {
        for (int32_t end = forest->nodes[piece->items[i]].first_end;
             end != CS_NONE && piece->count <= most; end = forest->ends[end].next) {
            cs_include(piece, forest->ends[end].neighbour);
        }
    }
    state->effort->work += VISIT_WORK * (int64_t)piece->count;
    return piece->count <= most;
}

/* The reverse of a breadth-first order meets each vertex as a leaf. */
void cs_drop_listed(cs_search_state *state) {
    for (int32_t i = state->seen.count - 1; i > 0; i--) {
        cs_remove_leaf(&state->forest, state->seen.items[i]);
    }
    cs_toggle_vertex(&state->forest, state->seen.items[0]);
}

void cs_list_from(cs_search_state *state, int32_t top) {
    cs_indices *const order = &state->order;
    cs_forest *const forest = &state->forest;
    cs_indices *const stack = &state->paths.path;
    cs_evert(forest, top);
    order->count = stack->count = 0;
    CS_PUSH(forest->arena, (*stack), top);
    while (stack->count > 0) {
        const int32_t v = stack->items[--stack->count];
        CS_PUSH(forest->arena, (*order), v);
        for (int32_t end = forest->nodes[v].first_end; end != CS_NONE;
             end = forest->ends[end].next) {
            if (forest->ends[end].neighbour != forest->nodes[v].parent) {
                CS_PUSH(forest->arena, (*stack), forest->ends[end].neighbour);
            }
        }
    }
    state->effort->work += VISIT_WORK * (int64_t)order->count;
}

int32_t cs_random_walk(cs_search_state *state, int32_t v) {
    const cs_problem *const problem = state->problem;
    const int32_t hops = cs_heavy_tailed(state, MOST_HOPS);
    for (int32_t i = cs_chance(state, STAY_CHANCE); i < hops; i++) {
        const int32_t degree = problem->arc_start[v + 1] - problem->arc_start[v];
        v = problem->arcs[problem->arc_start[v] + cs_random_below(&state->random, degree)].head;
    }
    return v;
}

static void weigh_by_member(cs_search_state *state, int32_t group) {
    const cs_lists *const groups = &state->problem->groups;
    const cs_lists *const groups_of = &state->problem->groups_of;
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t v = groups->items[i];
        for (int32_t j = groups_of->start[v]; j < groups_of->start[v + 1]; j++) {
            const int32_t g = groups_of->items[j];
            state->gain[v] += state->forest.demands[g].surplus < 0 ? state->weight[g] : 0;
        }
    }
}

/* This also adds to the gains of other vertices, which nobody reads. */
static void weigh_by_unmet_group(cs_search_state *state) {
    const cs_lists *const groups = &state->problem->groups;
    for (int32_t i = 0; i < state->forest.unmet.count; i++) {
        const int32_t g = state->forest.unmet.items[i];
        const double weight = state->weight[g];
        for (int32_t j = groups->start[g]; j < groups->start[g + 1]; j++) {
            state->gain[groups->items[j]] += weight;
        }
    }
}

void cs_weigh_members(cs_search_state *state, int32_t group) {
    const cs_lists *const groups = &state->problem->groups;
    const cs_index_set *const unmet = &state->forest.unmet;
    int64_t by_member = 0;
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        state->gain[groups->items[i]] = 0;
        by_member += cs_list_size(&state->problem->groups_of, groups->items[i]);
    }
    int64_t by_group = 0;
    for (int32_t i = 0; i < unmet->count && by_group < by_member; i++) {
        by_group += cs_list_size(groups, unmet->items[i]);
    }
    if (by_group < by_member) {
        weigh_by_unmet_group(state);
    } else {
        weigh_by_member(state, group);
    }
    state->effort->work += by_group < by_member ? by_group : by_member;
}
