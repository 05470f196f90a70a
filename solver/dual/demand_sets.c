#include "dual/demand_sets.h"

#include "base/sort.h"

enum { ROOM_PER_MEMBER = 8 };

typedef struct selection {
    cs_arena *arena;
    const cs_problem *problem;
    const double *distance;
    cs_keyed *members;  /* of one group, farthest first */
    bool *is_singleton; /* per vertex, by itself */
    cs_indices start, items;
} selection;

static bool leaves_choice(const cs_problem *problem, int32_t g) {
    const int32_t requirement = problem->requirement[g];
    return requirement > 1 && requirement < cs_list_size(&problem->groups, g);
}

bool cs_demand_sets_vary(const cs_problem *problem) {
    for (int32_t g = 0; g < problem->groups.count; g++) {
        if (leaves_choice(problem, g)) {
            return true;
        }
    }
    return false;
}

static void add_demand_sets(selection *state, int32_t g) {
    const cs_lists *const groups = &state->problem->groups;
    const int32_t size = cs_list_size(groups, g);
    const int32_t spare = size - state->problem->requirement[g];
    for (int32_t i = 0; i < size; i++) {
        const int32_t v = groups->items[groups->start[g] + i];
        state->members[i] = (cs_keyed){-state->distance[v], v};
    }
    if (leaves_choice(state->problem, g)) {
        cs_sort_keyed(state->members, size);
    }
    int64_t room = ROOM_PER_MEMBER * (int64_t)size;
    for (int32_t last = spare; last < size && room > spare; last++, room -= spare + 1) {
        const int32_t v = state->members[last].index;
        if (spare == 0 && state->is_singleton[v]) {
            continue;
        }
        state->is_singleton[v] = state->is_singleton[v] || spare == 0;
        for (int32_t i = 0; i < spare; i++) {
            CS_PUSH(state->arena, state->items, state->members[i].index);
        }
        CS_PUSH(state->arena, state->items, v);
        CS_PUSH(state->arena, state->start, state->items.count);
    }
}

cs_lists cs_choose_demand_sets(cs_arena *arena, const cs_problem *problem, const double *distance,
                               cs_effort *effort) {
    selection state = {.arena = arena,
                       .problem = problem,
                       .distance = distance,
                       .members = CS_NEW(arena, cs_keyed, problem->vertex_count),
                       .is_singleton = CS_NEW(arena, bool, problem->vertex_count)};
    CS_PUSH(arena, state.start, 0);
    for (int32_t g = 0;
         g < problem->groups.count && cs_spend(effort, cs_list_size(&problem->groups, g)); g++) {
        add_demand_sets(&state, g);
    }
    if (problem->root != CS_NONE && !state.is_singleton[problem->root]) {
        CS_PUSH(arena, state.items, problem->root);
        CS_PUSH(arena, state.start, state.items.count);
    }
    return (cs_lists){state.start.count - 1, state.start.items, state.items.items};
}
