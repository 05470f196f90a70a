/* Moat growing (Goemans and Williamson 1995), with the edge splitting of Cole, Hariharan,
 * Lewenstein and Porat (2001).
 *
 * Each half of an edge has an event in its cluster's heap, set on that cluster's own clock, which
 * stands still while the cluster is dead. The two events share the edge's slack, so one fires by
 * the time the edge is full, and shares out what is left. A merge moves the smaller cluster.
 *
 * The first events, at half the cost, fire in the order of a vertex's arcs. So event v stands for
 * all of those at vertex v in turn, and most edges never get into a heap. */
#include "heuristics/primal_dual/garg.h"

#include "base/effort.h"
#include "base/heap.h"
#include "base/pairing_heap.h"

#include <math.h>

/* Relative to the time, a slack this small is none. */
#define NO_SLACK 1e-14

/* Kept at the index of one of its vertices, the first in its list. */
typedef struct cluster {
    int32_t events;
    int32_t size; /* vertices and halves of edges */
    int32_t members;
    int32_t last_vertex, first_living, last_living;
    int32_t id; /* in cs_moats */
    bool alive, has_root;
    double since; /* the time at which the next two held */
    double clock;
    double left; /* of what its members brought; with the root it may fall below 0 */
} cluster;

typedef struct vertex {
    int32_t cluster, next, next_living, next_arc;
    double origin; /* the moats around it are as wide as its cluster's clock is past this */
} vertex;

typedef struct half_edge {
    int32_t tail;
    cs_arc arc;
} half_edge;

typedef struct growth {
    cs_arena *arena, *scratch;
    const cs_problem *sub;
    double multiplier, now;
    vertex *vertices;
    cluster *clusters;
    int32_t living;
    cs_heap queue; /* living clusters, by a time no later than their next event */
    CS_VECTOR(cs_pairing_node) events;
    CS_VECTOR(half_edge) halves; /* per event */
    int32_t *latest;             /* per half: its one later event that is not void, or 0 */
    cs_indices moving;
    cs_moats *moats;
} growth;

static int32_t *latest_of(const growth *state, half_edge half) {
    return &state->latest[2 * (int64_t)half.arc.edge + (half.tail < half.arc.head)];
}

static cluster *cluster_of(const growth *state, int32_t v) {
    return &state->clusters[state->vertices[v].cluster];
}

static double clock_of(const growth *state, const cluster *own) {
    return own->alive ? own->clock + (state->now - own->since) : own->clock;
}

static void catch_up(const growth *state, cluster *own) {
    const double grown = own->alive ? state->now - own->since : 0;
    own->clock += grown;
    own->left = own->has_root ? own->left - grown : fmax(0, own->left - grown);
    own->since = state->now;
}

static double until_event(const growth *state, const cluster *own) {
    return own->events == CS_NONE ? HUGE_VAL : state->events.items[own->events].key - own->clock;
}

static bool dies_first(const growth *state, const cluster *own) {
    return !own->has_root && own->left <= until_event(state, own);
}

static double next_event(const growth *state, const cluster *own) {
    return own->since + (dies_first(state, own) ? own->left : until_event(state, own));
}

static void enqueue(growth *state, const cluster *own) {
    const int32_t item = (int32_t)(own - state->clusters);
    const int32_t position = state->queue.position[item];
    const double time = next_event(state, own);
    if (own->alive && (position == CS_NONE || time < state->queue.entries[position].key)) {
        cs_heap_lower(&state->queue, item, time);
    }
}

static void set_event(growth *state, cluster *own, int32_t event, double clock) {
    own->events = cs_pairing_insert(state->events.items, own->events, event, clock);
}

static double half_way(const growth *state, half_edge half) {
    return state->vertices[half.tail].origin + half.arc.cost / 2;
}

static void set_first_event(growth *state, int32_t v) {
    cluster *const own = cluster_of(state, v);
    while (state->vertices[v].next_arc < state->sub->arc_start[v + 1]) {
        const half_edge half = {v, state->sub->arcs[state->vertices[v].next_arc++]};
        if (cluster_of(state, half.arc.head) != own) {
            state->halves.items[v] = half;
            set_event(state, own, v, half_way(state, half));
            return;
        }
    }
}

