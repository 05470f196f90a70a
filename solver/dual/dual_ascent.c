#include "dual/dual_ascent.h"

#include "base/heap.h"
#include "dual/demand_sets.h"

#include <math.h>

enum { VERTEX_UNITS = 4, ARCS_COPIED_PER_UNIT = 8 };
enum { UNSEEN, SEEN, INSIDE };

typedef struct ascent {
    const cs_problem *problem;
    cs_effort *effort;
    double growth;
    int32_t root_count;
    bool *is_root;
    bool *is_waiting; /* per vertex: it is a demand set by itself, and not finished */
    double *reduced;  /* per arc of v: what is left of its cost towards v */
    double *load;     /* per vertex: the width of the moats that hold it */
    double *share; /* the part of it that is around the demand set whose turn it is; may be NULL */
    double total;
    cs_moat_log *log; /* may be NULL */
    int32_t turn;     /* the demand set whose turn it is */
    int64_t charges;

    /* One turn: Dijkstra's algorithm from a demand set, backwards on the reduced costs. */
    double *distance;
    int8_t *mark;
    int32_t *seen, seen_count;
    int32_t *inside, inside_count; /* those from `scanned` on wait at the current distance */
    int32_t scanned;
    cs_heap heap;
} ascent;

static void reach(ascent *state, int32_t v, double distance, bool is_tight) {
    if (state->mark[v] == UNSEEN) {
        state->seen[state->seen_count++] = v;
    } else if (state->mark[v] == INSIDE || distance >= state->distance[v]) {
        return;
    }
    state->distance[v] = distance;
    state->mark[v] = is_tight ? INSIDE : SEEN;
    if (is_tight) {
        state->inside[state->inside_count++] = v;
    } else {
        cs_heap_lower(&state->heap, v, distance);
    }
}

/* The next vertex by distance; CS_NONE when there is none. */
static int32_t next_vertex(ascent *state) {
    while (state->scanned == state->inside_count) {
        if (state->heap.count == 0) {
            return CS_NONE;
        }
        const int32_t v = cs_heap_pop(&state->heap).item;
        if (state->mark[v] != INSIDE) {
            state->mark[v] = INSIDE;
            state->inside[state->inside_count++] = v;
        }
    }
    return state->inside[state->scanned];
}

/* Returns the number of its arcs. */
static int32_t scan(ascent *state, int32_t v) {
    const cs_problem *const problem = state->problem;
    state->scanned++;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        reach(state, problem->arcs[a].head, state->distance[v] + state->reduced[a],
              state->reduced[a] == 0);
    }
    return problem->arc_start[v + 1] - problem->arc_start[v];
}

static void clear_turn(ascent *state) {
    while (state->seen_count > 0) {
        state->mark[state->seen[--state->seen_count]] = UNSEEN;
    }
    state->inside_count = state->scanned = 0;
    cs_heap_clear(&state->heap);
}

/* Takes all moats up to `radius` out of the reduced costs. Returns how many arcs enter the last. */
static int32_t charge(ascent *state, double radius) {
    const cs_problem *const problem = state->problem;
    int32_t entering = 0;
    for (int32_t i = 0; i < state->scanned; i++) {
        const int32_t v = state->inside[i];
        const double near = state->distance[v];
        cs_spend(state->effort, problem->arc_start[v + 1] - problem->arc_start[v]);
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const double beyond = state->distance[problem->arcs[a].head];
            const double far = beyond < radius ? beyond : radius;
            entering += beyond >= radius;
            if (far > near) {
                const bool is_tight = near + state->reduced[a] <= far;
                state->reduced[a] = is_tight ? 0 : state->reduced[a] - (far - near);
            }
        }
        state->load[v] += radius - near;
        cs_log_depth(state->log, state->turn, v, radius - near);
        if (state->share != NULL) {
            state->share[v] += radius - near;
        }
    }
    state->total += radius;
    state->charges++;
    return entering;
}

/* Gives a demand set one turn. Returns how many arcs enter its moat, or 0 if it is finished. The
 * turn ends at a vertex that is a demand set itself, and is the last if that is reached for
 * nothing: the other set's moats are narrower. */
static int32_t widen(ascent *state, const int32_t *set, int32_t size) {
    for (int32_t i = 0; i < size; i++) {
        reach(state, set[i], 0, true);
    }
    int32_t roots_left = state->root_count;
    double arcs = 0;
    double free_arcs = 0;
    double radius = 0;
    for (;;) {
        const int32_t v = next_vertex(state);
        const bool has_grown = state->distance[v] > radius && arcs >= state->growth * free_arcs;
        const bool meets_other = state->is_waiting[v] && size + state->scanned > 1;
        radius = state->distance[v];
        roots_left -= state->is_root[v];
        if (roots_left == 0 || meets_other || has_grown) {
            const int32_t entering = radius > 0 ? charge(state, radius) : 0;
            return roots_left > 0 ? entering : 0;
        }
        const int32_t degree = scan(state, v);
        arcs += degree;
        free_arcs = radius == 0 ? arcs : free_arcs;
        if (!cs_spend(state->effort, degree + VERTEX_UNITS)) {
            return 0;
        }
    }
}

