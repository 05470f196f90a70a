#include "families.h"

#include <math.h>

const cs_family *const cs_families[] = {
    &cs_k_mst,   &cs_group_steiner, &cs_dummy_leaves, &cs_hierarchy, &cs_halperin, &cs_staircase,
    &cs_cascade, &cs_domino,        &cs_ambush,       &cs_ring,      &cs_lp_gap,   NULL};

static void check_count(cs_arena *arena, double count, int32_t limit, const char *what) {
    if (count > limit) {
        cs_fail(arena, CS_ERROR_USAGE, "these parameters give more than the limit of %d %s", limit,
                what);
    }
}

void cs_check_limits(cs_arena *arena, cs_outline outline) {
    check_count(arena, outline.vertices, CS_MAX_VERTICES, "vertices");
    check_count(arena, outline.edges, CS_MAX_EDGES, "edges");
    check_count(arena, outline.memberships, CS_MAX_MEMBERSHIPS, "memberships");
}

cs_outline cs_outline_tree(double vertices, double groups, double memberships, double requirement) {
    return (cs_outline){vertices, vertices - 1, groups, memberships, requirement, .rooted = true};
}

double cs_power(double base, int32_t exponent) {
    double power = 1;
    for (; exponent > 0; exponent /= 2) {
        power *= exponent % 2 == 1 ? base : 1;
        base *= base;
    }
    return power;
}

double cs_complete_tree_size(int32_t degree, int32_t depth) {
    return degree == 1 ? depth + 1 : (cs_power(degree, depth + 1) - 1) / (degree - 1);
}

double cs_integer_cost(double cost) {
    return fmax(1, round(cost));
}

int32_t cs_add_root(cs_builder *builder) {
    builder->root = cs_add_vertex(builder);
    return builder->root;
}

cs_span cs_add_children(cs_builder *builder, int32_t parent, int32_t count, double cost) {
    const cs_span children = {builder->vertex_count, count};
    for (int32_t i = 0; i < count; i++) {
        cs_add_edge(builder, parent, cs_add_vertex(builder), cost);
    }
    return children;
}

void cs_add_members(cs_builder *builder, int32_t group, cs_span members) {
    for (int32_t i = 0; i < members.count; i++) {
        cs_add_member(builder, group, members.first + i);
    }
}
