#include "lp/group_tree.h"

/* The path to the latest member is a stack, kept downwards from the end of the array whose start
 * holds the finished nodes. An open node's `parent` is the last of its finished children, and
 * theirs lead on to the others. */
typedef struct spanning {
    cs_group_node *finished;
    int32_t count;
    cs_group_node *top;
} spanning;

static bool is_under(const cs_tree *tree, int32_t v, int32_t ancestor) {
    return v < ancestor + tree->size[ancestor];
}

/* Returns the index that the node gets. */
static int32_t finish_top(spanning *state) {
    const cs_group_node node = *state->top++;
    for (int32_t child = node.parent, next = 0; child != CS_NONE; child = next) {
        next = state->finished[child].parent;
        state->finished[child].parent = state->count;
    }
    state->finished[state->count] = (cs_group_node){node.vertex, CS_NONE, node.members};
    return state->count++;
}

static void open_node(spanning *state, int32_t vertex) {
    *--state->top = (cs_group_node){vertex, CS_NONE, 0};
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

void cs_span_members(cs_arena *arena, const cs_tree *tree, const int32_t *members, int32_t count,
                     cs_group_tree *nodes) {
    const int64_t room = 2 * (int64_t)count + 1;
    nodes->items = cs_reserve(arena, nodes->items, &nodes->capacity, room, sizeof *nodes->items);
    spanning state = {nodes->items, 0, nodes->items + room};
    open_node(&state, 0);
    for (int32_t i = 0; i < count; i++) {
        int32_t meeting = state.top->vertex;
        while (!is_under(tree, members[i], meeting)) {
            meeting = tree->parent[meeting];
        }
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
