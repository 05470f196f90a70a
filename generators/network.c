#include "network.h"

#include <math.h>

enum { USUAL_EDGES_PER_VERTEX = 4 };

cs_outline cs_settle_network(cs_arena *arena, cs_network *network) {
    const double vertices = network->vertices;
    if (network->shape < CS_SHAPE_GRAPH) {
        if (network->edges != CS_NONE && network->edges != network->vertices - 1) {
            cs_fail(arena, CS_ERROR_USAGE, "edges=%d needs shape=graph or shape=geometric",
                    network->edges);
        }
        network->edges = CS_NONE;
        return (cs_outline){.vertices = vertices, .edges = vertices - 1, .rooted = network->rooted};
    }
    const double pairs = vertices * (vertices - 1) / 2;
    const double edges =
        network->edges == CS_NONE ? fmin(USUAL_EDGES_PER_VERTEX * vertices, pairs) : network->edges;
    if (edges < vertices - 1 || edges > pairs) {
        cs_fail(arena, CS_ERROR_USAGE,
                "a connected graph of %.0f vertices has from %.0f to %.0f edges, not %.0f",
                vertices, vertices - 1, pairs, edges);
    }
    network->edges = (int32_t)edges;
    return (cs_outline){.vertices = vertices, .edges = edges, .rooted = network->rooted};
}

static int32_t parent_of(cs_network network, int32_t v, cs_random *random) {
    const int32_t spine = (network.vertices + 1) / 2;
    switch (network.shape) {
    case CS_SHAPE_PATH:
        return v - 1;
    case CS_SHAPE_STAR:
        return 0;
    case CS_SHAPE_BINARY:
        return (v - 1) / 2;
    case CS_SHAPE_CATERPILLAR:
        return v < spine ? v - 1 : v - spine;
    default:
        return cs_random_below(random, v);
    }
}

static void add_random_cost_edge(cs_builder *builder, cs_network network, int32_t u, int32_t v,
                                 cs_random *random) {
    cs_add_edge(builder, u, v, 1 + cs_random_below(random, network.cost));
}

/* Open addressing. A pair has u < v, so a zeroed slot is free. */
typedef struct pair_set {
    cs_pair *slots;
    uint64_t capacity;
} pair_set;

/* False if the pair was there already. */
static bool insert_pair(pair_set set, cs_pair pair) {
    const uint64_t key = (uint64_t)pair.u << 32 | (uint64_t)pair.v;
    uint64_t slot = (key * UINT64_C(0x9e3779b97f4a7c15) >> 32) * set.capacity >> 32;
    for (; set.slots[slot].v != 0; slot = (slot + 1) % set.capacity) {
        if (set.slots[slot].u == pair.u && set.slots[slot].v == pair.v) {
            return false;
        }
    }
    set.slots[slot] = pair;
    return true;
}

static void add_random_pairs(cs_builder *builder, cs_network network, cs_random *random) {
    const int32_t capacity = 2 * network.edges;
    const pair_set taken = {CS_NEW(builder->scratch, cs_pair, capacity), (uint64_t)capacity};
    for (int32_t e = 0; e < builder->edges.count; e++) {
        insert_pair(taken, (cs_pair){builder->edges.items[e].u, builder->edges.items[e].v});
    }
    while (builder->edges.count < network.edges) {
        const int32_t u = cs_random_below(random, network.vertices);
        const int32_t v = cs_random_below(random, network.vertices);
        if (u < v && insert_pair(taken, (cs_pair){u, v})) {
            add_random_cost_edge(builder, network, u, v, random);
        }
    }
}

void cs_add_network(cs_builder *builder, cs_network network, cs_random *random) {
    builder->vertex_count = network.vertices;
    builder->root = network.rooted ? 0 : CS_NONE;
    if (network.shape == CS_SHAPE_GEOMETRIC) {
        cs_add_geometric_edges(builder, network.vertices, network.edges, network.cost, random);
        return;
    }
    for (int32_t v = 1; v < network.vertices; v++) {
        add_random_cost_edge(builder, network, parent_of(network, v, random), v, random);
    }
    if (network.shape == CS_SHAPE_GRAPH) {
        add_random_pairs(builder, network, random);
    }
}
