#include "paper/embedding/embedding.h"

#include "base/disjoint_sets.h"
#include "base/sort.h"

/* An unrooted problem maps many small subtrees back, so a call touches only what it uses. */
struct cs_mapper {
    cs_arena *arena;
    const cs_problem *graph;
    cs_path_finder *finder;
    int32_t *label; /* per edge; CS_NONE between calls */
    int32_t *sets;  /* singletons between calls */
    CS_VECTOR(cs_keyed) used;
};

cs_mapper *cs_mapper_new(cs_arena *arena, const cs_problem *graph) {
    cs_mapper *const mapper = CS_NEW(arena, cs_mapper, 1);
    *mapper = (cs_mapper){.arena = arena,
                          .graph = graph,
                          .finder = cs_path_finder_new(arena, graph),
                          .label = cs_filled(arena, graph->edge_count, CS_NONE),
                          .sets = cs_sets_new(arena, graph->vertex_count)};
    return mapper;
}

static void add_path(cs_mapper *mapper, int32_t source, int32_t target, int32_t label) {
    const cs_indices path = cs_shortest_path(mapper->finder, source, target);
    for (int32_t i = 0; i < path.count; i++) {
        const int32_t edge = path.items[i];
        if (mapper->label[edge] == CS_NONE) {
            CS_PUSH(mapper->arena, mapper->used, (cs_keyed){mapper->graph->edges[edge].cost, edge});
            mapper->label[edge] = label;
        } else if (label < mapper->label[edge]) {
            mapper->label[edge] = label;
        }
    }
}

static void reset(cs_mapper *mapper) {
    while (mapper->used.count > 0) {
        const int32_t edge = mapper->used.items[--mapper->used.count].index;
        mapper->label[edge] = CS_NONE;
        mapper->sets[mapper->graph->edges[edge].u] = CS_SINGLETON;
        mapper->sets[mapper->graph->edges[edge].v] = CS_SINGLETON;
    }
}

cs_subtree cs_map_back(cs_arena *arena, cs_mapper *mapper, const cs_embedding *embedding,
                       const cs_tree *tree, const int32_t *label, cs_deadline deadline,
                       int32_t **edge_labels) {
    const int32_t *const centre = embedding->centre;
    const int32_t *const node = tree->problem_vertex;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        if (label[v] != CS_NONE && cs_expired(deadline)) {
            reset(mapper);
            return (cs_subtree){.vertex = CS_NONE};
        }
        if (label[v] != CS_NONE) {
            add_path(mapper, centre[node[tree->parent[v]]], centre[node[v]], label[v]);
        }
    }
    cs_sort_keyed(mapper->used.items, mapper->used.count);
    cs_indices edges = {0};
    cs_indices labels = {0};
    for (int32_t i = 0; i < mapper->used.count; i++) {
        const int32_t edge = mapper->used.items[i].index;
        if (cs_sets_join(mapper->sets, mapper->graph->edges[edge].u,
                         mapper->graph->edges[edge].v)) {
            CS_PUSH(arena, edges, edge);
            CS_PUSH(arena, labels, mapper->label[edge]);
        }
    }
    reset(mapper);
    *edge_labels = labels.items;
    return cs_subtree_of(arena, mapper->graph, centre[node[0]], edges.items, edges.count);
}
