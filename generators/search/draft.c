#include "search/draft.h"

cs_draft cs_draft_of(cs_arena *arena, const cs_instance *instance) {
    const cs_summary size = cs_instance_summary(instance);
    const cs_draft draft = {size.vertex_count,
                            size.edge_count,
                            size.group_count,
                            size.root,
                            CS_NEW(arena, cs_edge, size.edge_count),
                            CS_NEW(arena, cs_group, size.group_count)};
    for (int32_t e = 0; e < draft.edge_count; e++) {
        draft.edges[e] = cs_instance_edge(instance, e);
    }
    for (int32_t g = 0; g < draft.group_count; g++) {
        draft.groups[g] = cs_instance_group(instance, g);
    }
    return draft;
}

int32_t cs_member_count(const cs_draft *draft) {
    int32_t count = 0;
    for (int32_t g = 0; g < draft->group_count; g++) {
        count += draft->groups[g].member_count;
    }
    return count;
}

static void free_instance(void *instance) {
    cs_instance_free(instance);
}

cs_instance *cs_instance_of_draft(cs_arena *arena, const cs_draft *draft) {
    cs_instance *instance = NULL;
    cs_error error;
    if (cs_instance_new(draft->vertex_count, draft->edge_count, draft->edges, draft->group_count,
                        draft->groups, draft->root, &instance, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_defer(arena, free_instance, instance);
    return instance;
}
