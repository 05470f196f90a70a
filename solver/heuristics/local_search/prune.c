/* Removes the leaves that no requirement needs, most expensive chain first. */
#include "heuristics/local_search/moves.h"

static bool is_spare_leaf(const cs_forest *forest, int32_t v) {
    return cs_degree(forest, v) == 1 && !cs_is_needed(forest, v);
}

static void queue_if_spare(cs_search_state *state, int32_t v) {
    if (is_spare_leaf(&state->forest, v) && state->queue.position[v] == CS_NONE) {
        cs_heap_lower(&state->queue, v, -cs_chain_cost(&state->forest, v));
    }
}

static void queue_each(cs_search_state *state, const int32_t *vertices, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        queue_if_spare(state, vertices[i]);
    }
    state->effort->work += count;
}

static void remove_queued(cs_search_state *state) {
    while (state->queue.count > 0) {
        cs_remove_spare_chain(&state->forest, cs_heap_pop(&state->queue).item);
    }
}

void cs_prune(cs_search_state *state) {
    queue_each(state, state->forest.vertices.items, state->forest.vertices.count);
    remove_queued(state);
}

void cs_prune_changes(cs_search_state *state) {
    const cs_forest *const forest = &state->forest;
    const cs_lists *const groups = &state->problem->groups;
    const cs_lists *const groups_of = &state->problem->groups_of;
    int64_t allowance = forest->vertices.count;
    for (int32_t i = 0; i < forest->journal.count; i++) {
        const int32_t v = ~forest->journal.items[i];
        if (v < 0 || !cs_holds(forest, v)) {
            continue;
        }
        queue_if_spare(state, v);
        for (int32_t j = groups_of->start[v]; j < groups_of->start[v + 1]; j++) {
            const int32_t g = groups_of->items[j];
            if (forest->demands[g].relaxed || forest->demands[g].surplus <= 0) {
                continue;
            }
            allowance -= cs_list_size(groups, g);
            if (allowance < 0) {
                cs_prune(state);
                return;
            }
            queue_each(state, groups->items + groups->start[g], cs_list_size(groups, g));
        }
    }
    queue_each(state, state->loose_ends.items, state->loose_ends.count);
    remove_queued(state);
}
