/* The connected trees and graphs that k-mst and group-steiner put their groups on. */
#ifndef CS_GENERATORS_NETWORK_H
#define CS_GENERATORS_NETWORK_H

#include "families.h"

typedef enum cs_shape {
    CS_SHAPE_TREE,
    CS_SHAPE_PATH,
    CS_SHAPE_STAR,
    CS_SHAPE_BINARY,
    CS_SHAPE_CATERPILLAR,
    CS_SHAPE_GRAPH,
    CS_SHAPE_GEOMETRIC
} cs_shape;

typedef struct cs_network {
    cs_shape shape;
    int32_t vertices, edges, cost;
    bool rooted;
} cs_network;

/* The rows for the member `network` of a family's parameters. */
// clang-format off
#define CS_NETWORK_SETTINGS(type)                                                                  \
    {"shape", "tree|path|star|binary|caterpillar|graph|geometric", CS_SETTING_CHOICE,              \
     offsetof(type, network.shape), "tree", 0, 0,                                                  \
     "tree and graph are random; geometric joins near points of a square"},                        \
    {"vertices", "n", CS_SETTING_INTEGER, offsetof(type, network.vertices), "100", 1,              \
     CS_MAX_VERTICES, "number of vertices"},                                                       \
    {"edges", "m", CS_SETTING_INTEGER, offsetof(type, network.edges), NULL, 0, CS_MAX_EDGES,       \
     "number of edges of a graph or geometric shape (default: 4 per vertex)"},                     \
    {"cost", "C", CS_SETTING_INTEGER, offsetof(type, network.cost), "100", 1, CS_MAX_COST_SCALE,   \
     "edges cost from 1 to C; geometric points lie about C apart"},                                \
    {"rooted", NULL, CS_SETTING_FLAG, offsetof(type, network.rooted), "true", 0, 0,                \
     "true: vertex 1 is the root"}
// clang-format on

/* The outline has no groups yet. */
cs_outline cs_settle_network(cs_arena *arena, cs_network *network);
void cs_add_network(cs_builder *builder, cs_network network, cs_random *random);

#endif
