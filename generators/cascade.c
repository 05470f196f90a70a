/* The chip game's long run on the real solver: phases * levels + 1 Case I iterations. Each phase is
 * five staircases and holds over half of the groups still active. Later phases draw their flow for
 * free from the earlier hubs, too thinly spread to be in G1, and wait their turn. */
#include "families.h"

enum { MOST_PHASES = 12, CLUSTERS = 5 };

typedef struct cascade {
    int32_t phases, levels;
} cascade;

static const cs_setting settings[] = {{"phases", "P", CS_SETTING_INTEGER, offsetof(cascade, phases),
                                       "3", 1, MOST_PHASES,
                                       "from 1 to 12; there are 5 (2^P - 1) groups"},
                                      {"levels", "j", CS_SETTING_INTEGER, offsetof(cascade, levels),
                                       "2", 1, 9, "from 1 to 9; the requirement is 5^j"},
                                      {0}};

static cs_outline settle(cs_arena *arena, void *parameters) {
    (void)arena;
    const cascade *const call = parameters;
    const double requirement = cs_power(5, call->levels);
    double memberships = 0;
    for (int32_t phase = 0; phase < call->phases; phase++) {
        memberships +=
            CLUSTERS * cs_power(2, call->phases - 1 - phase) * (2 + CLUSTERS * phase) * requirement;
    }
    return cs_outline_tree(1 + call->phases * CLUSTERS * (2 * requirement + 1),
                           CLUSTERS * (cs_power(2, call->phases) - 1), memberships, requirement);
}

/* Returns the cluster's leaves; the first `requirement` of them are the hub's. */
static cs_span add_cluster(cs_builder *builder, int32_t requirement, double hub_cost) {
    const int32_t hub = cs_add_children(builder, builder->root, 1, hub_cost).first;
    cs_span leaves = cs_add_children(builder, hub, requirement, 0);
    for (int32_t r = requirement; r >= 1; r /= 5) {
        leaves.count +=
            cs_add_children(builder, builder->root, r - r / 5, hub_cost / (2 * r)).count;
    }
    return leaves;
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    (void)random;
    const cascade *const call = parameters;
    const int32_t requirement = (int32_t)cs_power(5, call->levels);
    cs_span hub_leaves[MOST_PHASES * CLUSTERS] = {0};
    cs_add_root(builder);
    for (int32_t cluster = 0; cluster < call->phases * CLUSTERS; cluster++) {
        const int32_t phase = cluster / CLUSTERS;
        const int32_t later_phases = call->phases - 1 - phase;
        const cs_span leaves =
            add_cluster(builder, requirement, 2 * requirement * cs_power(16, later_phases));
        hub_leaves[cluster] = (cs_span){leaves.first, requirement};
        for (int32_t copy = 0; copy < 1 << later_phases; copy++) {
            const int32_t group = cs_add_group(builder, requirement);
            cs_add_members(builder, group, leaves);
            for (int32_t earlier = 0; earlier < phase * CLUSTERS; earlier++) {
                cs_add_members(builder, group, hub_leaves[earlier]);
            }
        }
    }
}

const cs_family cs_cascade = {
    .name = "cascade",
    .summary = "many groups that take log k * log K Case I iterations",
    .parameters = settings,
    .first_parameters = 2,
    .parameters_size = sizeof(cascade),
    .settle = settle,
    .generate = generate,
};
