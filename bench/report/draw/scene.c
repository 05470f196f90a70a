#include "report/draw/scene.h"

#include "report/draw/canvas.h"

/* With more edges than this for each vertex allowed, the tree is lost among them. */
enum { EDGES_PER_VERTEX = 4 };

typedef struct search {
    cs_indices order;
    int32_t *position; /* in `order`; CS_NONE if not reached */
    int32_t *arrival;  /* the edge that reached the vertex; CS_NONE for a start */
    cs_lists ends;     /* per vertex, 2e if it is edge e's u and 2e + 1 if it is its v */
    const cs_pair *edges;
} search;

static search new_search(cs_arena *arena, int32_t vertex_count, const cs_pair *edges,
                         int32_t edge_count) {
    int32_t *const ends = CS_NEW(arena, int32_t, 2 * edge_count);
    for (int32_t e = 0; e < edge_count; e++) {
        ends[2 * e] = edges[e].u;
        ends[2 * e + 1] = edges[e].v;
    }
    return (search){.position = cs_filled(arena, vertex_count, CS_NONE),
                    .arrival = cs_filled(arena, vertex_count, CS_NONE),
                    .ends = cs_lists_by_key(arena, vertex_count, 2 * edge_count, ends, NULL),
                    .edges = edges};
}

static void reach(cs_arena *arena, search *state, int32_t vertex, int32_t edge) {
    if (state->position[vertex] == CS_NONE) {
        state->position[vertex] = state->order.count;
        state->arrival[vertex] = edge;
        CS_PUSH(arena, state->order, vertex);
    }
}

static void search_from(cs_arena *arena, search *state, int32_t start) {
    int32_t next = state->order.count;
    for (reach(arena, state, start, CS_NONE); next < state->order.count; next++) {
        const int32_t v = state->order.items[next];
        for (int32_t i = state->ends.start[v]; i < state->ends.start[v + 1]; i++) {
            const int32_t edge = state->ends.items[i] / 2;
            reach(arena, state, state->edges[edge].u ^ state->edges[edge].v ^ v, edge);
        }
    }
}

static search search_instance(cs_arena *arena, const cs_instance *instance, int32_t centre) {
    cs_pair *const pairs = CS_NEW(arena, cs_pair, instance->edge_count);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        pairs[e] = (cs_pair){instance->edges[e].u, instance->edges[e].v};
    }
    search state = new_search(arena, instance->vertex_count, pairs, instance->edge_count);
    search_from(arena, &state, centre);
    for (int32_t v = 0; v < instance->vertex_count; v++) {
        search_from(arena, &state, v);
    }
    return state;
}

/* The solution's edge between the ends of `edge`, or CS_NONE. */
static int32_t solution_edge(const search *tree, cs_edge edge) {
    const int32_t child = tree->position[edge.u] > tree->position[edge.v] ? edge.u : edge.v;
    const int32_t arrival = tree->arrival[child];
    if (arrival == CS_NONE) {
        return CS_NONE;
    }
    const cs_pair pair = tree->edges[arrival];
    return (pair.u ^ pair.v) == (edge.u ^ edge.v) ? arrival : CS_NONE;
}

static search search_solution(cs_arena *arena, const cs_instance *instance,
                              const cs_solution *solution) {
    search tree = new_search(arena, instance->vertex_count, solution->edges, solution->edge_count);
    search_from(arena, &tree, instance->root != CS_NONE ? instance->root : solution->vertices[0]);
    return tree;
}

/* Per edge of the instance, the solution's edge that it is, or CS_NONE. Of parallel edges, a
 * solution means the cheapest. */
static const int32_t *solution_edges(cs_arena *arena, const cs_instance *instance,
                                     const cs_solution *solution) {
    int32_t *const index = cs_filled(arena, instance->edge_count, CS_NONE);
    if (solution == NULL) {
        return index;
    }
    const search tree = search_solution(arena, instance, solution);
    int32_t *const cheapest = cs_filled(arena, solution->edge_count, CS_NONE);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const int32_t i = solution_edge(&tree, instance->edges[e]);
        if (i != CS_NONE && (cheapest[i] == CS_NONE ||
                             instance->edges[e].cost < instance->edges[cheapest[i]].cost)) {
            cheapest[i] = e;
        }
    }
    for (int32_t i = 0; i < solution->edge_count; i++) {
        index[cheapest[i]] = i;
    }
    return index;
}

