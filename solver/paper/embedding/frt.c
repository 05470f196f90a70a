/* The expected stretch is at most (12 / ln 2) (1 + ln n). Two points that part at radius r are at
 * most 12 r apart in the tree. Radii have density 1 / (r ln 2), and the j-th nearest centre parts
 * the points with probability at most 1/j, on a range of radii no longer than their distance. */
#include "paper/embedding/embedding.h"

#include "base/sort.h"

#include <math.h>

/* The points slots[first] up to slots[end], all within `radius` of one centre. */
typedef struct cluster {
    int32_t first, end;
    int32_t parent; /* a node */
    double radius;
} cluster;

typedef struct hierarchy {
    cs_arena *arena, *scratch;
    cs_indices points; /* vertices, in the random order */
    cs_least_elements least;
    int32_t *cursor;   /* per point: its current centre, as a place in its list */
    double *to_parent; /* per point: the distance to the centre of its latest node */
    cs_keyed *slots;   /* index: a point; key: its current centre */
    CS_VECTOR(cluster) pending;
    cs_indices centre;
    CS_VECTOR(cs_edge) edges;
    int32_t *leaf;
} hierarchy;

static cs_least_element current(const hierarchy *state, int32_t point) {
    return state->least.elements[state->least.lists.items[state->cursor[point]]];
}

static int32_t add_node(hierarchy *state, int32_t centre, int32_t parent, double cost) {
    const int32_t node = state->centre.count;
    CS_PUSH(state->arena, state->centre, centre);
    if (parent != CS_NONE) {
        CS_PUSH(state->arena, state->edges, (cs_edge){parent, node, cost});
    }
    return node;
}

static void add_leaf(hierarchy *state, int32_t point, int32_t parent) {
    const int32_t vertex = state->points.items[point];
    state->leaf[vertex] = add_node(state, vertex, parent, state->to_parent[point]);
}

/* The first centre within the radius. */
static int32_t cursor_within(const hierarchy *state, int32_t point, double radius) {
    int32_t cursor = state->cursor[point];
    while (state->least.elements[state->least.lists.items[cursor]].distance > radius) {
        cursor++;
    }
    return cursor;
}

/* Halves the radius until the points no longer agree on a centre, leaving their cursors on the last
 * one they agreed on. False if they always will, being at distance 0 from each other. */
static bool shrink_until_split(const hierarchy *state, cluster *part) {
    for (;;) {
        double farthest = 0;
        for (int32_t i = part->first; i < part->end; i++) {
            farthest = fmax(farthest, current(state, state->slots[i].index).distance);
        }
        if (farthest == 0) {
            return false;
        }
        while (part->radius >= farthest) {
            part->radius /= 2;
        }
        bool agree = true;
        for (int32_t i = part->first; i < part->end; i++) {
            const int32_t cursor = cursor_within(state, state->slots[i].index, part->radius);
            state->slots[i].key = state->least.elements[state->least.lists.items[cursor]].centre;
            agree = agree && state->slots[i].key == state->slots[part->first].key;
        }
        if (!agree) {
            return true;
        }
        for (int32_t i = part->first; i < part->end; i++) {
            const int32_t point = state->slots[i].index;
            state->cursor[point] = cursor_within(state, point, part->radius);
        }
    }
}

static int32_t add_cluster_node(hierarchy *state, cluster part) {
    double walk = HUGE_VAL;
    for (int32_t i = part.first; i < part.end; i++) {
        const int32_t point = state->slots[i].index;
        const double distance = current(state, point).distance;
        walk = fmin(walk, distance + state->to_parent[point]);
        state->to_parent[point] = distance;
    }
    return add_node(state, current(state, state->slots[part.first].index).centre, part.parent,
                    walk);
}

