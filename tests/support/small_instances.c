#include "support/small_instances.h"

#include "base/disjoint_sets.h"
#include "base/sort.h"

#include <math.h>
#include <stdlib.h>

enum { WHOLE, TIED, DECIMAL, SPREAD, COST_STYLES };

static bool one_in(cs_random *random, int32_t n) {
    return cs_random_below(random, n) == 0;
}

static double random_cost(cs_random *random, int32_t style) {
    switch (style) {
    case WHOLE:
        return 1 + cs_random_below(random, 100);
    case TIED:
        return cs_random_below(random, 3);
    case DECIMAL:
        return cs_random_below(random, 1000) / 100.0;
    default: {
        const double digit = 1 + cs_random_below(random, 9);
        return digit * pow(10, cs_random_below(random, 15) - 6);
    }
    }
}

static void add_edges(cs_builder *builder, cs_random *random, small_shape shape) {
    const int32_t n = builder->vertex_count;
    const int32_t style = cs_random_below(random, COST_STYLES);
    int32_t *label = CS_NEW(builder->scratch, int32_t, n);
    for (int32_t v = 0; v < n; v++) {
        label[v] = v;
    }
    cs_shuffle(random, label, n);
    for (int32_t v = 1; v < n; v++) {
        const int32_t parent = cs_random_below(random, v);
        if (shape != SMALL_AWKWARD || !one_in(random, 3)) {
            cs_add_edge(builder, label[v], label[parent], random_cost(random, style));
        }
    }
    const int32_t extra = shape < SMALL_GRAPH    ? 0
                          : shape == SMALL_GRAPH ? 1 + cs_random_below(random, 2 * n)
                                                 : cs_random_below(random, n);
    for (int32_t i = 0; i < extra; i++) {
        const int32_t u = cs_random_below(random, n);
        const int32_t v = cs_random_below(random, n);
        cs_add_edge(builder, u, v, random_cost(random, style));
    }
}

static void add_group(cs_builder *builder, cs_random *random, small_shape shape, bool unit) {
    const int32_t group = cs_add_group(builder, 0);
    const int32_t sparseness = 1 + cs_random_below(random, 4);
    const int32_t sure = cs_random_below(random, builder->vertex_count);
    int32_t size = 0;
    for (int32_t v = 0; v < builder->vertex_count; v++) {
        if (v == sure || one_in(random, sparseness)) {
            size++;
            cs_add_member(builder, group, v);
        }
    }
    if (shape == SMALL_AWKWARD) {
        cs_add_member(builder, group, sure);
        size = one_in(random, 20) ? size + 1 : (size + 1) / 2;
    }
    const int32_t requirement = unit ? 1 : 1 + cs_random_below(random, size);
    builder->requirements.items[group] = one_in(random, 12) ? 0 : requirement;
}

cs_instance *small_instance(cs_arena *arena, cs_random *random, small_shape shape,
                            int32_t most_vertices) {
    cs_builder builder = cs_builder_new(arena);
    const int32_t fewest = one_in(random, 8) ? 1 : (most_vertices + 1) / 2;
    builder.vertex_count = fewest + cs_random_below(random, most_vertices - fewest + 1);
    if (shape == SMALL_ROOTED_TREE || one_in(random, 2)) {
        builder.root = cs_random_below(random, builder.vertex_count);
    }
    add_edges(&builder, random, shape);
    const bool unit = one_in(random, 4);
    for (int32_t left = 1 + cs_random_below(random, 5); left > 0; left--) {
        add_group(&builder, random, shape, unit);
    }
    return cs_build(&builder);
}

static bool meets_requirements(const cs_instance *instance, uint32_t set) {
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        int32_t missing = group.requirement;
        for (int32_t i = 0; i < group.member_count; i++) {
            missing -= (int32_t)(set >> group.members[i] & 1);
        }
        if (missing > 0) {
            return false;
        }
    }
    return instance->root == CS_NONE || (set >> instance->root & 1);
}

static double spanning_cost(const cs_instance *instance, const cs_keyed *by_cost, uint32_t set) {
    int32_t sets[32];
    for (size_t v = 0; v < CS_COUNT(sets); v++) {
        sets[v] = CS_SINGLETON;
    }
    int32_t pieces = __builtin_popcount(set);
    double cost = 0;
    for (int32_t i = 0; i < instance->edge_count; i++) {
        const cs_edge edge = instance->edges[by_cost[i].index];
        if ((set >> edge.u & 1) && (set >> edge.v & 1) && cs_sets_join(sets, edge.u, edge.v)) {
            cost += edge.cost;
            pieces--;
        }
    }
    return pieces == 1 ? cost : HUGE_VAL;
}

double enumerated_optimum(cs_arena *arena, const cs_instance *instance) {
    cs_keyed *by_cost = CS_NEW(arena, cs_keyed, instance->edge_count);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        by_cost[e] = (cs_keyed){instance->edges[e].cost, e};
    }
    cs_sort_keyed(by_cost, instance->edge_count);
    double best = HUGE_VAL;
    for (uint32_t set = 1; set < UINT32_C(1) << instance->vertex_count; set++) {
        if (meets_requirements(instance, set)) {
            best = fmin(best, spanning_cost(instance, by_cost, set));
        }
    }
    return best;
}

int32_t trials(int32_t count) {
    const char *const factor = getenv("THOROUGH");
    return factor == NULL ? count : count * (int32_t)strtol(factor, NULL, 10);
}
