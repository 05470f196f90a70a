#include "heuristics/greedy/growth.h"

#include "base/effort.h"
#include "base/heap.h"

#include <math.h>
#include <string.h>

enum { BASE_BUDGET = 20000000, BUDGET_PER_ITEM = 4, FIRST_SCAN_STEP = 20000 };

/* The part of the budget that is there from the start; progress earns the rest. */
#define ADVANCE 0.1

/* The best known path from the tree to a vertex. */
typedef struct path {
    double length, last_cost;
    int32_t previous;
    int32_t gain; /* no less than the units it meets */
} path;

typedef struct growth {
    const cs_problem *problem;
    bool *held;
    path *paths;
    int32_t *missing;   /* per group */
    int32_t *collected; /* per group, on the path being measured; 0 otherwise */
    int32_t *useful;    /* per vertex: its groups that still miss a member */
    int32_t required, unmet;
    cs_heap frontier;   /* Dijkstra's, kept from one path to the next */
    cs_heap candidates; /* ends of paths, by a density that may be too low */
    int64_t scan_work, measure_work;
} growth;

static void hold(growth *state, int32_t v) {
    const cs_lists *const groups = &state->problem->groups;
    const cs_lists *const groups_of = &state->problem->groups_of;
    state->held[v] = true;
    state->paths[v] = (path){.previous = CS_NONE};
    cs_heap_lower(&state->frontier, v, 0);
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const int32_t g = groups_of->items[i];
        if (state->missing[g] == 0) {
            continue;
        }
        state->unmet--;
        if (--state->missing[g] == 0) {
            for (int32_t j = groups->start[g]; j < groups->start[g + 1]; j++) {
                state->useful[groups->items[j]]--;
            }
        }
    }
}

static void propose(growth *state, int32_t v) {
    const path to = state->paths[v];
    const double density = to.length / (to.gain < state->unmet ? to.gain : state->unmet);
    const int32_t position = state->candidates.position[v];
    if (position == CS_NONE || density < state->candidates.entries[position].key) {
        cs_heap_lower(&state->candidates, v, density);
    }
}

/* Continues Dijkstra's algorithm, nearest vertices first, until scan_work reaches `allowed`. */
static void shorten_paths(growth *state, int64_t allowed) {
    const cs_problem *const problem = state->problem;
    while (state->frontier.count > 0 && state->scan_work < allowed) {
        const int32_t v = cs_heap_pop(&state->frontier).item;
        const path from = state->paths[v];
        if (!state->held[v] && state->useful[v] > 0) {
            propose(state, v);
        }
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            const double length = from.length + arc.cost;
            if (length < state->paths[arc.head].length) {
                state->paths[arc.head] =
                    (path){length, arc.cost, v, from.gain + state->useful[arc.head]};
                cs_heap_lower(&state->frontier, arc.head, length);
            }
        }
        state->scan_work += 4 + problem->arc_start[v + 1] - problem->arc_start[v];
    }
}

/* Adds `step` to the count of each group for each of its members on the path to `end`, and tells
 * how many of these members were needed. */
static int32_t collect(growth *state, int32_t end, int32_t step) {
    const cs_lists *const groups_of = &state->problem->groups_of;
    int32_t needed = 0;
    for (int32_t v = end; !state->held[v]; v = state->paths[v].previous) {
        for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
            const int32_t g = groups_of->items[i];
            state->collected[g] += step;
            needed += state->collected[g] <= state->missing[g];
        }
        state->measure_work += 1 + cs_list_size(groups_of, v);
    }
    return needed;
}

static double true_density(growth *state, int32_t end) {
    double length = 0;
    for (int32_t v = end; !state->held[v]; v = state->paths[v].previous) {
        length += state->paths[v].last_cost;
    }
    const int32_t gain = collect(state, end, 1);
    collect(state, end, -1);
    return length / gain;
}

/* Densities only rise until a path is shortened, so a candidate whose true density still leads is
 * the best. One that is of no use itself is no better than the last useful vertex before it. */
static int32_t best_end(growth *state, int64_t allowed) {
    cs_heap *const candidates = &state->candidates;
    for (;;) {
        const int32_t end = cs_heap_pop(candidates).item;
        if (state->held[end] || state->useful[end] == 0) {
            continue;
        }
        if (candidates->count == 0 || state->measure_work >= allowed) {
            return end;
        }
        const double density = true_density(state, end);
        if (density <= candidates->entries[0].key) {
            return end;
        }
        cs_heap_lower(candidates, end, density);
    }
}

/* Whether the candidates hold all that is missing. */
static bool candidates_suffice(growth *state) {
    const cs_lists *const groups_of = &state->problem->groups_of;
    int32_t found = 0;
    for (int32_t c = 0; c < state->candidates.count; c++) {
        const int32_t v = state->candidates.entries[c].item;
        for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
            const int32_t g = groups_of->items[i];
            found += ++state->collected[g] <= state->missing[g];
        }
    }
    memset(state->collected, 0, (size_t)state->problem->groups.count * sizeof(int32_t));
    return found == state->unmet;
}

/* Finds a path to every vertex; past the deadline, only to enough members. */
static void find_first_paths(growth *state, cs_deadline deadline) {
    for (bool late = false; state->unmet > 0 && state->frontier.count > 0;) {
        shorten_paths(state,
                      state->scan_work + FIRST_SCAN_STEP + (late ? state->scan_work / 4 : 0));
        late = cs_expired(deadline);
        if (late && candidates_suffice(state)) {
            return;
        }
    }
}

static growth growth_new(cs_arena *arena, cs_arena *scratch, const cs_problem *problem) {
    const int32_t n = problem->vertex_count;
    growth state = {
        .problem = problem,
        .held = CS_NEW(arena, bool, n),
        .paths = CS_NEW(scratch, path, n),
        .missing = CS_COPY(scratch, int32_t, problem->requirement, problem->groups.count),
        .collected = CS_NEW(scratch, int32_t, problem->groups.count),
        .useful = CS_NEW(scratch, int32_t, n),
        .frontier = cs_heap_new(scratch, n),
        .candidates = cs_heap_new(scratch, n),
    };
    for (int32_t v = 0; v < n; v++) {
        state.paths[v].length = HUGE_VAL;
        state.useful[v] = cs_list_size(&problem->groups_of, v);
    }
    for (int32_t g = 0; g < problem->groups.count; g++) {
        state.required += problem->requirement[g];
    }
    state.unmet = state.required;
    return state;
}

cs_grown cs_grow(cs_arena *arena, const cs_problem *problem, int32_t start, cs_deadline deadline) {
    cs_arena *const scratch = cs_arena_new(arena);
    growth state = growth_new(arena, scratch, problem);
    hold(&state, start);
    find_first_paths(&state, deadline);
    const int64_t first_scan = state.scan_work;
    const double budget =
        BASE_BUDGET + BUDGET_PER_ITEM * (double)(first_scan + cs_lists_total(&problem->groups));

    cs_effort effort = {.deadline = deadline};
    while (state.unmet > 0) {
        effort.work = state.scan_work + state.measure_work;
        const bool hurried = cs_out_of_time(&effort);
        const double progress = 1 - (double)state.unmet / state.required;
        const int64_t allowed = hurried ? 0 : (int64_t)(budget * (ADVANCE + progress));
        shorten_paths(&state, first_scan + allowed);
        for (int32_t v = best_end(&state, allowed); !state.held[v];) {
            const int32_t previous = state.paths[v].previous;
            hold(&state, v);
            v = previous;
        }
    }
    cs_arena_free(scratch);
    return (cs_grown){state.held, state.scan_work + state.measure_work, effort.expired};
}
