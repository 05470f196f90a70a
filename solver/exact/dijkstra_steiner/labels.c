/* Besides the bound, Iwata and Shigemura's test. If a tree that serves the set and holds u is
 * cheaper than a label, the rest of an optimal tree with that label avoids u. So the label is of
 * no use unless its root reaches all other targets through the vertices that are left. */
#include "exact/dijkstra_steiner/labels.h"

#include "base/disjoint_sets.h"

#include <math.h>

enum { OUTSIDE = INT32_MIN, WORK_PER_VERTEX = 8 };

/* A vertex in the current search. Its fields are valid if `seen_by` or `reach_from` names that. */
typedef struct cs_place {
    cs_label label; /* the cheapest with this root */
    double reach;   /* of a tree that serves the set and holds the vertex */
    int32_t reach_from;
} place;

cs_labels cs_labels_new(cs_arena *arena, const cs_problem *problem, cs_future_cost *future,
                        double noise) {
    const int32_t n = problem->vertex_count;
    cs_labels state = {.arena = arena,
                       .problem = problem,
                       .future = future,
                       .noise = noise,
                       .places = CS_NEW(arena, place, n),
                       .targets_at = CS_NEW(arena, cs_targets, n),
                       .in_component = CS_NEW(arena, cs_targets, n),
                       .components = CS_NEW(arena, int32_t, n),
                       .queue = CS_NEW(arena, int32_t, n),
                       .unreached = CS_NEW(arena, int32_t, problem->groups.count),
                       .heap = cs_heap_new(arena, n)};
    for (int32_t t = 0; t < problem->groups.count; t++) {
        state.all = cs_either(state.all, cs_one_target(t));
        for (int32_t i = problem->groups.start[t]; i < problem->groups.start[t + 1]; i++) {
            cs_targets *const at = &state.targets_at[problem->groups.items[i]];
            *at = cs_either(*at, cs_one_target(t));
        }
    }
    return state;
}

static void offer(cs_labels *state, cs_label label, double cutoff) {
    place *const here = &state->places[label.root];
    if (here->label.seen_by == state->search && here->label.cost <= label.cost) {
        return;
    }
    here->label = label;
    here->label.seen_by = state->search;
    state->work += state->future->size;
    if (cs_bound_with_label(state->future, label.root, label.cost) < cutoff) {
        cs_heap_lower(&state->heap, label.root, label.cost);
    }
}

static void count_members(const cs_labels *state) {
    for (int32_t t = 0; t < state->problem->groups.count; t++) {
        state->unreached[t] = cs_list_size(&state->problem->groups, t);
    }
}

/* Whether v is the last member of a target outside the set. No costlier label is then of use. */
static bool exhausts_target(const cs_labels *state, int32_t v) {
    bool exhausts = false;
    for (cs_targets left = cs_without(state->targets_at[v], state->future->set);
         !cs_no_targets(left);) {
        exhausts |= --state->unreached[cs_take_target(&left)] == 0;
    }
    return exhausts;
}

/* Dijkstra's algorithm, which adds the labels to `made` by rising cost. */
static void extend_by_paths(cs_labels *state, double cutoff) {
    const cs_problem *const problem = state->problem;
    count_members(state);
    for (double most = HUGE_VAL; state->heap.count > 0 && state->heap.entries[0].key <= most;) {
        const int32_t v = cs_heap_pop(&state->heap).item;
        cs_label label = state->places[v].label;
        label.seen_by = 0;
        CS_PUSH(state->arena, state->made, label);
        most = exhausts_target(state, v) ? fmin(most, label.cost + state->noise) : most;
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            offer(state,
                  (cs_label){label.cost + arc.cost, arc.head, {state->made.count - 1, CS_NONE}, 0},
                  cutoff);
        }
        state->work += WORK_PER_VERTEX + problem->arc_start[v + 1] - problem->arc_start[v];
    }
    cs_heap_clear(&state->heap);
}

static void reach(cs_labels *state, int32_t v, double cost) {
    place *const here = &state->places[v];
    if (here->reach_from != state->search || cost < here->reach) {
        here->reach_from = state->search;
        here->reach = cost;
        cs_heap_lower(&state->heap, v, cost);
    }
}

/* Lists in `reached` the roots in the label, but for parts that this search has walked before. */
static void walk(cs_labels *state, int32_t first) {
    state->reached.count = 0;
    CS_PUSH(state->arena, state->pending, first);
    while (state->pending.count > 0) {
        const int32_t next = state->pending.items[--state->pending.count];
        if (next != CS_NONE && state->made.items[next].seen_by != state->search) {
            cs_label *const label = &state->made.items[next];
            label->seen_by = state->search;
            CS_PUSH(state->arena, state->reached, label->root);
            CS_PUSH(state->arena, state->pending, label->parts[0]);
            CS_PUSH(state->arena, state->pending, label->parts[1]);
        }
    }
    state->work += WORK_PER_VERTEX * state->reached.count;
}

