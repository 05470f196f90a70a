#include "dual/prize_collecting.h"

#include "base/disjoint_sets.h"
#include "base/pairing_heap.h"
#include "base/sort.h"

enum { SORT_UNITS = 3, STEP_UNITS = 6 };

typedef enum phase { WAITING, GROWING, SPENT, ROOTED } phase;

/* A set of vertices that grow as one. */
typedef struct cluster {
    double budget;
    double paid;  /* what the keys in its heap exceed the reduced costs by */
    int32_t heap; /* of its vertices, by the cheapest arc into each */
    int32_t size, moat;
    phase phase;
} cluster;

/* Moat v surrounds vertex v alone; each merger makes a further one. */
typedef struct moat {
    double width; /* once the prizes are spent, with all the moats around it */
    int32_t outer;
    bool is_last; /* the budget ran out in it */
} moat;

struct cs_laminar_dual {
    const cs_problem *problem;
    cs_keyed *neighbours; /* parallel to the arcs, and cheapest first for each vertex */
    int32_t *cursor;      /* per vertex: the first neighbour that may be outside its cluster */
    cs_pairing_node *items;
    int32_t *sets;
    cluster *clusters; /* per set */
    int32_t *path;     /* of growing clusters, each waiting for the next */
    moat *moats;
    int32_t moat_count;
    bool *pays; /* per moat */
    double unspent;
};

cs_laminar_dual *cs_laminar_dual_new(cs_arena *arena, const cs_problem *problem,
                                     cs_effort *effort) {
    const int32_t n = problem->vertex_count;
    cs_laminar_dual *const state = CS_NEW(arena, cs_laminar_dual, 1);
    *state = (cs_laminar_dual){.problem = problem,
                               .neighbours = CS_NEW(arena, cs_keyed, 2 * problem->edge_count),
                               .cursor = CS_NEW(arena, int32_t, n),
                               .items = CS_NEW(arena, cs_pairing_node, n),
                               .sets = CS_NEW(arena, int32_t, n),
                               .clusters = CS_NEW(arena, cluster, n),
                               .path = CS_NEW(arena, int32_t, n),
                               .moats = CS_NEW(arena, moat, 2 * n),
                               .pays = CS_NEW(arena, bool, 2 * n)};
    for (int32_t v = 0; v < n; v++) {
        const int32_t first = problem->arc_start[v];
        const int32_t degree = v == problem->root ? 0 : problem->arc_start[v + 1] - first;
        if (!cs_spend(effort, SORT_UNITS * (int64_t)degree)) {
            return NULL;
        }
        for (int32_t a = first; a < first + degree; a++) {
            state->neighbours[a] = (cs_keyed){problem->arcs[a].cost, problem->arcs[a].head};
        }
        cs_sort_keyed(state->neighbours + first, degree);
    }
    return state;
}

/* The set that the cheapest arc into `set` comes from, or CS_NONE. */
static int32_t cheapest_tail(cs_laminar_dual *state, int32_t set, cs_effort *effort) {
    cluster *const own = &state->clusters[set];
    while (own->heap != CS_NONE && cs_work_left(effort) > 0) {
        const int32_t v = own->heap;
        const int32_t first = state->cursor[v];
        const int32_t end = state->problem->arc_start[v + 1];
        int32_t a = first;
        int32_t tail = set;
        while (a < end && (tail = cs_sets_find(state->sets, state->neighbours[a].index)) == set) {
            a++;
        }
        cs_spend(effort, STEP_UNITS + a - first);
        if (a == first) {
            return tail;
        }
        own->heap = cs_pairing_pop(state->items, v);
        if (a < end) {
            const double rise = state->neighbours[a].key - state->neighbours[first].key;
            state->cursor[v] = a;
            own->heap = cs_pairing_insert(state->items, own->heap, v, state->items[v].key + rise);
        }
    }
    return CS_NONE;
}

/* The smaller cluster's vertices move to the other's heap, so each moves at most log n times. */
static int32_t merge(cs_laminar_dual *state, int32_t a, int32_t b) {
    const bool a_larger = state->clusters[a].size >= state->clusters[b].size;
    cluster first = state->clusters[a_larger ? a : b];
    cluster second = state->clusters[a_larger ? b : a];
    while (second.heap != CS_NONE) {
        const int32_t v = second.heap;
        second.heap = cs_pairing_pop(state->items, v);
        first.heap = cs_pairing_insert(state->items, first.heap, v,
                                       state->items[v].key - second.paid + first.paid);
    }
    const int32_t around = state->moat_count++;
    state->moats[around] = (moat){.outer = CS_NONE};
    state->moats[first.moat].outer = state->moats[second.moat].outer = around;
    cs_sets_join(state->sets, a, b);
    const int32_t set = cs_sets_find(state->sets, a);
    state->clusters[set] = (cluster){first.budget + second.budget, first.paid, first.heap,
                                     first.size + second.size,     around,     GROWING};
    return set;
}

