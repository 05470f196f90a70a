/* Linearising slack * dual gives each new dual as target - ratio * (the slack's change), where
 * ratio is dual / slack. An arc is then a resistor: its flow changes by its conductance, 1 over the
 * sum of its two ratios, times the voltage on it. The regularisation follows Altman and Gondzio
 * (1999). */
#include "lp/interior/newton_system.h"

#include "base/parallel.h"

#include <math.h>
#include <string.h>

/* Each entry of the diagonal grows by this share, which outweighs the rounding errors in its pivot.
 */
#define DIAGONAL_REGULARISATION 1e-14

/* A product is near mu within this factor. */
#define NEAR 3.0

#define ARC_WORK 12.0
#define FACTOR_ENTRY_WORK 0.8

enum { PIECE_SIZE = 4096 };

/* A slack's part in a direction. */
typedef struct change {
    double value, target;
} change;

typedef struct direction {
    double *unknowns; /* with a 0 at the system's size, for the root's x and the leaves' heads */
    change *arcs;     /* two for each: its capacity's and its flow's */
    change *edges;
} direction;

/* What the iterate fixes for all its directions. */
typedef struct linear_arc {
    double width, conductance;
    double residual; /* of the capacity's slack */
    double ratios[2];
} linear_arc;

/* A piece has the arcs of some groups, so that no other touches their potentials, and some edges.
 */
typedef struct piece {
    int32_t first_arc, first_vertex;
    cs_ratio_test test;
} piece;

struct cs_newton {
    const cs_iterate *iterate;
    int32_t threads;
    cs_system system;
    cs_ldl *ldl;
    CS_VECTOR(piece) pieces; /* and one to end the last */
    linear_arc *arcs;
    double *potentials; /* per unknown. Any will do, but good ones keep the right side small */
    double *diagonal, *values;
    double *pulls; /* per arc: its term in the equation of its x */
    direction last, trial;
    cs_aim aim;
};

cs_newton *cs_newton_new(cs_arena *arena, const cs_iterate *iterate, int32_t threads,
                         double most_work) {
    cs_arena *const own = cs_arena_new(arena);
    cs_newton *const newton = CS_NEW(own, cs_newton, 1);
    *newton =
        (cs_newton){iterate, threads,
                    cs_system_of(own, iterate->forest, iterate->is_active, most_work), .ldl = NULL};
    if (isinf(cs_factor_work(newton))) {
        cs_arena_free(own);
        return NULL;
    }
    return newton;
}

double cs_factor_work(const cs_newton *newton) {
    return newton->system.pattern.work;
}

double cs_direction_work(const cs_newton *newton) {
    const cs_system *const system = &newton->system;
    return ARC_WORK * (system->arcs.count + 2.0 * system->size) +
           FACTOR_ENTRY_WORK * (double)system->pattern.factor_size;
}

static direction direction_new(cs_arena *arena, const cs_newton *newton) {
    return (direction){CS_NEW(arena, double, newton->system.size + 1),
                       CS_NEW(arena, change, 2 * (int64_t)newton->system.arcs.count),
                       CS_NEW(arena, change, newton->iterate->forest->tree->vertex_count)};
}

static void allocate(cs_newton *newton) {
    cs_arena *const arena = cs_arena_of(newton);
    const cs_flow_forest *const forest = newton->iterate->forest;
    cs_system *const system = &newton->system;
    cs_plan_updates(arena, &system->pattern);
    newton->ldl = cs_ldl_new(arena, &system->pattern, newton->threads);
    newton->arcs = CS_NEW(arena, linear_arc, system->arcs.count);
    newton->potentials = CS_NEW(arena, double, system->size + 1);
    newton->diagonal = CS_NEW(arena, double, system->size + 1);
    newton->values = CS_NEW(arena, double, system->entry_count);
    newton->pulls = CS_NEW(arena, double, system->arcs.count);
    newton->last = direction_new(arena, newton);
    newton->trial = direction_new(arena, newton);
    for (int32_t g = 0, due = 0; g <= forest->group_count; g++) {
        const int32_t arc = system->first_arc[g];
        if (arc >= due || g == forest->group_count) {
            const int64_t edges =
                (int64_t)(forest->tree->vertex_count - 1) * arc / system->arcs.count;
            CS_PUSH(arena, newton->pieces, (piece){arc, 1 + (int32_t)edges, .test.gap = 0});
            due = arc + PIECE_SIZE;
        }
    }
}

static void for_each_piece(cs_newton *newton, cs_loop_body *body) {
    cs_parallel_for(newton->threads, newton->pieces.count - 1, body, newton);
}

static inline double ratio_of(cs_slack slack) {
    return slack.dual / slack.value;
}

static inline double edge_residual(const cs_iterate *at, int32_t v) {
    return at->x[at->forest->tree->parent[v]] - at->x[v] - at->edges[v].value;
}

