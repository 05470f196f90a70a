/* Case II pays for lambda, even with K = 1. Each group holds all of k points but one, so the LP
 * spreads evenly over them, to save a little against a hub that serves everyone. `search` found the
 * pattern; docs/generators.md has the argument. */
#include "families.h"

typedef struct ring {
    int32_t groups, size;
} ring;

static const cs_setting settings[] = {{"groups", "k", CS_SETTING_INTEGER, offsetof(ring, groups),
                                       "8", 3, CS_MAX_VERTICES, "groups and points, at least 3"},
                                      {"size", "N", CS_SETTING_INTEGER, offsetof(ring, size), "16",
                                       3, CS_MAX_VERTICES,
                                       "members of each group, at least k; it sets lambda"},
                                      {0}};

static cs_outline settle(cs_arena *arena, void *parameters) {
    const ring *const call = parameters;
    if (call->size < call->groups) {
        cs_fail(arena, CS_ERROR_USAGE, "size must be at least groups, which is %d", call->groups);
    }
    return cs_outline_tree(2.0 + call->size, call->groups, (double)call->groups * call->size, 1);
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    (void)random;
    const ring *const call = parameters;
    const int32_t k = call->groups;
    const int32_t root = cs_add_root(builder);
    const cs_span points = cs_add_children(builder, root, k, 100.0 * (k - 1));
    const int32_t hub = cs_add_children(builder, root, 1, 101.0 * k).first;
    cs_add_children(builder, hub, call->size - k, 0);
    for (int32_t i = 0; i < k; i++) {
        const int32_t group = cs_add_group(builder, 1);
        for (int32_t other = 1; other < k; other++) {
            cs_add_member(builder, group, points.first + (i + other) % k);
        }
        cs_add_members(builder, group, (cs_span){hub, 1 + call->size - k});
    }
}

const cs_family cs_ring = {
    .name = "ring",
    .summary = "K = 1, and Case II pays about min(k - 1, lambda) times the optimum",
    .parameters = settings,
    .first_parameters = 2,
    .parameters_size = sizeof(ring),
    .settle = settle,
    .generate = generate,
};