void cs_mark_label(cs_labels *state, int32_t label, bool *held) {
    state->search++;
    walk(state, label);
    for (int32_t i = 0; i < state->reached.count; i++) {
        held[state->reached.items[i]] = true;
    }
}

/* Lists in `near`, by rising reach, the vertices whose reach is below the cost that it returns.
 * No costlier label is of use. */
static double list_near(cs_labels *state, int32_t first) {
    const cs_problem *const problem = state->problem;
    double most = state->made.items[state->made.count - 1].cost - state->noise;
    for (int32_t b = first; b < state->made.count && state->made.items[b].cost < most; b++) {
        walk(state, b);
        for (int32_t i = 0; i < state->reached.count; i++) {
            reach(state, state->reached.items[i], state->made.items[b].cost);
        }
    }
    count_members(state);
    state->near.count = 0;
    while (state->heap.count > 0 && state->heap.entries[0].key < most) {
        const cs_heap_entry next = cs_heap_pop(&state->heap);
        const int32_t v = next.item;
        CS_PUSH(state->arena, state->near, v);
        most = exhausts_target(state, v) ? next.key : most;
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            if (next.key + problem->arcs[a].cost < most) {
                reach(state, problem->arcs[a].head, next.key + problem->arcs[a].cost);
            }
        }
        state->work += WORK_PER_VERTEX + problem->arc_start[v + 1] - problem->arc_start[v];
    }
    cs_heap_clear(&state->heap);
    return most;
}

/* The components that the near vertices leave, as disjoint sets. */
static void find_components(cs_labels *state) {
    const cs_problem *const problem = state->problem;
    int32_t *const components = state->components;
    const int32_t unseen = OUTSIDE + 1;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        components[v] = unseen;
    }
    for (int32_t i = 0; i < state->near.count; i++) {
        components[state->near.items[i]] = OUTSIDE;
    }
    int32_t *const queue = state->queue;
    for (int32_t first = 0; first < problem->vertex_count; first++) {
        if (components[first] != unseen) {
            continue;
        }
        cs_targets targets = {0};
        int32_t count = 1;
        components[queue[0] = first] = first;
        for (int32_t i = 0; i < count; i++) {
            const int32_t v = queue[i];
            targets = cs_either(targets, state->targets_at[v]);
            for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
                const int32_t head = problem->arcs[a].head;
                if (components[head] == unseen) {
                    components[queue[count++] = head] = first;
                }
            }
        }
        components[first] = -count;
        state->in_component[first] = targets;
    }
    state->work += 2 * problem->edge_count;
}

static void add_to_components(cs_labels *state, int32_t v) {
    const cs_problem *const problem = state->problem;
    cs_targets targets = state->targets_at[v];
    state->components[v] = CS_SINGLETON;
    state->in_component[v] = targets;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        const int32_t head = problem->arcs[a].head;
        if (state->components[head] != OUTSIDE) {
            targets =
                cs_either(targets, state->in_component[cs_sets_find(state->components, head)]);
            cs_sets_join(state->components, v, head);
        }
    }
    state->in_component[cs_sets_find(state->components, v)] = targets;
}

static void keep_useful(cs_labels *state, int32_t first) {
    const double most = list_near(state, first);
    const cs_targets others = cs_without(state->all, state->future->set);
    const bool is_blocked = state->near.count > 0;
    if (is_blocked) {
        find_components(state);
    }
    for (int32_t b = state->made.count - 1; b >= first; b--) {
        const cs_label label = state->made.items[b];
        const double least = label.cost - state->noise;
        while (state->near.count > 0 &&
               state->places[state->near.items[state->near.count - 1]].reach >= least) {
            add_to_components(state, state->near.items[--state->near.count]);
        }
        if (least <= most &&
            (!is_blocked ||
             (state->components[label.root] != OUTSIDE &&
              cs_no_targets(cs_without(
                  others, state->in_component[cs_sets_find(state->components, label.root)]))))) {
            CS_PUSH(state->arena, state->useful, b);
        }
    }
}

void cs_extend_labels(cs_labels *state, cs_targets set, const cs_label *seeds, int32_t seed_count,
                      double cutoff) {
    const int32_t first = state->made.count;
    state->search++;
    state->useful.count = 0;
    cs_select_targets(state->future, set);
    state->work += WORK_PER_VERTEX * state->future->size;
    for (int32_t i = 0; i < seed_count; i++) {
        offer(state, seeds[i], cutoff);
    }
    if (state->heap.count > 0) {
        extend_by_paths(state, cutoff);
        keep_useful(state, first);
    }
    state->made.count = state->useful.count > 0 ? state->useful.items[0] + 1 : first;
}
