/* The families, and what they share. */
#ifndef CS_GENERATORS_FAMILIES_H
#define CS_GENERATORS_FAMILIES_H

#include "family.h"

#include "internal.h"

extern const cs_family cs_ambush, cs_cascade, cs_domino, cs_dummy_leaves, cs_group_steiner,
    cs_halperin, cs_hierarchy, cs_k_mst, cs_lp_gap, cs_ring, cs_staircase;

enum { CS_MAX_COST_SCALE = 1000000000 };

void cs_check_limits(cs_arena *arena, cs_outline outline);

/* The outline of a rooted tree. */
cs_outline cs_outline_tree(double vertices, double groups, double memberships, double requirement);

/* base^exponent by multiplication, which unlike pow gives the same bits everywhere. */
double cs_power(double base, int32_t exponent);

/* The number of vertices in a complete tree. */
double cs_complete_tree_size(int32_t degree, int32_t depth);

/* The nearest integer, and at least 1. */
double cs_integer_cost(double cost);

/* Adds vertex 0 as the root. */
int32_t cs_add_root(cs_builder *builder);

/* The vertices first, first + 1, ..., first + count - 1. */
typedef struct cs_span {
    int32_t first, count;
} cs_span;

/* Adds new vertices as children of `parent`. */
cs_span cs_add_children(cs_builder *builder, int32_t parent, int32_t count, double cost);

void cs_add_members(cs_builder *builder, int32_t group, cs_span members);

/* geometric.c: the Euclidean minimum spanning tree of random points, and the shortest of the other
 * pairs. */
void cs_add_geometric_edges(cs_builder *builder, int32_t vertices, int32_t edges, int32_t cost,
                            cs_random *random);

/* cascade.c, which domino also keeps time by. */

typedef struct cs_cascade_size {
    int32_t phases, levels;
} cs_cascade_size;

/* With each group there `copies` times. */
cs_outline cs_outline_cascade(cs_cascade_size size, int32_t copies);

/* Starts the instance, root included. */
void cs_add_cascade(cs_builder *builder, cs_cascade_size size, int32_t copies);

/* The cost of a hub of that phase, counted from 0. */
double cs_cascade_hub_cost(cs_cascade_size size, int32_t phase);

#endif
