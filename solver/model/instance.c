#include "model/instance.h"

void cs_instance_free(cs_instance *instance) {
    cs_arena_free(cs_arena_of(instance));
}

cs_summary cs_instance_summary(const cs_instance *instance) {
    cs_summary summary = {.name = instance->name,
                          .vertex_count = instance->vertex_count,
                          .edge_count = instance->edge_count,
                          .group_count = instance->groups.count,
                          .root = instance->root};
    for (int32_t g = 0; g < summary.group_count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        if (group.requirement > summary.largest_requirement) {
            summary.largest_requirement = group.requirement;
        }
        if (group.member_count > summary.largest_group) {
            summary.largest_group = group.member_count;
        }
    }
    return summary;
}

cs_edge cs_instance_edge(const cs_instance *instance, int32_t edge) {
    return instance->edges[edge];
}

cs_group cs_instance_group(const cs_instance *instance, int32_t group) {
    const cs_lists *const groups = &instance->groups;
    return (cs_group){instance->requirement[group], cs_list_size(groups, group),
                      groups->items + groups->start[group]};
}

static const char *name_of(const char *const *names, int32_t index, int32_t first,
                           cs_name_buffer *buffer) {
    if (names != NULL) {
        return names[index];
    }
    snprintf(buffer->text, sizeof buffer->text, "%d", first + index);
    return buffer->text;
}

const char *cs_vertex_name(const cs_instance *instance, int32_t vertex, cs_name_buffer *buffer) {
    return name_of(instance->vertex_names, vertex, instance->first_vertex, buffer);
}

const char *cs_group_name(const cs_instance *instance, int32_t group, cs_name_buffer *buffer) {
    return name_of(instance->group_names, group, 1, buffer);
}
