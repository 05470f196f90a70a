#include "model/instance.h"

#include "base/error.h"
#include "model/limits.h"

cs_builder cs_builder_new(cs_arena *parent) {
    cs_arena *const arena = cs_arena_new(parent);
    return (cs_builder){.arena = arena, .scratch = cs_arena_new(arena), .root = CS_NONE};
}

static void check_limit(const cs_builder *builder, int64_t count, int32_t limit, const char *what) {
    if (count < 0 || count > limit) {
        cs_fail(builder->arena, CS_ERROR_INPUT, "the number of %s must be from 0 to %d", what,
                limit);
    }
}

int32_t cs_add_vertex(cs_builder *builder) {
    check_limit(builder, builder->vertex_count + 1, CS_MAX_VERTICES, "vertices");
    return builder->vertex_count++;
}

void cs_add_edge(cs_builder *builder, int32_t u, int32_t v, double cost) {
    check_limit(builder, builder->edges.count + 1, CS_MAX_EDGES, "edges");
    if (!(cost >= 0 && cost <= CS_MAX_COST)) {
        cs_fail(builder->arena, CS_ERROR_INPUT, "a cost must be from 0 to %g, not %g", CS_MAX_COST,
                cost);
    }
    CS_PUSH(builder->arena, builder->edges, (cs_edge){u, v, cost == 0 ? 0 : cost});
}

int32_t cs_add_group(cs_builder *builder, int32_t requirement) {
    check_limit(builder, builder->requirements.count + 1, CS_MAX_GROUPS, "groups");
    if (requirement < 0) {
        cs_fail(builder->arena, CS_ERROR_INPUT, "the requirement %d is negative", requirement);
    }
    CS_PUSH(builder->arena, builder->requirements, requirement);
    return builder->requirements.count - 1;
}

void cs_add_member(cs_builder *builder, int32_t group, int32_t vertex) {
    check_limit(builder, builder->member_groups.count + 1, CS_MAX_MEMBERSHIPS, "memberships");
    CS_PUSH(builder->scratch, builder->member_groups, group);
    CS_PUSH(builder->scratch, builder->member_vertices, vertex);
}

static void check_vertex(const cs_builder *builder, int32_t vertex) {
    if (vertex < 0 || vertex >= builder->vertex_count) {
        cs_fail(builder->arena, CS_ERROR_INPUT, "vertex index %d is not among the %d vertices",
                vertex, builder->vertex_count);
    }
}

static void check_indices(const cs_builder *builder) {
    check_limit(builder, builder->vertex_count, CS_MAX_VERTICES, "vertices");
    if (builder->vertex_count == 0) {
        cs_fail(builder->arena, CS_ERROR_INPUT, "the graph has no vertices");
    }
    if (builder->root != CS_NONE) {
        check_vertex(builder, builder->root);
    }
    for (int32_t e = 0; e < builder->edges.count; e++) {
        check_vertex(builder, builder->edges.items[e].u);
        check_vertex(builder, builder->edges.items[e].v);
    }
    for (int32_t i = 0; i < builder->member_vertices.count; i++) {
        const int32_t group = builder->member_groups.items[i];
        CS_ENSURE(builder->arena, group >= 0 && group < builder->requirements.count);
        check_vertex(builder, builder->member_vertices.items[i]);
    }
}

static void drop_repeated_members(cs_lists *groups) {
    int32_t kept = 0;
    for (int32_t group = 0, i = 0; group < groups->count; group++) {
        for (int32_t previous = CS_NONE; i < groups->start[group + 1]; i++) {
            if (groups->items[i] != previous) {
                previous = groups->items[kept++] = groups->items[i];
            }
        }
        groups->start[group + 1] = kept;
    }
}

cs_instance *cs_build(cs_builder *builder) {
    check_indices(builder);
    const cs_lists groups_of =
        cs_lists_by_key(builder->scratch, builder->vertex_count, builder->member_groups.count,
                        builder->member_vertices.items, builder->member_groups.items);
    cs_instance *const instance = CS_NEW(builder->arena, cs_instance, 1);
    *instance = (cs_instance){
        .name = "",
        .vertex_count = builder->vertex_count,
        .edge_count = builder->edges.count,
        .edges = builder->edges.items,
        .root = builder->root,
        .reading = builder->reading,
        .groups = cs_lists_transpose(builder->arena, &groups_of, builder->requirements.count),
        .requirement = builder->requirements.items,
        .first_vertex = 1,
    };
    drop_repeated_members(&instance->groups);
    cs_arena_free(builder->scratch);
    return instance;
}

typedef struct creation {
    int32_t vertex_count, edge_count, group_count, root;
    const cs_edge *edges;
    const cs_group *groups;
    cs_instance **instance;
} creation;

static void create(cs_arena *arena, void *data) {
    const creation *const call = data;
    cs_builder builder = cs_builder_new(arena);
    check_limit(&builder, call->edge_count, CS_MAX_EDGES, "edges");
    check_limit(&builder, call->group_count, CS_MAX_GROUPS, "groups");
    builder.vertex_count = call->vertex_count;
    builder.root = call->root;
    for (int32_t e = 0; e < call->edge_count; e++) {
        cs_add_edge(&builder, call->edges[e].u, call->edges[e].v, call->edges[e].cost);
    }
    for (int32_t g = 0; g < call->group_count; g++) {
        cs_add_group(&builder, call->groups[g].requirement);
        for (int32_t i = 0; i < call->groups[g].member_count; i++) {
            cs_add_member(&builder, g, call->groups[g].members[i]);
        }
    }
    *call->instance = cs_build(&builder);
    cs_arena_move(builder.arena, NULL);
}

cs_code cs_instance_new(int32_t vertex_count, int32_t edge_count, const cs_edge *edges,
                        int32_t group_count, const cs_group *groups, int32_t root,
                        cs_instance **instance, cs_error *error) {
    *instance = NULL;
    creation call = {vertex_count, edge_count, group_count, root, edges, groups, instance};
    return cs_try(NULL, create, &call, error);
}
