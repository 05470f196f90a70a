#include "lp/approx/flow_forest.h"

#include "model/virtual_tree.h"

typedef struct planting {
    int32_t *parent, *vertex, *members;
    double *width;
    int32_t node_count;
    cs_virtual_tree span;
    /* Per node of the span: the width of what is below it, and the flow node that this joins. */
    int32_t *inflow, *anchor;
} planting;

static int32_t at_most(int32_t value, int32_t limit) {
    return value < limit ? value : limit;
}

/* Returns the node's index within its tree. */
static int32_t add_node(planting *state, cs_flow_tree *tree, int32_t parent, int32_t vertex,
                        int32_t members) {
    const int32_t i = state->node_count++;
    state->parent[i] = parent;
    state->vertex[i] = vertex;
    state->members[i] = at_most(members, tree->requirement);
    state->width[i] = members > 0 ? state->members[i] : tree->requirement;
    return tree->node_count++;
}

static void sum_inflows(const planting *state, int32_t requirement) {
    for (int32_t i = 0; i < state->span.count; i++) {
        state->inflow[i] = at_most(state->span.items[i].members, requirement);
    }
    for (int32_t i = 0; i < state->span.count - 1; i++) {
        state->inflow[state->span.items[i].parent] += at_most(state->inflow[i], requirement);
    }
}

static cs_flow_tree plant(planting *state, int32_t requirement) {
    const int32_t first = state->node_count;
    const int32_t root = state->span.count - 1;
    cs_flow_tree tree = {.first = first,
                         .parent = state->parent + first,
                         .vertex = state->vertex + first,
                         .members = state->members + first,
                         .width = state->width + first,
                         .requirement = requirement,
                         .demand = requirement - state->span.items[root].members};
    sum_inflows(state, requirement);
    state->anchor[root] = add_node(state, &tree, CS_NONE, 0, state->span.items[root].members);
    for (int32_t i = root - 1; i >= 0; i--) {
        const cs_virtual_node node = state->span.items[i];
        state->anchor[i] = state->anchor[node.parent];
        if (state->inflow[i] > requirement) {
            state->anchor[i] = add_node(state, &tree, state->anchor[i], node.vertex, 0);
        }
        if (node.members > 0) {
            add_node(state, &tree, state->anchor[i], node.vertex, node.members);
        }
    }
    return tree;
}

cs_flow_forest cs_flow_forest_of(cs_arena *arena, const cs_tree *core) {
    const cs_lists *const groups = &core->groups;
    const int32_t room = 2 * cs_lists_total(groups) + groups->count;
    cs_arena *const scratch = cs_arena_new(arena);
    planting state = {.parent = CS_NEW(arena, int32_t, room),
                      .vertex = CS_NEW(arena, int32_t, room),
                      .members = CS_NEW(arena, int32_t, room),
                      .width = CS_NEW(arena, double, room),
                      .inflow = CS_NEW(scratch, int32_t, core->vertex_count),
                      .anchor = CS_NEW(scratch, int32_t, core->vertex_count)};
    cs_flow_tree *const trees = CS_NEW(arena, cs_flow_tree, groups->count);
    int32_t largest = 0;
    for (int32_t g = 0; g < groups->count; g++) {
        cs_virtual_tree_of(scratch, core, groups->items + groups->start[g], cs_list_size(groups, g),
                           &state.span);
        trees[g] = plant(&state, core->requirement[g]);
        largest = trees[g].node_count > largest ? trees[g].node_count : largest;
    }
    cs_arena_free(scratch);
    return (cs_flow_forest){
        .tree = core,
        .group_count = groups->count,
        .groups = trees,
        .node_count = state.node_count,
        .largest_node_count = largest,
        .vertex = state.vertex,
        .width = state.width,
        .nodes_at =
            cs_lists_by_key(arena, core->vertex_count, state.node_count, state.vertex, NULL),
    };
}
