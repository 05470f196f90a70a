/* Each half of an edge has an alarm in its cluster's heap, set on that cluster's own clock, which
 * stands still while the cluster is dead. The two alarms share the edge's slack, so one rings by
 * the time the edge is full, and shares out what is left. A merge moves the smaller cluster.
 *
 * The first alarms, at half the cost, ring in the order of a vertex's arcs. So alarm v stands for
 * all of those at vertex v in turn, and most edges never get into a heap. */
#include "heuristics/primal_dual/moats.h"

#include "base/heap.h"
#include "base/pairing_heap.h"

#include <math.h>

/* Relative to the time, a slack this small is none. */
#define NO_SLACK 1e-14

/* This share of a bound's terms is taken off it. */
#define ROUNDING_ERROR 1e-12

enum { EVENTS_PER_LOOK_AT_CLOCK = 1 << 14 };

/* Kept at the index of one of its vertices, the first in its list. */
typedef struct cluster {
    int32_t alarms;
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
    const cs_problem *region;
    double price, now;
    vertex *vertices;
    cluster *clusters;
    int32_t living;
    cs_heap agenda; /* living clusters, by a time no later than their next event */
    CS_VECTOR(cs_pairing_node) alarms;
    CS_VECTOR(half_edge) halves; /* per alarm */
    int32_t *latest;             /* per half: its one later alarm that is not void, or 0 */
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

static double until_alarm(const growth *state, const cluster *own) {
    return own->alarms == CS_NONE ? HUGE_VAL : state->alarms.items[own->alarms].key - own->clock;
}

static bool dies_first(const growth *state, const cluster *own) {
    return !own->has_root && own->left <= until_alarm(state, own);
}

static double next_event(const growth *state, const cluster *own) {
    return own->since + (dies_first(state, own) ? own->left : until_alarm(state, own));
}

static void put_on_agenda(growth *state, const cluster *own) {
    const int32_t item = (int32_t)(own - state->clusters);
    const int32_t position = state->agenda.position[item];
    const double time = next_event(state, own);
    if (own->alive && (position == CS_NONE || time < state->agenda.entries[position].key)) {
        cs_heap_lower(&state->agenda, item, time);
    }
}

static void set_alarm(growth *state, cluster *own, int32_t alarm, double clock) {
    own->alarms = cs_pairing_insert(state->alarms.items, own->alarms, alarm, clock);
}

static double half_way(const growth *state, half_edge half) {
    return state->vertices[half.tail].origin + half.arc.cost / 2;
}

static void set_first_alarm(growth *state, int32_t v) {
    cluster *const own = cluster_of(state, v);
    while (state->vertices[v].next_arc < state->region->arc_start[v + 1]) {
        const half_edge half = {v, state->region->arcs[state->vertices[v].next_arc++]};
        if (cluster_of(state, half.arc.head) != own) {
            state->halves.items[v] = half;
            set_alarm(state, own, v, half_way(state, half));
            return;
        }
    }
}

static void add_alarm(growth *state, half_edge half, double clock) {
    const int32_t alarm = *latest_of(state, half) = state->alarms.count;
    CS_PUSH(state->scratch, state->alarms, (cs_pairing_node){0});
    CS_PUSH(state->scratch, state->halves, half);
    set_alarm(state, cluster_of(state, half.tail), alarm, clock);
}

static bool is_void(const growth *state, int32_t alarm) {
    const half_edge half = state->halves.items[alarm];
    return cluster_of(state, half.tail) == cluster_of(state, half.arc.head) ||
           (alarm != half.tail && *latest_of(state, half) != alarm);
}

/* A tree that leaves out a cluster's moat leaves out the members that paid for it. */
static double bound_of(const growth *state, const cluster *own) {
    const double brought = state->price * state->region->requirement[0];
    return brought - own->left - ROUNDING_ERROR * (brought + fabs(own->left) + state->now);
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
    if (small->alarms != CS_NONE) {
        CS_PUSH(state->scratch, state->moving, small->alarms);
    }
    while (state->moving.count > 0) {
        const int32_t alarm = state->moving.items[--state->moving.count];
        const cs_pairing_node node = state->alarms.items[alarm];
        for (int32_t i = node.child; i != CS_NONE; i = state->alarms.items[i].sibling) {
            CS_PUSH(state->scratch, state->moving, i);
        }
        if (!is_void(state, alarm)) {
            set_alarm(state, large, alarm, node.key + shift);
        } else if (alarm < state->region->vertex_count) {
            set_first_alarm(state, alarm);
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
    const bool is_feasible = large->members >= state->region->requirement[0] &&
                             (state->region->root == CS_NONE || large->has_root);
    moats->clusters.items[a->id].parent = moats->clusters.count;
    moats->clusters.items[b->id].parent = moats->clusters.count;
    large->id = moats->clusters.count;
    CS_PUSH(state->arena, moats->clusters,
            (cs_cluster){CS_NONE, is_feasible ? bound_of(state, large) : HUGE_VAL});
    CS_PUSH(state->arena, moats->history, edge);
    put_on_agenda(state, large);
}

static void share_slack(growth *state, half_edge half, int32_t alarm) {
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
    if (alarm == half.tail) {
        add_alarm(state, half, own_clock + (slack - others_share));
    } else {
        set_alarm(state, own, alarm, own_clock + (slack - others_share));
    }
    const int32_t others_alarm = *latest_of(state, back);
    if (other_clock + others_share <
        (others_alarm == 0 ? half_way(state, back) : state->alarms.items[others_alarm].key)) {
        add_alarm(state, back, other_clock + others_share);
        put_on_agenda(state, other);
    }
}

static void ring(growth *state, cluster *own) {
    const int32_t alarm = own->alarms;
    const half_edge half = state->halves.items[alarm];
    const bool counts = !is_void(state, alarm);
    own->alarms = cs_pairing_pop(state->alarms.items, alarm);
    if (alarm == half.tail) {
        set_first_alarm(state, alarm);
    }
    if (counts) {
        share_slack(state, half, alarm);
    }
}

static void die(growth *state, cluster *own) {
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
    const cs_problem *const region = state->region;
    for (int32_t v = 0; v < region->vertex_count; v++) {
        const bool is_mortal = cs_is_member(region, v) && v != region->root;
        state->vertices[v] = (vertex){v, CS_NONE, CS_NONE, region->arc_start[v], 0};
        state->clusters[v] = (cluster){.alarms = CS_NONE,
                                       .size = 1 + region->arc_start[v + 1] - region->arc_start[v],
                                       .members = cs_is_member(region, v),
                                       .last_vertex = v,
                                       .first_living = is_mortal ? v : CS_NONE,
                                       .last_living = v,
                                       .id = v,
                                       .alive = is_mortal || v == region->root,
                                       .has_root = v == region->root,
                                       .left = cs_is_member(region, v) ? state->price : 0};
        state->living += state->clusters[v].alive;
        CS_PUSH(state->arena, state->moats->clusters, (cs_cluster){CS_NONE, HUGE_VAL});
    }
    for (int32_t v = 0; v < region->vertex_count; v++) {
        CS_PUSH(state->scratch, state->alarms, (cs_pairing_node){0});
        CS_PUSH(state->scratch, state->halves, (half_edge){0});
        set_first_alarm(state, v);
        put_on_agenda(state, &state->clusters[v]);
    }
}

static void step(growth *state) {
    const cs_heap_entry due = cs_heap_pop(&state->agenda);
    cluster *const own = &state->clusters[due.item];
    if (own->alive && next_event(state, own) <= due.key) {
        state->now = due.key > state->now ? due.key : state->now;
        (dies_first(state, own) ? die : ring)(state, own);
    }
    put_on_agenda(state, own);
}

bool cs_grow_moats(cs_arena *arena, const cs_problem *region, double price, cs_deadline deadline,
                   cs_moats *moats) {
    const int32_t n = region->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    *moats = (cs_moats){0};
    growth state = {.arena = arena,
                    .scratch = scratch,
                    .region = region,
                    .price = price,
                    .vertices = CS_NEW(scratch, vertex, n),
                    .clusters = CS_NEW(scratch, cluster, n),
                    .agenda = cs_heap_new(scratch, n),
                    .latest = CS_NEW(scratch, int32_t, 2 * (int64_t)region->edge_count),
                    .moats = moats};
    start(&state);
    for (int64_t events = 0; state.living > 1; events++) {
        if (events % EVENTS_PER_LOOK_AT_CLOCK == 0 && cs_expired(deadline)) {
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