static void add_event(growth *state, half_edge half, double clock) {
    const int32_t event = *latest_of(state, half) = state->events.count;
    CS_PUSH(state->scratch, state->events, (cs_pairing_node){0});
    CS_PUSH(state->scratch, state->halves, half);
    set_event(state, cluster_of(state, half.tail), event, clock);
}

static bool is_void(const growth *state, int32_t event) {
    const half_edge half = state->halves.items[event];
    return cluster_of(state, half.tail) == cluster_of(state, half.arc.head) ||
           (event != half.tail && *latest_of(state, half) != event);
}

/* A tree that leaves out a cluster's moat leaves out the members that paid for it. */
static double bound_of(const growth *state, const cluster *own) {
    const double brought = state->multiplier * state->sub->requirement[0];
    return brought - own->left -
           cs_rounding_error(brought + fabs(own->left) + state->now,
                             4.0 * state->sub->vertex_count);
}

static void move_into(growth *state, cluster *large, const cluster *small) {
    const double shift = large->clock - small->clock;
    const int32_t first = (int32_t)(small - state->clusters);
    for (int32_t v = first; v != CS_NONE; v = state->vertices[v].next) {
        state->vertices[v].cluster = (int32_t)(large - state->clusters);
        state->vertices[v].origin += shift;
    }
    state->vertices[large->last_vertex].next = first;
    large->last_vertex = small->last_vertex;
    if (small->first_living != CS_NONE) {
        state->vertices[small->last_living].next_living = large->first_living;
        large->last_living =
            large->first_living == CS_NONE ? small->last_living : large->last_living;
        large->first_living = small->first_living;
    }
    if (small->events != CS_NONE) {
        CS_PUSH(state->scratch, state->moving, small->events);
    }
    while (state->moving.count > 0) {
        const int32_t event = state->moving.items[--state->moving.count];
        const cs_pairing_node node = state->events.items[event];
        for (int32_t i = node.child; i != CS_NONE; i = state->events.items[i].sibling) {
            CS_PUSH(state->scratch, state->moving, i);
        }
        if (!is_void(state, event)) {
            set_event(state, large, event, node.key + shift);
        } else if (event < state->sub->vertex_count) {
            set_first_event(state, event);
        }
    }
}

static void merge(growth *state, cluster *a, cluster *b, int32_t edge) {
    cluster *const large = a->size >= b->size ? a : b;
    cluster *const small = a->size >= b->size ? b : a;
    catch_up(state, a);
    catch_up(state, b);
    move_into(state, large, small);
    state->living -= a->alive && b->alive;
    large->alive = true;
    small->alive = false;
    large->size += small->size;
    large->members += small->members;
    large->has_root |= small->has_root;
    large->left += small->left;

    cs_moats *const moats = state->moats;
    const bool is_feasible = large->members >= state->sub->requirement[0] &&
                             (state->sub->root == CS_NONE || large->has_root);
    moats->clusters.items[a->id].parent = moats->clusters.count;
    moats->clusters.items[b->id].parent = moats->clusters.count;
    large->id = moats->clusters.count;
    CS_PUSH(state->arena, moats->clusters,
            (cs_cluster){CS_NONE, is_feasible ? bound_of(state, large) : HUGE_VAL});
    CS_PUSH(state->arena, moats->history, edge);
    enqueue(state, large);
}

static void share_slack(growth *state, half_edge half, int32_t event) {
    const half_edge back = {half.arc.head, {half.tail, half.arc.edge, half.arc.cost}};
    cluster *const own = cluster_of(state, half.tail);
    cluster *const other = cluster_of(state, back.tail);
    const double own_clock = clock_of(state, own);
    const double other_clock = clock_of(state, other);
    const double slack = half.arc.cost - (own_clock - state->vertices[half.tail].origin) -
                         (other_clock - state->vertices[back.tail].origin);
    if (slack <= NO_SLACK * state->now) {
        merge(state, own, other, half.arc.edge);
        return;
    }
    const double others_share = other->alive ? slack / 2 : 0;
    if (event == half.tail) {
        add_event(state, half, own_clock + (slack - others_share));
    } else {
        set_event(state, own, event, own_clock + (slack - others_share));
    }
    const int32_t others_event = *latest_of(state, back);
    if (other_clock + others_share <
        (others_event == 0 ? half_way(state, back) : state->events.items[others_event].key)) {
        add_event(state, back, other_clock + others_share);
        enqueue(state, other);
    }
}

