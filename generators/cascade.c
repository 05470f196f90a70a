/* The chip game's long run on the real solver: phases * levels + 1 Case I iterations. Each phase is
 * five staircases and holds over half of the groups still active. Later phases draw their flow for
 * free from the earlier hubs, too thinly spread to be in G1, and wait their turn. */
#include "families.h"

enum { MOST_PHASES = 12, CLUSTERS = 5 };

static const cs_setting settings[] = {
    {"phases", "P", CS_SETTING_INTEGER, offsetof(cs_cascade_size, phases), "3", 1, MOST_PHASES,
     "from 1 to 12; there are 5 (2^P - 1) groups"},
    {"levels", "j", CS_SETTING_INTEGER, offsetof(cs_cascade_size, levels), "2", 1, 9,
     "from 1 to 9; the requirement is 5^j"},
    {0}};

cs_outline cs_outline_cascade(cs_cascade_size size, int32_t copies) {
    const double requirement = cs_power(5, size.levels);
    double memberships = 0;
    for (int32_t phase = 0; phase < size.phases; phase++) {
        memberships +=
            CLUSTERS * cs_power(2, size.phases - 1 - phase) * (2 + CLUSTERS * phase) * requirement;
    }
    return cs_outline_tree(1 + size.phases * CLUSTERS * (2 * requirement + 1),
                           copies * CLUSTERS * (cs_power(2, size.phases) - 1), copies * memberships,
                           requirement);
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

double cs_cascade_hub_cost(cs_cascade_size size, int32_t phase) {
    return 2 * cs_power(5, size.levels) * cs_power(16, size.phases - 1 - phase);
}

void cs_add_cascade(cs_builder *builder, cs_cascade_size size, int32_t copies) {
    const int32_t requirement = (int32_t)cs_power(5, size.levels);
    cs_span hub_leaves[MOST_PHASES * CLUSTERS] = {0};
    cs_add_root(builder);
    for (int32_t cluster = 0; cluster < size.phases * CLUSTERS; cluster++) {
        const int32_t phase = cluster / CLUSTERS;
        const int32_t later_phases = size.phases - 1 - phase;
        const cs_span leaves = add_cluster(builder, requirement, cs_cascade_hub_cost(size, phase));
        hub_leaves[cluster] = (cs_span){leaves.first, requirement};
        for (int32_t copy = 0; copy < copies << later_phases; copy++) {
            const int32_t group = cs_add_group(builder, requirement);
            cs_add_members(builder, group, leaves);
            for (int32_t earlier = 0; earlier < phase * CLUSTERS; earlier++) {
                cs_add_members(builder, group, hub_leaves[earlier]);
            }
        }
    }
}

static cs_outline settle(cs_arena *arena, void *parameters) {
    (void)arena;
    return cs_outline_cascade(*(const cs_cascade_size *)parameters, 1);
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    (void)random;
    cs_add_cascade(builder, *(const cs_cascade_size *)parameters, 1);
}

const cs_family cs_cascade = {
    .name = "cascade",
    .summary = "many groups that take log k * log K Case I iterations",
    .parameters = settings,
    .first_parameters = 2,
    .parameters_size = sizeof(cs_cascade_size),
    .settle = settle,
    .generate = generate,
};