/* Widens a cluster's moat until an arc into it is paid for. False if the budget ends before. */
static bool pay_for_arc(cs_laminar_dual *state, cluster *own) {
    const double key = state->items[own->heap].key;
    const double slack = key > own->paid ? key - own->paid : 0;
    const bool affordable = slack <= own->budget;
    const double paid = affordable ? slack : own->budget;
    own->paid += paid;
    own->budget -= paid;
    state->moats[own->moat].width += paid;
    state->moats[own->moat].is_last = !affordable;
    return affordable;
}

/* Follows paid arcs backwards, so that a cluster grows before those that it is the parent of. */
static void grow_from(cs_laminar_dual *state, int32_t start, cs_effort *effort) {
    int32_t *const path = state->path;
    path[0] = start;
    for (int32_t last = 0; last >= 0 && cs_work_left(effort) > 0;) {
        cluster *const own = &state->clusters[path[last]];
        own->phase = GROWING;
        const int32_t tail = cheapest_tail(state, path[last], effort);
        if (tail != CS_NONE && !pay_for_arc(state, own)) {
            own->phase = SPENT;
            last--;
        } else if (tail == CS_NONE || state->clusters[tail].phase == ROOTED) {
            own->phase = ROOTED;
            state->unspent += own->budget;
            last--;
        } else if (state->clusters[tail].phase == WAITING) {
            path[++last] = tail;
        } else if (state->clusters[tail].phase == SPENT) {
            path[last] = merge(state, path[last], tail);
        } else {
            last--;
            path[last] = merge(state, path[last], path[last + 1]);
        }
    }
}

bool cs_spend_prizes(cs_laminar_dual *state, const double *prize, cs_effort *effort) {
    const cs_problem *const problem = state->problem;
    const int32_t n = problem->vertex_count;
    for (int32_t v = 0; v < n && cs_spend(effort, 1); v++) {
        state->cursor[v] = problem->arc_start[v];
        state->items[v] =
            (cs_pairing_node){state->neighbours[state->cursor[v]].key, CS_NONE, CS_NONE};
        state->sets[v] = CS_SINGLETON;
        state->clusters[v] = (cluster){prize[v], 0, v, 1, v, v == problem->root ? ROOTED : WAITING};
        state->moats[v] = (moat){.outer = CS_NONE};
    }
    state->moat_count = n;
    state->unspent = problem->root == CS_NONE ? 0 : prize[problem->root];
    for (int32_t v = 0; v < n && cs_work_left(effort) > 0; v++) {
        if (prize[v] > 0 && state->sets[v] < 0 && state->clusters[v].phase == WAITING) {
            grow_from(state, v, effort);
        }
    }
    if (!cs_spend(effort, n)) {
        return false;
    }
    for (int32_t i = state->moat_count - 1; i >= 0; i--) {
        const int32_t outer = state->moats[i].outer;
        state->moats[i].width += outer == CS_NONE ? 0 : state->moats[outer].width;
    }
    return true;
}

double cs_most_profit(const cs_laminar_dual *state, int32_t v) {
    return state->unspent + state->moats[v].width;
}

void cs_log_laminar_dual(const cs_laminar_dual *state, cs_moat_log *log) {
    log->laminar_count = state->moat_count;
    log->outer = CS_NEW(log->arena, int32_t, state->moat_count);
    log->width = CS_NEW(log->arena, double, state->moat_count);
    for (int32_t i = 0; i < state->moat_count; i++) {
        const int32_t outer = log->outer[i] = state->moats[i].outer;
        log->width[i] = state->moats[i].width - (outer == CS_NONE ? 0 : state->moats[outer].width);
    }
    log->total -= state->unspent;
    log->load -= state->unspent;
}

/* More prize goes to the first moat around it that ran out of budget, or is left unspent. */
const bool *cs_profitable_vertices(const cs_laminar_dual *state, int32_t root) {
    for (int32_t i = 0; i < state->moat_count; i++) {
        state->pays[i] = false;
    }
    for (int32_t i = root; i != CS_NONE; i = state->moats[i].outer) {
        state->pays[i] = true;
    }
    for (int32_t i = state->moat_count - 1; i >= 0; i--) {
        const moat here = state->moats[i];
        if (!here.is_last) {
            state->pays[i] = here.outer == CS_NONE || state->pays[here.outer];
        }
    }
    return state->pays;
}
