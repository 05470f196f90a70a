/* The paper's reduction from Group Steiner. K - 1 free leaves at the root join
 * every group, which then needs K members: so still one real member, and the optimum stays. */
#include "families.h"
#include "generators.h"

#include "internal.h"

typedef struct dummy_leaves {
    const char *from;
    int32_t requirement;
} dummy_leaves;

static const cs_setting settings[] = {
    {"from", "FILE", CS_SETTING_TEXT, offsetof(dummy_leaves, from), NULL, 0, 0,
     "a rooted Group Steiner instance: a file, or a call such as hierarchy:depth=3:groups=8"},
    {"requirement", "K", CS_SETTING_INTEGER, offsetof(dummy_leaves, requirement), "2", 1,
     CS_MAX_VERTICES, "members that each group needs"},
    {0}};

static cs_outline reduce(cs_arena *arena, const dummy_leaves *call, cs_outline source) {
    if (!source.rooted) {
        cs_fail_at(arena, CS_ERROR_INPUT, call->from, 0,
                   "the instance has no root for the dummy leaves; give it one with %s",
                   cs_source_family(call->from) == NULL ? "`convert --root V`" : "rooted=true");
    }
    if (source.requirement > 1) {
        cs_fail_at(arena, CS_ERROR_INPUT, call->from, 0,
                   "a group has requirement %.0f, so this is not a Group Steiner instance",
                   source.requirement);
    }
    const double dummies = call->requirement - 1;
    source.vertices += dummies;
    source.edges += dummies;
    source.memberships += dummies * source.groups;
    source.requirement += dummies;
    return source;
}

static cs_outline settle(cs_arena *arena, void *parameters) {
    dummy_leaves *const call = parameters;
    if (call->from == NULL || call->from[0] == '\0') {
        cs_fail(arena, CS_ERROR_USAGE, "dummy-leaves needs from=FILE or from=FAMILY:key=value");
    }
    const cs_family *const family = cs_source_family(call->from);
    if (family == NULL) {
        return (cs_outline){0}; /* a file is checked once it is read */
    }
    if (family == &cs_dummy_leaves) {
        cs_fail(arena, CS_ERROR_USAGE, "dummy-leaves cannot be its own source");
    }
    call->from = cs_spell_source(arena, call->from);
    return reduce(arena, call, cs_outline_source(arena, call->from));
}

static const cs_instance *read_source(cs_arena *arena, const dummy_leaves *call) {
    const cs_instance *const source = cs_read_instance(arena, call->from, NULL);
    const cs_outline outline = {.vertices = source->vertex_count,
                                .edges = source->edge_count,
                                .groups = source->groups.count,
                                .memberships = cs_lists_total(&source->groups),
                                .requirement = cs_instance_summary(source).largest_requirement,
                                .rooted = source->root != CS_NONE};
    cs_check_limits(arena, reduce(arena, call, outline));
    return source;
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    const dummy_leaves *const call = parameters;
    const cs_instance *const source =
        cs_source_family(call->from) == NULL
            ? read_source(builder->scratch, call)
            : cs_generate_source(builder->scratch, call->from, random);
    builder->vertex_count = source->vertex_count;
    builder->root = source->root;
    if (source->reading != NULL) {
        builder->reading = cs_printf(builder->arena, "%s", source->reading);
    }
    for (int32_t e = 0; e < source->edge_count; e++) {
        cs_add_edge(builder, source->edges[e].u, source->edges[e].v, source->edges[e].cost);
    }
    const cs_span dummies = cs_add_children(builder, source->root, call->requirement - 1, 0);
    for (int32_t g = 0; g < source->groups.count; g++) {
        const cs_group real = cs_instance_group(source, g);
        const int32_t group = cs_add_group(builder, real.requirement + dummies.count);
        for (int32_t i = 0; i < real.member_count; i++) {
            cs_add_member(builder, group, real.members[i]);
        }
        cs_add_members(builder, group, dummies);
    }
}

const cs_family cs_dummy_leaves = {
    .name = "dummy-leaves",
    .summary = "a rooted Group Steiner instance, raised to requirement K with the same optimum",
    .parameters = settings,
    .first_parameters = 2,
    .parameters_size = sizeof(dummy_leaves),
    .seeded = true,
    .settle = settle,
    .generate = generate,
};