static void linearise_piece(void *data, int32_t index, int32_t thread) {
    (void)thread;
    const cs_newton *const newton = data;
    const cs_iterate *const at = newton->iterate;
    const piece *const range = &newton->pieces.items[index];
    for (int32_t i = range[0].first_arc; i < range[1].first_arc; i++) {
        const cs_flow_arc arc = newton->system.arcs.items[i];
        const cs_node_slacks own = at->nodes[arc.node];
        const double width = at->forest->width[arc.node];
        const double capacity = ratio_of(own.capacity);
        const double flow = ratio_of(own.flow);
        const double damped = flow + at->regularisation / width;
        const double conductance = 1 / (capacity + damped);
        const double room = width * at->x[at->forest->vertex[arc.node]] - own.flow.value;
        newton->arcs[i] =
            (linear_arc){width, conductance, room - own.capacity.value, {capacity, flow}};
        newton->values[i] = capacity * width * conductance;
        newton->pulls[i] = newton->values[i] * width * damped;
        newton->diagonal[arc.tail] += conductance;
    }
}

bool cs_newton_factor(cs_newton *newton, cs_deadline deadline) {
    if (newton->ldl == NULL) {
        allocate(newton);
    }
    const cs_system *const system = &newton->system;
    const cs_tree *const tree = newton->iterate->forest->tree;
    double *const diagonal = memset(newton->diagonal, 0, (size_t)system->size * sizeof(double));
    for_each_piece(newton, linearise_piece);
    double *value = newton->values + system->arcs.count;
    for (int32_t i = 0; i < system->arcs.count; i++) {
        const cs_flow_arc arc = system->arcs.items[i];
        diagonal[arc.x] -= newton->pulls[i];
        if (arc.head < system->size) {
            diagonal[arc.head] += newton->arcs[i].conductance;
            *value++ = -newton->values[i];
            *value++ = -newton->arcs[i].conductance;
        }
    }
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        const double ratio = ratio_of(newton->iterate->edges[v]);
        diagonal[system->x_of[v]] -= ratio;
        if (tree->parent[v] > 0) {
            diagonal[system->x_of[tree->parent[v]]] -= ratio;
            *value++ = ratio;
        }
    }
    for (int32_t i = 0; i < system->size; i++) {
        diagonal[i] *= 1 + DIAGONAL_REGULARISATION;
    }
    return cs_ldl_factor(newton->ldl, diagonal, newton->values, deadline);
}

static inline double dual_change(cs_slack slack, double ratio, change step) {
    return step.target - ratio * step.value - slack.dual;
}

static inline double target_for(const cs_aim *aim, cs_slack slack, double ratio, change last) {
    if (aim->kind == CS_PREDICT) {
        return 0;
    }
    const double dual = dual_change(slack, ratio, last);
    if (aim->kind == CS_CORRECT) {
        return (aim->mu - last.value * dual) / slack.value;
    }
    const double product =
        (slack.value + aim->lengths.primal * last.value) * (slack.dual + aim->lengths.dual * dual);
    const double wanted = cs_lesser(NEAR * aim->mu, cs_greater(aim->mu / NEAR, product));
    return last.target + cs_greater(-NEAR * aim->mu, wanted - product) / slack.value;
}

/* Leaves, as each flow's change, the one at unchanged unknowns. */
static void aim_piece(void *data, int32_t index, int32_t thread) {
    (void)thread;
    const cs_newton *const newton = data;
    const cs_iterate *const at = newton->iterate;
    const cs_aim aim = newton->aim;
    const piece *const range = &newton->pieces.items[index];
    double *const right = newton->trial.unknowns;
    for (int64_t i = range[0].first_arc; i < range[1].first_arc; i++) {
        const cs_flow_arc arc = newton->system.arcs.items[i];
        const cs_node_slacks own = at->nodes[arc.node];
        const linear_arc line = newton->arcs[i];
        const change *const last = newton->last.arcs + 2 * i;
        const double above = target_for(&aim, own.capacity, line.ratios[0], last[0]);
        const double below = target_for(&aim, own.flow, line.ratios[1], last[1]);
        const double dual = above - line.ratios[0] * line.residual;
        const double voltage = newton->potentials[arc.tail] - newton->potentials[arc.head];
        const double shift = line.conductance * (voltage - dual + below);
        newton->trial.arcs[2 * i].target = above;
        newton->trial.arcs[2 * i + 1] = (change){shift, below};
        newton->pulls[i] = line.width * (dual + line.ratios[0] * shift);
        right[arc.tail] -= own.flow.value + shift;
        if (arc.head < newton->system.size) {
            right[arc.head] += own.flow.value + shift;
        }
    }
    for (int32_t v = range[0].first_vertex; v < range[1].first_vertex; v++) {
        const double ratio = ratio_of(at->edges[v]);
        const double target = target_for(&aim, at->edges[v], ratio, newton->last.edges[v]);
        newton->trial.edges[v] = (change){target - ratio * edge_residual(at, v), target};
    }
}

