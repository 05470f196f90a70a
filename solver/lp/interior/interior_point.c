/* Mehrotra's predictor-corrector method (1992), with Gondzio's centrality correctors (1996).
 *
 * Most rows of constraint (2) never bind, and they are what makes the Newton system dense. So the
 * method starts without them, and takes in those that are nearly full once the overflow matters. */
#include "lp/interior/interior_point.h"

#include "lp/interior/newton_system.h"

#include <math.h>
#include <string.h>

/* At the start, x is this many times what the flows need, and grows by this factor per level. */
#define FIRST_ROOM 2.0
#define FIRST_GROWTH 1.2

/* Of a group's mean cost. */
#define REGULARISATION 1e-7

/* The share of the way to the boundary that a step goes, and the most of mu that it aims to keep.
 */
#define STEP_SHARE 0.93
#define MOST_CENTRING 0.2

/* Correctors are tried while a step is shorter than this, and they lengthen it by this factor. Each
 * aims at a step that is longer by a factor and a term. */
#define LONG_STEP 0.9
#define LEAST_GAIN 1.05
#define STRETCH_FACTOR 1.3
#define STRETCH_TERM 0.2

/* Once the overflow is worth this share of the gap, nodes that are this full become active. */
#define MOST_OVERFLOW 0.02
#define NEARLY_FULL 0.6

/* Of its flow: the least slack that a node starts with. */
#define LEAST_ROOM 0.3

enum { MOST_CORRECTORS = 2 };

struct cs_interior {
    cs_iterate at;
    cs_newton *newton; /* NULL if it would be too much work */
    int32_t threads;
    double most_work;
    double slack_count;
    double *inflow; /* per node of one group */
};

static double cost_of(const cs_iterate *at) {
    double cost = 0;
    for (int32_t v = 1; v < at->forest->tree->vertex_count; v++) {
        cost += at->forest->tree->cost[v] * at->x[v];
    }
    return cost;
}

/* A slack starts at its true value, or at `least` if that is more. */
static cs_slack centred(double value, double least, double mu) {
    return (cs_slack){cs_greater(value, least), mu / cs_greater(value, least)};
}

static double room_of(const cs_iterate *at, int32_t node) {
    return at->forest->width[node] * at->x[at->forest->vertex[node]] - at->nodes[node].flow.value;
}

static void activate(cs_interior *method, int32_t node, double mu) {
    cs_iterate *const at = &method->at;
    const double flow = at->nodes[node].flow.value;
    at->nodes[node] =
        (cs_node_slacks){centred(room_of(at, node), LEAST_ROOM * flow, mu), centred(flow, 0, mu)};
    at->is_active[node] = true;
    method->slack_count += 2;
}

/* Gives every member the same flow, and raises x to carry it. */
static void spread_evenly(const cs_iterate *at, const cs_flow_tree *group) {
    cs_node_slacks *const nodes = at->nodes + group->first;
    for (int32_t i = group->node_count - 1; i > 0; i--) {
        nodes[i].flow.value += group->members[i];
        nodes[group->parent[i]].flow.value += nodes[i].flow.value;
    }
    for (int32_t i = 1; i < group->node_count; i++) {
        double *const x = &at->x[group->vertex[i]];
        nodes[i].flow.value *= group->demand / nodes[0].flow.value;
        *x = cs_greater(*x, FIRST_ROOM * nodes[i].flow.value / group->width[i]);
    }
}

static void start(cs_interior *method) {
    cs_iterate *const at = &method->at;
    const cs_flow_forest *const forest = at->forest;
    const cs_tree *const tree = forest->tree;
    for (int32_t g = 0; g < forest->group_count; g++) {
        spread_evenly(at, &forest->groups[g]);
    }
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        at->x[v] = cs_lesser(1, at->x[v]);
        at->x[tree->parent[v]] = cs_greater(at->x[tree->parent[v]], FIRST_GROWTH * at->x[v]);
    }
    at->x[0] = 1;
    const double cost = cost_of(at);
    const double mu = cost / (2.0 * forest->node_count + tree->vertex_count);
    at->regularisation = REGULARISATION * cost / forest->group_count;
    method->slack_count = tree->vertex_count - 1;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        at->edges[v] = centred(at->x[tree->parent[v]] - at->x[v], at->x[v] / 10, mu);
    }
    for (int32_t g = 0; g < forest->group_count; g++) {
        for (int32_t i = 1; i < forest->groups[g].node_count; i++) {
            if (forest->groups[g].members[i] > 0) {
                activate(method, forest->groups[g].first + i, mu);
            }
        }
    }
}

static void rebuild(cs_interior *method) {
    cs_arena_free(cs_arena_of(method->newton));
    method->newton = NULL;
    method->newton =
        cs_newton_new(cs_arena_of(method), &method->at, method->threads, method->most_work);
}

