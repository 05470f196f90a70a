/* Integrality gap K. Dummy leaves give all but one unit of flow for nothing, and the LP gets the
 * last unit by opening 1/K of a hub with K members. A tree must buy the whole hub. */
#include "families.h"

typedef struct lp_gap {
    int32_t requirement;
} lp_gap;

static const cs_setting settings[] = {{"requirement", "K", CS_SETTING_INTEGER,
                                       offsetof(lp_gap, requirement), "8", 1, CS_MAX_VERTICES,
                                       "the first LP is 1/K and the optimum 1"},
                                      {0}};

static cs_outline settle(cs_arena *arena, void *parameters) {
    (void)arena;
    const lp_gap *const call = parameters;
    const double requirement = call->requirement;
    return cs_outline_tree(2 * requirement + 1, 1, 2 * requirement - 1, requirement);
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    (void)random;
    const lp_gap *const call = parameters;
    const int32_t root = cs_add_root(builder);
    const int32_t group = cs_add_group(builder, call->requirement);
    cs_add_members(builder, group, cs_add_children(builder, root, call->requirement - 1, 0));
    const int32_t hub = cs_add_children(builder, root, 1, 1).first;
    cs_add_members(builder, group, cs_add_children(builder, hub, call->requirement, 0));
}

const cs_family cs_lp_gap = {
    .name = "lp-gap",
    .summary = "one group whose first LP is K times below the optimum",
    .parameters = settings,
    .first_parameters = 1,
    .parameters_size = sizeof(lp_gap),
    .settle = settle,
    .generate = generate,
};