static inline void test_slack(cs_ratio_test *test, cs_slack slack, double ratio, change step) {
    const double dual = dual_change(slack, ratio, step);
    if (slack.value + test->longest.primal * step.value < 0) {
        test->longest.primal = -slack.value / step.value;
    }
    if (slack.dual + test->longest.dual * dual < 0) {
        test->longest.dual = -slack.dual / dual;
    }
    test->gap += slack.value * slack.dual;
    test->by_primal += step.value * slack.dual;
    test->by_dual += slack.value * dual;
    test->by_both += step.value * dual;
}

static void complete_piece(void *data, int32_t index, int32_t thread) {
    (void)thread;
    const cs_newton *const newton = data;
    const cs_iterate *const at = newton->iterate;
    const double *const solved = newton->trial.unknowns;
    const int32_t *const x_of = newton->system.x_of;
    piece *const range = &newton->pieces.items[index];
    cs_ratio_test test = {.longest = {2, 2}};
    for (int64_t i = range[0].first_arc; i < range[1].first_arc; i++) {
        const cs_flow_arc arc = newton->system.arcs.items[i];
        const linear_arc line = newton->arcs[i];
        change *const step = newton->trial.arcs + 2 * i;
        const double wider = line.width * solved[arc.x];
        step[1].value +=
            line.conductance * (solved[arc.tail] - solved[arc.head] + line.ratios[0] * wider);
        step[0].value = wider - step[1].value + line.residual;
        test_slack(&test, at->nodes[arc.node].capacity, line.ratios[0], step[0]);
        test_slack(&test, at->nodes[arc.node].flow, line.ratios[1], step[1]);
    }
    for (int32_t v = range[0].first_vertex; v < range[1].first_vertex; v++) {
        change *const step = &newton->trial.edges[v];
        step->value =
            solved[x_of[at->forest->tree->parent[v]]] - solved[x_of[v]] + edge_residual(at, v);
        test_slack(&test, at->edges[v], ratio_of(at->edges[v]), *step);
    }
    range->test = test;
}

cs_ratio_test cs_newton_direction(cs_newton *newton, cs_aim aim) {
    const cs_flow_forest *const forest = newton->iterate->forest;
    const cs_tree *const tree = forest->tree;
    const cs_system *const system = &newton->system;
    double *const right = memset(newton->trial.unknowns, 0, (size_t)system->size * sizeof(double));
    for (int32_t g = 0; g < forest->group_count; g++) {
        right[system->source[g]] = forest->groups[g].demand;
    }
    newton->aim = aim;
    for_each_piece(newton, aim_piece);
    for (int32_t i = 0; i < system->arcs.count; i++) {
        right[system->arcs.items[i].x] -= newton->pulls[i];
    }
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        right[system->x_of[v]] += tree->cost[v] + newton->trial.edges[v].value;
        right[system->x_of[tree->parent[v]]] -= newton->trial.edges[v].value;
    }
    right[system->size] = 0;
    cs_ldl_solve(newton->ldl, right);
    for_each_piece(newton, complete_piece);

    cs_ratio_test total = newton->pieces.items[0].test;
    for (int32_t i = 1; i < newton->pieces.count - 1; i++) {
        const cs_ratio_test part = newton->pieces.items[i].test;
        total = (cs_ratio_test){{cs_lesser(total.longest.primal, part.longest.primal),
                                 cs_lesser(total.longest.dual, part.longest.dual)},
                                total.gap + part.gap,
                                total.by_primal + part.by_primal,
                                total.by_dual + part.by_dual,
                                total.by_both + part.by_both};
    }
    return total;
}

void cs_newton_accept(cs_newton *newton) {
    const direction spare = newton->last;
    newton->last = newton->trial;
    newton->trial = spare;
}

static inline void move_slack(cs_slack *slack, double ratio, change step, cs_lengths lengths) {
    slack->dual += lengths.dual * dual_change(*slack, ratio, step);
    slack->value += lengths.primal * step.value;
}

static void move_piece(void *data, int32_t index, int32_t thread) {
    (void)thread;
    const cs_newton *const newton = data;
    const cs_iterate *const at = newton->iterate;
    const cs_lengths lengths = newton->aim.lengths;
    const piece *const range = &newton->pieces.items[index];
    for (int64_t i = range[0].first_arc; i < range[1].first_arc; i++) {
        cs_node_slacks *const own = &at->nodes[newton->system.arcs.items[i].node];
        move_slack(&own->capacity, newton->arcs[i].ratios[0], newton->last.arcs[2 * i], lengths);
        move_slack(&own->flow, newton->arcs[i].ratios[1], newton->last.arcs[2 * i + 1], lengths);
    }
    for (int32_t v = range[0].first_vertex; v < range[1].first_vertex; v++) {
        move_slack(&at->edges[v], ratio_of(at->edges[v]), newton->last.edges[v], lengths);
        at->x[v] += lengths.primal * newton->last.unknowns[newton->system.x_of[v]];
    }
}

void cs_newton_move(cs_newton *newton, cs_lengths lengths) {
    newton->aim.lengths = lengths;
    for_each_piece(newton, move_piece);
    for (int32_t i = 0; i < newton->system.size; i++) {
        newton->potentials[i] += lengths.dual * newton->last.unknowns[i];
    }
}