static void handle_edge_event(growth *state, cluster *own) {
    const int32_t event = own->events;
    const half_edge half = state->halves.items[event];
    const bool counts = !is_void(state, event);
    own->events = cs_pairing_pop(state->events.items, event);
    if (event == half.tail) {
        set_first_event(state, event);
    }
    if (counts) {
        share_slack(state, half, event);
    }
}

static void deactivate(growth *state, cluster *own) {
    catch_up(state, own);
    own->alive = false;
    own->left = 0;
    state->living--;
    for (int32_t v = own->first_living; v != CS_NONE; v = state->vertices[v].next_living) {
        CS_PUSH(state->arena, state->moats->history, CS_DEATH(v));
    }
    own->first_living = CS_NONE;
}

static void start(growth *state) {
    const cs_problem *const sub = state->sub;
    for (int32_t v = 0; v < sub->vertex_count; v++) {
        const bool is_mortal = cs_is_member(sub, v) && v != sub->root;
        state->vertices[v] = (vertex){v, CS_NONE, CS_NONE, sub->arc_start[v], 0};
        state->clusters[v] = (cluster){.events = CS_NONE,
                                       .size = 1 + sub->arc_start[v + 1] - sub->arc_start[v],
                                       .members = cs_is_member(sub, v),
                                       .last_vertex = v,
                                       .first_living = is_mortal ? v : CS_NONE,
                                       .last_living = v,
                                       .id = v,
                                       .alive = is_mortal || v == sub->root,
                                       .has_root = v == sub->root,
                                       .left = cs_is_member(sub, v) ? state->multiplier : 0};
        state->living += state->clusters[v].alive;
        CS_PUSH(state->arena, state->moats->clusters, (cs_cluster){CS_NONE, HUGE_VAL});
    }
    for (int32_t v = 0; v < sub->vertex_count; v++) {
        CS_PUSH(state->scratch, state->events, (cs_pairing_node){0});
        CS_PUSH(state->scratch, state->halves, (half_edge){0});
        set_first_event(state, v);
        enqueue(state, &state->clusters[v]);
    }
}

static void step(growth *state) {
    const cs_heap_entry due = cs_heap_pop(&state->queue);
    cluster *const own = &state->clusters[due.item];
    if (own->alive && next_event(state, own) <= due.key) {
        state->now = due.key > state->now ? due.key : state->now;
        (dies_first(state, own) ? deactivate : handle_edge_event)(state, own);
    }
    enqueue(state, own);
}

bool cs_grow_moats(cs_arena *arena, const cs_problem *sub, double multiplier, cs_deadline deadline,
                   cs_moats *moats) {
    const int32_t n = sub->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    *moats = (cs_moats){0};
    growth state = {.arena = arena,
                    .scratch = scratch,
                    .sub = sub,
                    .multiplier = multiplier,
                    .vertices = CS_NEW(scratch, vertex, n),
                    .clusters = CS_NEW(scratch, cluster, n),
                    .queue = cs_heap_new(scratch, n),
                    .latest = CS_NEW(scratch, int32_t, 2 * (int64_t)sub->edge_count),
                    .moats = moats};
    start(&state);
    cs_effort effort = {.deadline = deadline, .limit = INT64_MAX};
    while (state.living > 1) {
        if (!cs_spend(&effort, 1)) {
            cs_arena_free(scratch);
            return false;
        }
        step(&state);
    }
    cluster *survivor = state.clusters;
    while (!survivor->alive) {
        survivor++;
    }
    catch_up(&state, survivor);
    for (int32_t v = survivor->first_living; v != CS_NONE; v = state.vertices[v].next_living) {
        CS_PUSH(arena, moats->survivors, v);
    }
    moats->outer_bound = bound_of(&state, survivor);
    cs_arena_free(scratch);
    return true;
}
