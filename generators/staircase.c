/* One group that takes levels + 1 Case I iterations. A hub could serve it alone, but in every LP
 * the next step of leaves is a little cheaper, and holds the hub at 1/5: under the threshold. */
#include "families.h"

typedef struct staircase {
    int32_t levels;
} staircase;

static const cs_setting settings[] = {{"levels", "j", CS_SETTING_INTEGER,
                                       offsetof(staircase, levels), "3", 0, 10,
                                       "from 0 to 10; the requirement is 5^j"},
                                      {0}};

static cs_outline settle(cs_arena *arena, void *parameters) {
    (void)arena;
    const staircase *const call = parameters;
    const double requirement = cs_power(5, call->levels);
    return cs_outline_tree(2 * requirement + 1, 1, 2 * requirement - 1, requirement);
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    (void)random;
    const staircase *const call = parameters;
    const int32_t requirement = (int32_t)cs_power(5, call->levels);
    const int32_t root = cs_add_root(builder);
    const int32_t group = cs_add_group(builder, requirement);
    const int32_t hub = cs_add_children(builder, root, 1, 100.0 * requirement).first;
    cs_add_members(builder, group, cs_add_children(builder, hub, requirement, 0));
    for (int32_t r = requirement; r >= 5; r /= 5) {
        cs_add_members(builder, group,
                       cs_add_children(builder, root, r - r / 5, 99.0 * requirement / r));
    }
}

const cs_family cs_staircase = {
    .name = "staircase",
    .summary = "one group that takes log K iterations, and pays for each",
    .parameters = settings,
    .first_parameters = 1,
    .parameters_size = sizeof(staircase),
    .settle = settle,
    .generate = generate,
};