/* Leaves each vertex's distance from the roots. */
static void measure_from(ascent *state, const int32_t *roots) {
    for (int32_t i = 0; i < state->root_count; i++) {
        reach(state, roots[i], 0, true);
    }
    for (int32_t v = next_vertex(state);
         v != CS_NONE && cs_spend(state->effort, scan(state, v) + VERTEX_UNITS);) {
        v = next_vertex(state);
    }
    clear_turn(state);
}

static ascent ascent_new(cs_arena *kept, cs_arena *arena, const cs_goal *goal, double growth) {
    const cs_problem *const problem = goal->problem;
    const int32_t n = problem->vertex_count;
    const ascent state = {.problem = problem,
                          .effort = goal->effort,
                          .growth = growth,
                          .root_count = goal->root_count,
                          .is_root = CS_NEW(arena, bool, n),
                          .is_waiting = CS_NEW(arena, bool, n),
                          .reduced = CS_NEW(kept, double, 2 * problem->edge_count),
                          .load = CS_NEW(kept, double, n),
                          .distance = CS_NEW(arena, double, n),
                          .mark = CS_NEW(arena, int8_t, n),
                          .seen = CS_NEW(arena, int32_t, n),
                          .inside = CS_NEW(arena, int32_t, n),
                          .heap = cs_heap_new(arena, n)};
    for (int32_t a = 0; a < 2 * problem->edge_count; a++) {
        state.reduced[a] = problem->arcs[a].cost;
    }
    cs_spend(goal->effort, 2 * problem->edge_count / ARCS_COPIED_PER_UNIT);
    for (int32_t i = 0; i < goal->root_count; i++) {
        state.is_root[goal->roots[i]] = true;
    }
    return state;
}

static void set_waiting(const ascent *state, const cs_lists *sets, int32_t set, bool waiting) {
    if (cs_list_size(sets, set) == 1) {
        state->is_waiting[sets->items[sets->start[set]]] = waiting;
    }
}

/* The moat with the fewest arcs into it goes next, since it uses up the least. */
static cs_ascent ascend(cs_arena *arena, const cs_goal *goal, double growth, double enough,
                        bool with_shares, cs_moat_log *log) {
    const int64_t n = goal->problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    ascent state = ascent_new(arena, scratch, goal, growth);
    state.log = log;
    if (cs_demand_sets_vary(goal->problem)) {
        measure_from(&state, goal->roots);
    }
    const cs_lists sets =
        cs_choose_demand_sets(scratch, goal->problem, state.distance, goal->effort);
    double *const shares = with_shares ? CS_NEW(arena, double, sets.count *n) : NULL;
    cs_heap turns = cs_heap_new(scratch, sets.count);
    for (int32_t set = 0; set < sets.count; set++) {
        set_waiting(&state, &sets, set, true);
        cs_heap_lower(&turns, set, 0);
    }
    while (turns.count > 0 && state.total < enough && cs_work_left(goal->effort) > 0) {
        const int32_t set = cs_heap_pop(&turns).item;
        state.turn = set;
        state.share = with_shares ? shares + set * n : NULL;
        const int32_t entering =
            widen(&state, sets.items + sets.start[set], cs_list_size(&sets, set));
        clear_turn(&state);
        set_waiting(&state, &sets, set, entering > 0);
        if (entering > 0) {
            cs_heap_lower(&turns, set, entering);
        }
    }
    cs_arena_free(scratch);
    /* A charge rounds the total, a load, and each arc of a tree relative to that arc's cost. It
     * also rounds the distance at each vertex of the tree, relative to its own part of the total.
     */
    const double error =
        cs_sum_error(goal->problem->grid, CS_HEADROOM * state.total, (double)(state.charges + n));
    return (cs_ascent){state.total, error, state.reduced, state.load, shares};
}

cs_ascent cs_run_ascent(cs_arena *arena, const cs_goal *goal, double growth, double enough,
                        bool with_shares) {
    return ascend(arena, goal, growth, enough, with_shares, NULL);
}

void cs_log_ascent(const cs_goal *goal, double growth, cs_moat_log *log) {
    cs_arena *const scratch = cs_arena_new(log->arena);
    const cs_ascent moats = ascend(scratch, goal, growth, HUGE_VAL, false, log);
    log->total = moats.total;
    for (int32_t i = 0; i < goal->root_count; i++) {
        log->load = fmax(log->load, moats.load[goal->roots[i]]);
    }
    cs_arena_free(scratch);
}

double cs_bound_from(const cs_ascent *moats, int32_t v) {
    return moats->total - moats->load[v] - moats->error;
}

double *cs_bounds_of_roots(cs_arena *arena, const cs_goal *goal, const cs_ascent *moats) {
    double *const bound = CS_NEW(arena, double, goal->root_count);
    for (int32_t i = 0; i < goal->root_count; i++) {
        bound[i] = cs_bound_from(moats, goal->roots[i]);
    }
    return bound;
}

void cs_ascend(cs_arena *arena, const cs_goal *goal, double growth, double enough) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_ascent moats = cs_run_ascent(scratch, goal, growth, enough, false);
    for (int32_t i = 0; i < goal->root_count; i++) {
        cs_raise_bound(goal, goal->roots[i], cs_bound_from(&moats, goal->roots[i]));
    }
    cs_arena_free(scratch);
}