static void add_edges(cs_arena *arena, cs_scene *scene) {
    const cs_subject *const subject = &scene->subject;
    const int32_t *const in_tree = solution_edges(arena, subject->instance, subject->solution);
    const int32_t *const in_optimum = solution_edges(arena, subject->instance, subject->optimum);
    for (int32_t e = 0; e < subject->instance->edge_count; e++) {
        cs_edge edge = subject->instance->edges[e];
        if (scene->position[edge.u] > scene->position[edge.v]) {
            edge = (cs_edge){edge.v, edge.u, edge.cost};
        }
        const bool bought = in_tree[e] != CS_NONE;
        if (scene->extent == CS_WHOLE_INSTANCE ||
            (bought && scene->position[edge.v] < scene->vertices.count)) {
            const bool known = bought && subject->iteration_count > 0;
            CS_PUSH(arena, scene->edges,
                    (cs_scene_edge){edge, bought, in_optimum[e] != CS_NONE,
                                    known ? subject->bought_in[in_tree[e]] : CS_NONE});
        }
    }
}

static cs_extent extent_of(const cs_subject *subject, int32_t max_vertices) {
    if (subject->instance->vertex_count <= max_vertices &&
        subject->instance->edge_count <= (int64_t)max_vertices * EDGES_PER_VERTEX) {
        return CS_WHOLE_INSTANCE;
    }
    return subject->solution->vertex_count <= max_vertices ? CS_WHOLE_TREE : CS_TOP_OF_TREE;
}

cs_scene cs_compose_scene(cs_arena *arena, cs_subject subject, int32_t max_vertices) {
    const cs_instance *const instance = subject.instance;
    const cs_solution *const solution = subject.solution;
    cs_scene scene = {.subject = subject,
                      .extent = extent_of(&subject, max_vertices),
                      .in_tree = CS_NEW(arena, bool, instance->vertex_count)};
    for (int32_t i = 0; i < solution->vertex_count; i++) {
        scene.in_tree[solution->vertices[i]] = true;
    }
    const search tree = search_solution(arena, instance, solution);
    const search shown = scene.extent == CS_WHOLE_INSTANCE
                             ? search_instance(arena, instance, tree.order.items[0])
                             : tree;
    scene.position = shown.position;
    scene.vertices = shown.order;
    if (scene.vertices.count > max_vertices) {
        scene.vertices.count = max_vertices;
    }
    add_edges(arena, &scene);
    scene.connected = true;
    for (int32_t i = 1; i < scene.vertices.count; i++) {
        scene.connected = scene.connected && shown.arrival[scene.vertices.items[i]] != CS_NONE;
    }
    return scene;
}

const char *cs_scene_omission(cs_arena *arena, const cs_scene *scene) {
    const cs_instance *const instance = scene->subject.instance;
    switch (scene->extent) {
    case CS_WHOLE_TREE:
        return cs_printf(arena,
                         "the instance has %d vertices and %d edges, so only the tree is drawn",
                         instance->vertex_count, instance->edge_count);
    case CS_TOP_OF_TREE:
        return cs_printf(arena, "only %d of the tree's %d vertices are drawn",
                         scene->vertices.count, scene->subject.solution->vertex_count);
    case CS_WHOLE_INSTANCE:
        break;
    }
    return NULL;
}

const char *cs_case_title(cs_case rounding_case) {
    return rounding_case == CS_CASE_I    ? "Case I"
           : rounding_case == CS_CASE_II ? "Case II"
                                         : "the rule";
}

const char *cs_optimum_name(const cs_subject *subject) {
    return subject->optimum_is_proved ? "the optimum" : "the best tree found";
}

const char *cs_subject_costs(cs_arena *arena, const cs_subject *subject) {
    const double cost = subject->solution->cost;
    const char *const own = cs_printf(arena, "The solution costs %s", cs_short_number(arena, cost));
    if (subject->optimum == NULL) {
        return cs_printf(arena, "%s.", own);
    }
    const double best = subject->optimum->cost;
    return cs_printf(arena, "%s, and %s %s%s.", own, cs_optimum_name(subject),
                     cs_short_number(arena, best),
                     best > 0 ? cs_printf(arena, ": a ratio of %.2f", cost / best) : "");
}