static void decompose(hierarchy *state, cluster part) {
    cs_keyed *const slots = state->slots;
    if (part.end - part.first == 1) {
        add_leaf(state, slots[part.first].index, part.parent);
        return;
    }
    const bool splits = shrink_until_split(state, &part);
    const int32_t node = add_cluster_node(state, part);
    cs_sort_keyed(slots + part.first, part.end - part.first);
    for (int32_t i = part.first, first = i; i < part.end; i++) {
        state->cursor[slots[i].index] = cursor_within(state, slots[i].index, part.radius);
        if (!splits || i + 1 == part.end || slots[i + 1].key != slots[i].key) {
            CS_PUSH(state->scratch, state->pending, (cluster){first, i + 1, node, part.radius});
            first = i + 1;
        }
    }
}

cs_indices cs_embedded_vertices(cs_arena *arena, const cs_problem *problem) {
    cs_indices points = {0};
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        if (v == problem->root || cs_list_size(&problem->groups_of, v) > 0) {
            CS_PUSH(arena, points, v);
        }
    }
    if (points.count == 0) {
        CS_PUSH(arena, points, 0);
    }
    return points;
}

/* A radius that reaches every point from the first centre, log-uniform up to powers of 2. */
static double top_radius(const hierarchy *state, cs_random *random) {
    double farthest = 0;
    for (int32_t point = 0; point < state->points.count; point++) {
        farthest = fmax(farthest, current(state, point).distance);
    }
    /* The log-uniform draw from [1, 2) is by rejection, as exp2 differs between C libraries. */
    double beta = 1 + cs_random_unit(random);
    while (cs_random_unit(random) * beta > 1) {
        beta = 1 + cs_random_unit(random);
    }
    return beta * farthest;
}

static cs_problem tree_problem(const hierarchy *state, const cs_problem *graph) {
    cs_lists by_node = graph->groups;
    by_node.items = CS_NEW(state->scratch, int32_t, cs_lists_total(&by_node));
    for (int32_t i = 0; i < cs_lists_total(&by_node); i++) {
        by_node.items[i] = state->leaf[graph->groups.items[i]];
    }
    const cs_lists groups_of = cs_lists_transpose(state->scratch, &by_node, state->centre.count);
    cs_problem tree = {
        .vertex_count = state->centre.count,
        .edge_count = state->edges.count,
        .edges = state->edges.items,
        .root = graph->root == CS_NONE ? CS_NONE : state->leaf[graph->root],
        .groups = cs_lists_transpose(state->arena, &groups_of, graph->groups.count),
        .requirement = graph->requirement,
        .input_group = graph->input_group,
    };
    cs_problem_index(state->arena, &tree);
    return tree;
}

const cs_embedding *cs_embed(cs_arena *arena, const cs_problem *problem, cs_random *random,
                             cs_deadline deadline) {
    cs_arena *const scratch = cs_arena_new(arena);
    hierarchy state = {
        .arena = arena, .scratch = scratch, .points = cs_embedded_vertices(scratch, problem)};
    const int32_t count = state.points.count;
    cs_shuffle(random, state.points.items, count);
    if (!cs_find_least_elements(scratch, problem, state.points.items, count, deadline,
                                &state.least)) {
        return NULL;
    }
    state.cursor = CS_COPY(scratch, int32_t, state.least.lists.start, count);
    state.to_parent = CS_NEW(scratch, double, count);
    state.slots = CS_NEW(scratch, cs_keyed, count);
    state.leaf = cs_filled(arena, problem->vertex_count, CS_NONE);
    for (int32_t point = 0; point < count; point++) {
        state.slots[point].index = point;
    }
    CS_PUSH(scratch, state.pending, (cluster){0, count, CS_NONE, top_radius(&state, random)});
    while (state.pending.count > 0) {
        decompose(&state, state.pending.items[--state.pending.count]);
    }

    cs_embedding *const embedding = CS_NEW(arena, cs_embedding, 1);
    *embedding = (cs_embedding){tree_problem(&state, problem), state.centre.items, state.leaf};
    cs_arena_free(scratch);
    return embedding;
}
