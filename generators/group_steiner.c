/* Group Steiner with random groups; a requirement above 1 makes it Covering Steiner. */
#include "network.h"
#include "random_groups.h"

enum { USUAL_SIZE = 8 };

typedef struct group_steiner {
    cs_network network;
    cs_random_groups groups;
} group_steiner;

static const cs_setting settings[] = {
    CS_NETWORK_SETTINGS(group_steiner),
    CS_RANDOM_GROUPS_SETTINGS(group_steiner, "members of each group (default: 8, or what fits)"),
    {0}};

/* The root would serve its groups for nothing. */
static cs_span candidates(cs_network network) {
    return (cs_span){network.rooted, network.vertices - network.rooted};
}

static cs_outline settle(cs_arena *arena, void *parameters) {
    group_steiner *const call = parameters;
    const cs_outline network = cs_settle_network(arena, &call->network);
    cs_settle_random_groups(arena, &call->groups, candidates(call->network).count, USUAL_SIZE);
    return cs_with_random_groups(network, call->groups);
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    const group_steiner *const call = parameters;
    cs_add_network(builder, call->network, random);
    cs_add_random_groups(builder, call->groups, candidates(call->network), random);
}

const cs_family cs_group_steiner = {
    .name = "group-steiner",
    .summary = "random groups on a tree or a graph, with any requirement",
    .parameters = settings,
    .first_parameters = 9,
    .parameters_size = sizeof(group_steiner),
    .seeded = true,
    .settle = settle,
    .generate = generate,
};
