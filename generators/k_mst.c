/* k-MST: one group that holds every vertex. */
#include "network.h"

typedef struct k_mst {
    cs_network network;
    int32_t requirement;
} k_mst;

static const cs_setting settings[] = {
    CS_NETWORK_SETTINGS(k_mst),
    {"requirement", "K", CS_SETTING_INTEGER, offsetof(k_mst, requirement), NULL, 1, CS_MAX_VERTICES,
     "vertices that the tree must span (default: a tenth of them)"},
    {0}};

static cs_outline settle(cs_arena *arena, void *parameters) {
    k_mst *const call = parameters;
    cs_outline outline = cs_settle_network(arena, &call->network);
    if (call->requirement == CS_NONE) {
        call->requirement = (call->network.vertices + 9) / 10;
    }
    if (call->requirement > call->network.vertices) {
        cs_fail(arena, CS_ERROR_USAGE, "requirement=%d is more than vertices=%d", call->requirement,
                call->network.vertices);
    }
    outline.groups = 1;
    outline.memberships = outline.vertices;
    outline.requirement = call->requirement;
    return outline;
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    const k_mst *const call = parameters;
    cs_add_network(builder, call->network, random);
    cs_add_members(builder, cs_add_group(builder, call->requirement),
                   (cs_span){0, call->network.vertices});
}

const cs_family cs_k_mst = {
    .name = "k-mst",
    .summary = "one group of all the vertices, on a tree or a graph",
    .parameters = settings,
    .first_parameters = 6,
    .parameters_size = sizeof(k_mst),
    .seeded = true,
    .settle = settle,
    .generate = generate,
};
