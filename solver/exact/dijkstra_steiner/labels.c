/* Besides the bound, Iwata and Shigemura's test. If a tree that serves the set and holds u is
 * cheaper than a branch, the rest of an optimal tree with that branch avoids u. So the branch is of
 * no use unless its top reaches all other targets through the vertices that are left. */
#include "exact/dijkstra_steiner/labels.h"

#include "base/disjoint_sets.h"

#include <math.h>

enum { OUTSIDE = INT32_MIN, WORK_PER_VERTEX = 8 };

/* A vertex in the current search. Its fields are valid if `seen_by` or `reach_from` names that. */
typedef struct cs_place {
    cs_branch branch; /* the cheapest with this top */
    double reach;     /* of a tree that serves the set and holds the vertex */
    int32_t reach_from;
} place;

cs_branches cs_branches_new(cs_arena *arena, const cs_problem *problem, cs_future_cost *outlook,
                            double noise) {
    const int32_t n = problem->vertex_count;
    cs_branches state = {.arena = arena,
                         .problem = problem,
                         .outlook = outlook,
                         .noise = noise,
                         .places = CS_NEW(arena, place, n),
                         .targets_at = CS_NEW(arena, cs_targets, n),
                         .in_piece = CS_NEW(arena, cs_targets, n),
                         .pieces = CS_NEW(arena, int32_t, n),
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

static void offer(cs_branches *state, cs_branch branch, double cutoff) {
    place *const here = &state->places[branch.top];
    if (here->branch.seen_by == state->search && here->branch.cost <= branch.cost) {
        return;
    }
    here->branch = branch;
    here->branch.seen_by = state->search;
    state->work += state->outlook->size;
    if (cs_bound_with_branch(state->outlook, branch.top, branch.cost) < cutoff) {
        cs_heap_lower(&state->heap, branch.top, branch.cost);
    }
}

static void count_members(const cs_branches *state) {
    for (int32_t t = 0; t < state->problem->groups.count; t++) {
        state->unreached[t] = cs_list_size(&state->problem->groups, t);
    }
}

/* Whether v is the last member of a target outside the set. No dearer branch is then of use. */
static bool exhausts_target(const cs_branches *state, int32_t v) {
    bool exhausts = false;
    for (cs_targets left = cs_without(state->targets_at[v], state->outlook->set);
         !cs_no_targets(left);) {
        exhausts |= --state->unreached[cs_take_target(&left)] == 0;
    }
    return exhausts;
}

/* Dijkstra's algorithm, which adds the branches to `made` by rising cost. */
static void extend_by_paths(cs_branches *state, double cutoff) {
    const cs_problem *const problem = state->problem;
    count_members(state);
    for (double most = HUGE_VAL; state->heap.count > 0 && state->heap.entries[0].key <= most;) {
        const int32_t v = cs_heap_pop(&state->heap).item;
        cs_branch branch = state->places[v].branch;
        branch.seen_by = 0;
        CS_PUSH(state->arena, state->made, branch);
        most = exhausts_target(state, v) ? fmin(most, branch.cost + state->noise) : most;
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            offer(
                state,
                (cs_branch){branch.cost + arc.cost, arc.head, {state->made.count - 1, CS_NONE}, 0},
                cutoff);
        }
        state->work += WORK_PER_VERTEX + problem->arc_start[v + 1] - problem->arc_start[v];
    }
    cs_heap_clear(&state->heap);
}

static void reach(cs_branches *state, int32_t v, double cost) {
    place *const here = &state->places[v];
    if (here->reach_from != state->search || cost < here->reach) {
        here->reach_from = state->search;
        here->reach = cost;
        cs_heap_lower(&state->heap, v, cost);
    }
}

/* Lists in `reached` the tops in the branch, but for parts that this search has walked before. */
static void walk(cs_branches *state, int32_t first) {
    state->reached.count = 0;
    CS_PUSH(state->arena, state->pending, first);
    while (state->pending.count > 0) {
        const int32_t next = state->pending.items[--state->pending.count];
        if (next != CS_NONE && state->made.items[next].seen_by != state->search) {
            cs_branch *const branch = &state->made.items[next];
            branch->seen_by = state->search;
            CS_PUSH(state->arena, state->reached, branch->top);
            CS_PUSH(state->arena, state->pending, branch->parts[0]);
            CS_PUSH(state->arena, state->pending, branch->parts[1]);
        }
    }
    state->work += WORK_PER_VERTEX * state->reached.count;
}

void cs_mark_branch(cs_branches *state, int32_t branch, bool *held) {
    state->search++;
    walk(state, branch);
    for (int32_t i = 0; i < state->reached.count; i++) {
        held[state->reached.items[i]] = true;
    }
}

/* Lists in `near`, by rising reach, the vertices whose reach is below the cost that it returns.
 * No dearer branch is of use. */
static double list_near(cs_branches *state, int32_t first) {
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

/* Makes one piece of each component that the near vertices leave. */
static void flood_pieces(cs_branches *state) {
    const cs_problem *const problem = state->problem;
    int32_t *const pieces = state->pieces;
    const int32_t unseen = OUTSIDE + 1;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        pieces[v] = unseen;
    }
    for (int32_t i = 0; i < state->near.count; i++) {
        pieces[state->near.items[i]] = OUTSIDE;
    }
    int32_t *const queue = state->queue;
    for (int32_t first = 0; first < problem->vertex_count; first++) {
        if (pieces[first] != unseen) {
            continue;
        }
        cs_targets targets = {0};
        int32_t count = 1;
        pieces[queue[0] = first] = first;
        for (int32_t i = 0; i < count; i++) {
            const int32_t v = queue[i];
            targets = cs_either(targets, state->targets_at[v]);
            for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
                const int32_t head = problem->arcs[a].head;
                if (pieces[head] == unseen) {
                    pieces[queue[count++] = head] = first;
                }
            }
        }
        pieces[first] = -count;
        state->in_piece[first] = targets;
    }
    state->work += 2 * problem->edge_count;
}

