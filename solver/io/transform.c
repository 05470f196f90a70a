#include "io/transform.h"

#include "base/spelling.h"
#include "io/fields.h"

#include <string.h>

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
    cs_instance *const transformed = cs_build(&builder);
    transformed->vertex_names = names;
    cs_instance_free(instance);
    return transformed;
}

void cs_replace_groups(cs_instance *instance, cs_builder *builder, const char **names) {
    builder->vertex_count = instance->vertex_count;
    const cs_instance *const grouped = cs_build(builder);
    instance->groups = grouped->groups;
    instance->requirement = grouped->requirement;
    instance->group_names = names;
}

static cs_fields query_words(cs_arena *arena, const cs_options *options) {
    cs_fields words = {0};
    if (options->only_groups != NULL &&
        (!cs_try_split(arena, cs_printf(arena, "%s", options->only_groups), ',', &words) ||
         words.count == 0)) {
        cs_fail(arena, CS_ERROR_USAGE, "only-groups must be names between commas, not '%.60s'",
                options->only_groups);
    }
    return words;
}

cs_names cs_query_names(cs_arena *arena, const cs_options *options) {
    cs_names names = {.arena = arena, .scratch = arena, .any_case = true};
    const cs_fields words = query_words(arena, options);
    for (int32_t i = 0; i < words.count; i++) {
        cs_names_add(&names, words.items[i]);
    }
    return names;
}

bool *cs_queried_groups(cs_arena *arena, const char *file, const cs_instance *instance,
                        const cs_options *options) {
    const cs_fields words = query_words(arena, options);
    const int32_t count = instance->groups.count;
    bool *const kept = memset(CS_NEW(arena, bool, count), words.count == 0, (size_t)count);
    /* A group is found by its name as a vertex is. */
    const cs_instance groups = {
        .vertex_count = count, .vertex_names = instance->group_names, .first_vertex = 1};
    cs_vertex_finder *const finder = words.count > 0 ? cs_vertex_finder_new(arena, &groups) : NULL;
    for (int32_t i = 0; i < words.count; i++) {
        const int32_t group = cs_find_vertex(finder, words.items[i]);
        if (group == CS_NONE) {
            cs_spelling spelling = {.typed = words.items[i]};
            for (int32_t g = 0; instance->group_names != NULL && g < count; g++) {
                cs_spelling_offer(&spelling, instance->group_names[g]);
            }
            cs_fail_at(arena, CS_ERROR_USAGE, file, 0,
                       "only-groups: none of the %d groups is named '%.100s'%s", count,
                       spelling.typed, cs_suggestion(arena, &spelling, ""));
        }
        kept[group] = true;
    }
    return kept;
}

void cs_keep_groups(cs_instance *instance, const bool *kept) {
    if (memchr(kept, false, (size_t)instance->groups.count) == NULL) {
        return;
    }
    cs_builder builder = cs_builder_new(cs_arena_of(instance));
    const char **const names = CS_NEW(builder.arena, const char *, instance->groups.count);
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        if (kept[g]) {
            const int32_t index = cs_add_group(&builder, group.requirement);
            names[index] =
                cs_printf(builder.arena, "%s", cs_group_name(instance, g, &(cs_name_buffer){0}));
            for (int32_t i = 0; i < group.member_count; i++) {
                cs_add_member(&builder, index, group.members[i]);
            }
        }
    }
    cs_replace_groups(instance, &builder, names);
}

void cs_require_any_vertices(cs_instance *instance, int32_t k) {
    cs_builder builder = cs_builder_new(cs_arena_of(instance));
    const int32_t group = cs_add_group(&builder, k);
    for (int32_t v = 0; v < instance->vertex_count; v++) {
        cs_add_member(&builder, group, v);
    }
    cs_replace_groups(instance, &builder, NULL);
}

void cs_require_of_each_group(cs_instance *instance, int32_t requirement) {
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const int32_t size = cs_list_size(&instance->groups, g);
        instance->requirement[g] = size < requirement ? size : requirement;
    }
}
