/* Along the step every reduced cost is linear, and each one that reaches 0 is an event. Under a
 * free cluster an event ends the step. Anywhere else the edge can just flip between off and tied,
 * which bends the lines of the edges that it is tied to; so one step does the work of many pivots.
 */
#include "lp/crash/pivot.h"

#include "base/heap.h"
#include "lp/crash/dense.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A dual value may overshoot 0 by this much, so that of two close events the steeper one wins. */
#define OVERSHOOT 1e-12
#define LEAST_RATE 1e-7
#define NEGLIGIBLE 1e-13

struct cs_stepper {
    cs_tree_basis *basis;
    double *fall;     /* per vertex: of its reduced cost, per unit of the step */
    int32_t *watched; /* edges whose events may come before the barrier */
    cs_heap events;
    cs_constraint barrier; /* an event that no flip can delay */
    double limit;          /* its time */
};

cs_stepper *cs_stepper_new(cs_arena *arena, cs_tree_basis *basis) {
    const int32_t n = basis->tree->vertex_count;
    cs_stepper *const stepper = CS_NEW(arena, cs_stepper, 1);
    stepper->basis = basis;
    stepper->fall = CS_NEW(arena, double, n + CS_LANES);
    stepper->watched = CS_NEW(arena, int32_t, n);
    stepper->events = cs_heap_new(arena, n);
    return stepper;
}

static double time_to_zero(double value, double rate) {
    return rate > LEAST_RATE ? ((value > 0 ? value : 0) + OVERSHOOT) / rate : HUGE_VAL;
}

static double event_time(const cs_stepper *stepper, int32_t v) {
    const double sign = stepper->basis->state[v];
    return time_to_zero(sign * stepper->basis->reduced_cost[v], sign * stepper->fall[v]);
}

static void add_row(double *fall, const cs_cut *row, double factor) {
    const cs_terms terms = row->terms;
    const double scale = row->scale;
    for (int32_t t = 0; t < terms.count; t++) {
        fall[terms.items[t].column] += factor * (terms.items[t].coefficient * scale);
    }
}

static void scan_cuts(cs_stepper *stepper) {
    const cs_tree_basis *const basis = stepper->basis;
    for (int32_t i = 0; i < basis->size; i++) {
        const double rate = basis->multipliers[i];
        if (fabs(rate) > NEGLIGIBLE) {
            cs_cut *const cut = basis->tight[i];
            add_row(stepper->fall, cut, -rate);
            if (basis->dual[i] < stepper->limit * rate &&
                time_to_zero(basis->dual[i], rate) < stepper->limit) {
                stepper->limit = time_to_zero(basis->dual[i], rate);
                stepper->barrier = (cs_constraint){.cut = cut};
            }
        }
    }
}

static void schedule(cs_stepper *stepper, int32_t v) {
    const double time = event_time(stepper, v);
    const int32_t place = stepper->events.position[v];
    if (time < (place == CS_NONE ? stepper->limit : stepper->events.entries[place].key)) {
        cs_heap_lower(&stepper->events, v, time);
    }
}

/* Sums the falls over what is tied together, and schedules the events before the barrier. */
static void scan_edges(cs_stepper *stepper, double violation) {
    const cs_tree_basis *const basis = stepper->basis;
    const int32_t *const parent = basis->tree->parent;
    const int8_t *const state = basis->state;
    const double *const reduced_cost = basis->reduced_cost;
    double *const fall = stepper->fall;
    double limit = stepper->limit;
    int32_t watched = 0;
    for (int32_t v = basis->tree->vertex_count - 1; v > 0; v--) {
        const double sign = state[v];
        const double rate = sign * fall[v];
        fall[state[v] == CS_EDGE_TIED ? parent[v] : v] += state[v] == CS_EDGE_TIED ? fall[v] : 0;
        if (sign * reduced_cost[v] < limit * rate && event_time(stepper, v) < limit) {
            const int32_t above = basis->cluster_of[parent[v]];
            if (above >= CS_FIRST_FREE_CLUSTER ||
                (above == CS_ROOT_CLUSTER && state[v] == CS_EDGE_OFF && rate >= violation)) {
                limit = event_time(stepper, v);
                stepper->barrier = (cs_constraint){.vertex = v};
            } else {
                stepper->watched[watched++] = v;
            }
        }
    }
    stepper->limit = limit;
    for (int32_t i = 0; i < watched; i++) {
        schedule(stepper, stepper->watched[i]);
    }
}

static void flip(cs_stepper *stepper, int32_t v) {
    cs_tree_basis *const basis = stepper->basis;
    const double cost = basis->state[v] * basis->reduced_cost[v];
    const double fall = basis->state[v] * stepper->fall[v];
    cs_flip_edge(basis, v);
    for (int32_t above = basis->tree->parent[v]; above > 0; above = basis->tree->parent[above]) {
        basis->reduced_cost[above] += cost;
        stepper->fall[above] += fall;
        if (basis->state[above] == CS_EDGE_OFF) {
            schedule(stepper, above);
            return;
        }
    }
}

/* Flips edges for as long as the row stays violated. Returns what leaves the basis. */
static cs_constraint pass_breakpoints(cs_stepper *stepper, double violation, bool *flipped) {
    const cs_tree_basis *const basis = stepper->basis;
    while (stepper->events.count > 0) {
        const cs_heap_entry event = cs_heap_pop(&stepper->events);
        const int32_t v = event.item;
        if (event_time(stepper, v) > event.key) {
            schedule(stepper, v);
            continue;
        }
        const int32_t above = basis->cluster_of[basis->tree->parent[v]];
        violation -= above == CS_ROOT_CLUSTER ? fabs(stepper->fall[v]) : 0;
        if (above >= CS_FIRST_FREE_CLUSTER || violation <= LEAST_RATE ||
            v == stepper->barrier.vertex) {
            return (cs_constraint){.vertex = v};
        }
        *flipped = *flipped || above == CS_ROOT_CLUSTER;
        flip(stepper, v);
    }
    return stepper->barrier;
}

cs_dual_step cs_take_dual_step(cs_stepper *stepper, const cs_cut *row, double violation) {
    cs_tree_basis *const basis = stepper->basis;
    stepper->barrier = (cs_constraint){0};
    stepper->limit = DBL_MAX;
    add_row(stepper->fall, row, 1);
    scan_cuts(stepper);
    scan_edges(stepper, violation);
    cs_dual_step step = {0};
    bool flipped = false;
    step.leaving = pass_breakpoints(stepper, violation, &flipped);
    cs_heap_clear(&stepper->events);
    if (flipped) {
        cs_settle_flips(basis);
    }

    const cs_cut *const cut = step.leaving.cut;
    const int32_t v = step.leaving.vertex;
    const double value =
        cut != NULL ? basis->dual[cut->position] : basis->state[v] * basis->reduced_cost[v];
    step.rate =
        cut != NULL ? basis->multipliers[cut->position] : basis->state[v] * stepper->fall[v];
    step.length = value > 0 ? value / step.rate : 0;
    cs_add_multiple(basis->dual, -step.length, basis->multipliers, basis->size);
    cs_add_multiple(basis->reduced_cost, -step.length, stepper->fall, basis->tree->vertex_count);
    memset(stepper->fall, 0, (size_t)basis->tree->vertex_count * sizeof *stepper->fall);
    return step;
}