static void add_to_pieces(cs_branches *state, int32_t v) {
    const cs_problem *const problem = state->problem;
    cs_targets targets = state->targets_at[v];
    state->pieces[v] = CS_SINGLETON;
    state->in_piece[v] = targets;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        const int32_t head = problem->arcs[a].head;
        if (state->pieces[head] != OUTSIDE) {
            targets = cs_either(targets, state->in_piece[cs_sets_find(state->pieces, head)]);
            cs_sets_join(state->pieces, v, head);
        }
    }
    state->in_piece[cs_sets_find(state->pieces, v)] = targets;
}

static void keep_useful(cs_branches *state, int32_t first) {
    const double most = list_near(state, first);
    const cs_targets others = cs_without(state->all, state->outlook->set);
    const bool is_blocked = state->near.count > 0;
    if (is_blocked) {
        flood_pieces(state);
    }
    for (int32_t b = state->made.count - 1; b >= first; b--) {
        const cs_branch branch = state->made.items[b];
        const double least = branch.cost - state->noise;
        while (state->near.count > 0 &&
               state->places[state->near.items[state->near.count - 1]].reach >= least) {
            add_to_pieces(state, state->near.items[--state->near.count]);
        }
        if (least <= most &&
            (!is_blocked ||
             (state->pieces[branch.top] != OUTSIDE &&
              cs_no_targets(
                  cs_without(others, state->in_piece[cs_sets_find(state->pieces, branch.top)]))))) {
            CS_PUSH(state->arena, state->useful, b);
        }
    }
}

void cs_extend_branches(cs_branches *state, cs_targets set, const cs_branch *seeds,
                        int32_t seed_count, double cutoff) {
    const int32_t first = state->made.count;
    state->search++;
    state->useful.count = 0;
    cs_focus(state->outlook, set);
    state->work += WORK_PER_VERTEX * state->outlook->size;
    for (int32_t i = 0; i < seed_count; i++) {
        offer(state, seeds[i], cutoff);
    }
    if (state->heap.count > 0) {
        extend_by_paths(state, cutoff);
        keep_useful(state, first);
    }
    state->made.count = state->useful.count > 0 ? state->useful.items[0] + 1 : first;
}
