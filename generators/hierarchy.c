/* A complete tree whose edges get cheaper level by level, with groups of random leaves. */
#include "random_groups.h"

enum { USUAL_SIZE = 64 };

typedef struct hierarchy {
    int32_t depth, degree, cost;
    double decay;
    cs_random_groups groups;
} hierarchy;

static const cs_setting settings[] = {
    {"depth", "H", CS_SETTING_INTEGER, offsetof(hierarchy, depth), "4", 1, CS_MAX_VERTICES,
     "edges from the root to a leaf"},
    {"degree", "D", CS_SETTING_INTEGER, offsetof(hierarchy, degree), "4", 1, CS_MAX_VERTICES,
     "children of each inner vertex"},
    {"cost", "C", CS_SETTING_INTEGER, offsetof(hierarchy, cost), "1000", 1, CS_MAX_COST_SCALE,
     "mean cost of an edge at the root"},
    {"decay", "F", CS_SETTING_REAL, offsetof(hierarchy, decay), "0.5", 0, 1,
     "mean cost of a level over that of the level above, from 0 to 1"},
    CS_RANDOM_GROUPS_SETTINGS(hierarchy, "leaves in each group (default: 64, or what fits)"),
    {0}};

static cs_outline settle(cs_arena *arena, void *parameters) {
    hierarchy *const call = parameters;
    const cs_outline tree =
        cs_outline_tree(cs_complete_tree_size(call->degree, call->depth), 0, 0, 0);
    cs_check_limits(arena, tree); /* so the number of leaves fits */
    cs_settle_random_groups(arena, &call->groups, (int32_t)cs_power(call->degree, call->depth),
                            USUAL_SIZE);
    return cs_with_random_groups(tree, call->groups);
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    const hierarchy *const call = parameters;
    cs_span level = {cs_add_root(builder), 1};
    double mean_cost = call->cost;
    for (int32_t depth = 0; depth < call->depth; depth++) {
        for (int32_t i = 0; i < level.count * call->degree; i++) {
            const double cost = cs_integer_cost(mean_cost * (0.5 + cs_random_unit(random)));
            cs_add_children(builder, level.first + i / call->degree, 1, cost);
        }
        level = (cs_span){level.first + level.count, level.count * call->degree};
        mean_cost *= call->decay;
    }
    cs_add_random_groups(builder, call->groups, level, random);
}

const cs_family cs_hierarchy = {
    .name = "hierarchy",
    .summary = "a complete tree with decaying costs, and groups of random leaves",
    .parameters = settings,
    .first_parameters = 8,
    .parameters_size = sizeof(hierarchy),
    .seeded = true,
    .settle = settle,
    .generate = generate,
};