cs_interior *cs_interior_new(cs_arena *arena, const cs_flow_forest *forest, int32_t threads,
                             double most_work) {
    cs_interior *const method = CS_NEW(arena, cs_interior, 1);
    *method = (cs_interior){.at = {.forest = forest,
                                   .is_active = CS_NEW(arena, bool, forest->node_count),
                                   .nodes = CS_NEW(arena, cs_node_slacks, forest->node_count),
                                   .x = CS_NEW(arena, double, forest->tree->vertex_count),
                                   .edges = CS_NEW(arena, cs_slack, forest->tree->vertex_count)},
                            .threads = threads,
                            .most_work = most_work,
                            .inflow = CS_NEW(arena, double, forest->largest_node_count)};
    start(method);
    rebuild(method);
    return method;
}

double cs_interior_work(const cs_interior *method) {
    return method->newton == NULL ? HUGE_VAL
                                  : cs_factor_work(method->newton) +
                                        (2 + MOST_CORRECTORS) * cs_direction_work(method->newton);
}

/* Sets the flows of the group's inactive nodes. Returns their overflow, at the group's multiplier.
 */
static double measure_overflow(const cs_interior *method, const cs_flow_tree *group) {
    const cs_iterate *const at = &method->at;
    double *const inflow = memset(method->inflow, 0, (size_t)group->node_count * sizeof(double));
    double overflow = 0;
    double multiplier = 0;
    for (int32_t i = group->node_count - 1, node = group->first + i; i > 0; i--, node--) {
        cs_node_slacks *const own = &at->nodes[node];
        if (at->is_active[node]) {
            multiplier = cs_greater(multiplier, own->capacity.dual - own->flow.dual);
        } else {
            own->flow.value = inflow[i];
            overflow += cs_greater(0, -room_of(at, node));
        }
        inflow[group->parent[i]] += own->flow.value;
    }
    return overflow * multiplier;
}

static void take_in_constraints(cs_interior *method, double gap) {
    const cs_iterate *const at = &method->at;
    const cs_flow_forest *const forest = at->forest;
    double overflow = 0;
    for (int32_t g = 0; g < forest->group_count; g++) {
        overflow += measure_overflow(method, &forest->groups[g]);
    }
    if (overflow > MOST_OVERFLOW * gap) {
        const double mu = gap / method->slack_count;
        for (int32_t node = 0; node < forest->node_count; node++) {
            const double flow = at->nodes[node].flow.value;
            if (!at->is_active[node] && forest->vertex[node] > 0 &&
                flow > NEARLY_FULL * (flow + room_of(at, node))) {
                activate(method, node, mu);
            }
        }
        rebuild(method);
    }
}

static cs_lengths stretched(cs_lengths lengths, double factor, double more) {
    return (cs_lengths){cs_lesser(1, factor * lengths.primal + more),
                        cs_lesser(1, factor * lengths.dual + more)};
}

static double gap_after(cs_ratio_test test, cs_lengths step) {
    return test.gap + step.primal * test.by_primal +
           step.dual * (test.by_dual + step.primal * test.by_both);
}

static double merit(cs_ratio_test test) {
    return cs_lesser(1, test.longest.primal) * cs_lesser(1, test.longest.dual);
}

static cs_ratio_test choose_direction(const cs_interior *method) {
    cs_newton *const newton = method->newton;
    cs_ratio_test best = cs_newton_direction(newton, (cs_aim){.kind = CS_PREDICT});
    cs_newton_accept(newton);
    const double left = gap_after(best, stretched(best.longest, 1, 0)) / best.gap;
    const double mu = cs_lesser(MOST_CENTRING, left * left * left) * best.gap / method->slack_count;
    best = cs_newton_direction(newton, (cs_aim){CS_CORRECT, .mu = mu});
    cs_newton_accept(newton);
    for (int32_t i = 0; i < MOST_CORRECTORS && merit(best) < LONG_STEP * LONG_STEP; i++) {
        const cs_ratio_test tried = cs_newton_direction(
            newton, (cs_aim){CS_CENTRE, mu, stretched(best.longest, STRETCH_FACTOR, STRETCH_TERM)});
        const double gain = merit(tried) / merit(best);
        if (gain > 1) {
            best = tried;
            cs_newton_accept(newton);
        }
        if (gain < LEAST_GAIN) {
            break;
        }
    }
    return best;
}

double cs_interior_step(cs_interior *method, cs_deadline deadline) {
    if (method->newton == NULL || !cs_newton_factor(method->newton, deadline)) {
        return (double)NAN;
    }
    const cs_ratio_test test = choose_direction(method);
    const cs_lengths step = stretched(test.longest, STEP_SHARE, 0);
    const double gap = gap_after(test, step);
    if (!isfinite(gap) || gap <= 0) {
        return (double)NAN;
    }
    cs_newton_move(method->newton, step);
    take_in_constraints(method, gap);
    return gap / fabs(cost_of(&method->at));
}

void cs_interior_solution(const cs_interior *method, double *x, double *multiplier) {
    const cs_iterate *const at = &method->at;
    const cs_tree *const tree = at->forest->tree;
    x[0] = 1;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        x[v] = cs_lesser(x[tree->parent[v]], cs_greater(0, at->x[v]));
    }
    for (int32_t node = 0; node < at->forest->node_count; node++) {
        multiplier[node] = at->nodes[node].capacity.dual;
    }
}
