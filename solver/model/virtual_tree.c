#include "model/virtual_tree.h"

/* The path to the latest member is a stack, kept downwards from the end of the array whose start
 * holds the finished nodes. An open node's `parent` is the last of its finished children, and
 * theirs lead on to the others. */
typedef struct spanning {
    cs_virtual_node *finished;
    int32_t count;
    cs_virtual_node *top;
} spanning;

/* Climbs from both vertices in step, so the time is that of the shorter way. u <= v. */
static int32_t common_ancestor(const cs_tree *tree, int32_t u, int32_t v) {
    for (int32_t above_u = u, above_v = v;;) {
        if (v < above_u + tree->size[above_u]) {
            return above_u;
        }
        if (above_v <= u) {
            return above_v;
        }
        above_u = tree->parent[above_u];
        above_v = tree->parent[above_v];
    }
}

/* Returns the index that the node gets. */
static int32_t finish_top(spanning *state) {
    const cs_virtual_node node = *state->top++;
    for (int32_t child = node.parent, next = 0; child != CS_NONE; child = next) {
        next = state->finished[child].parent;
        state->finished[child].parent = state->count;
    }
    state->finished[state->count] = (cs_virtual_node){node.vertex, CS_NONE, node.members};
    return state->count++;
}

static void open_node(spanning *state, int32_t vertex) {
    *--state->top = (cs_virtual_node){vertex, CS_NONE, 0};
}

/* Finishes the nodes below `ancestor`, which ends up on top. */
static void climb_to(spanning *state, int32_t ancestor) {
    while (state->top->vertex > ancestor) {
        const int32_t child = finish_top(state);
        if (state->top->vertex < ancestor) {
            open_node(state, ancestor);
        }
        state->finished[child].parent = state->top->parent;
        state->top->parent = child;
    }
}

void cs_virtual_tree_of(cs_arena *arena, const cs_tree *tree, const int32_t *members, int32_t count,
                        cs_virtual_tree *nodes) {
    const int64_t room = 2 * (int64_t)count + 1;
    nodes->items = cs_reserve(arena, nodes->items, &nodes->capacity, room, sizeof *nodes->items);
    spanning state = {nodes->items, 0, nodes->items + room};
    open_node(&state, 0);
    for (int32_t i = 0; i < count; i++) {
        const int32_t meeting = common_ancestor(tree, state.top->vertex, members[i]);
        climb_to(&state, meeting);
        if (members[i] != meeting) {
            open_node(&state, members[i]);
        }
        state.top->members++;
    }
    climb_to(&state, 0);
    finish_top(&state);
    nodes->count = state.count;
}
