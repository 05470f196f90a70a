#include "io/reshape.h"

#include "base/error.h"

#define NAME(instance, vertex) cs_vertex_name(instance, vertex, &(cs_name_buffer){0})
#define REFUSE(arena, file, ...)                                                                   \
    cs_fail_at(arena, CS_ERROR_INPUT, file, 0, "terminals-as-groups " __VA_ARGS__)

/* For each vertex, the group that it stands for, or CS_NONE. */
static int32_t *groups_of_terminals(cs_builder *builder, const char *file,
                                    const cs_instance *instance) {
    int32_t *const group_of = cs_filled(builder->scratch, instance->vertex_count, CS_NONE);
    if (instance->groups.count == 0) {
        REFUSE(builder->arena, file, "needs terminals, and the instance has none");
    }
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        if (group.member_count != 1 || group.requirement != 1) {
            REFUSE(builder->arena, file,
                   "needs single terminals, but group %s asks for %d of %d members",
                   cs_group_name(instance, g, &(cs_name_buffer){0}), group.requirement,
                   group.member_count);
        }
        if (group.members[0] == instance->root) {
            REFUSE(builder->arena, file, "would remove the root %s, which is a terminal",
                   NAME(instance, instance->root));
        }
        if (group_of[group.members[0]] == CS_NONE) {
            group_of[group.members[0]] = cs_add_group(builder, 1);
        }
    }
    return group_of;
}

cs_instance *cs_terminals_to_groups(cs_arena *arena, const char *file, cs_instance *instance) {
    cs_builder builder = cs_builder_new(arena);
    const int32_t *const group_of = groups_of_terminals(&builder, file, instance);
    int32_t *const index = CS_NEW(builder.scratch, int32_t, instance->vertex_count);
    const char **const names = CS_NEW(builder.arena, const char *, instance->vertex_count);
    for (int32_t v = 0; v < instance->vertex_count; v++) {
        if (group_of[v] == CS_NONE) {
            index[v] = cs_add_vertex(&builder);
            names[index[v]] = cs_printf(builder.arena, "%s", NAME(instance, v));
        }
    }
    if (builder.vertex_count == 0) {
        REFUSE(arena, file, "would remove every vertex");
    }
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        if (group_of[edge.u] == CS_NONE && group_of[edge.v] == CS_NONE) {
            cs_add_edge(&builder, index[edge.u], index[edge.v], edge.cost);
        } else if (group_of[edge.v] == CS_NONE) {
            cs_add_member(&builder, group_of[edge.u], index[edge.v]);
        } else if (group_of[edge.u] == CS_NONE) {
            cs_add_member(&builder, group_of[edge.v], index[edge.u]);
        } else if (edge.u != edge.v) {
            REFUSE(arena, file, "needs artificial terminals, but an edge joins %s and %s",
                   NAME(instance, edge.u), NAME(instance, edge.v));
        }
    }
    builder.root = instance->root == CS_NONE ? CS_NONE : index[instance->root];
    cs_instance *const reshaped = cs_build(&builder);
    reshaped->vertex_names = names;
    cs_instance_free(instance);
    return reshaped;
}

void cs_require_any_vertices(cs_instance *instance, int32_t k) {
    cs_arena *const arena = cs_arena_of(instance);
    instance->groups =
        (cs_lists){1, CS_NEW(arena, int32_t, 2), CS_NEW(arena, int32_t, instance->vertex_count)};
    instance->groups.start[1] = instance->vertex_count;
    for (int32_t v = 0; v < instance->vertex_count; v++) {
        instance->groups.items[v] = v;
    }
    instance->requirement = cs_filled(arena, 1, k);
    instance->group_names = NULL;
}

void cs_require_of_each_group(cs_instance *instance, int32_t requirement) {
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const int32_t size = cs_list_size(&instance->groups, g);
        instance->requirement[g] = size < requirement ? size : requirement;
    }
}
