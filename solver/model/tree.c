#include "model/tree.h"

/* How many visits ahead to prefetch. */
enum { AHEAD = 16 };

typedef struct visit {
    int32_t vertex, parent, edge; /* the parent is a visit */
    int32_t size;                 /* of the subtree */
    double cost;
} visit;

typedef CS_VECTOR(visit) visits;

/* On a tree that outgrows the cache, depth-first search waits for memory at every step. Here the
 * next vertices are known early. Siblings are adjacent, in the order of their arcs. */
static visits breadth_first(cs_arena *scratch, const cs_problem *problem, int32_t root,
                            const int32_t *rank) {
    visits order = {0};
    if (rank == NULL) {
        order.items =
            cs_reserve(scratch, NULL, &order.capacity, problem->vertex_count, sizeof(visit));
    }
    CS_PUSH(scratch, order, (visit){root, CS_NONE, CS_NONE, 1, 0});
    for (int32_t i = 0; i < order.count; i++) {
        if (i + 2 * AHEAD < order.count) {
            __builtin_prefetch(&problem->arc_start[order.items[i + 2 * AHEAD].vertex]);
            __builtin_prefetch(&problem->arcs[problem->arc_start[order.items[i + AHEAD].vertex]]);
        }
        const visit here = order.items[i];
        for (int32_t a = problem->arc_start[here.vertex]; a < problem->arc_start[here.vertex + 1];
             a++) {
            const cs_arc arc = problem->arcs[a];
            if (arc.edge != here.edge && (rank == NULL || rank[arc.head] >= rank[root])) {
                CS_PUSH(scratch, order, (visit){arc.head, i, arc.edge, 1, arc.cost});
            }
        }
    }
    for (int32_t i = order.count - 1; i > 0; i--) {
        order.items[order.items[i].parent].size += order.items[i].size;
    }
    return order;
}

static cs_lists groups_in(cs_arena *arena, cs_arena *scratch, const cs_problem *problem,
                          const int32_t *vertices, int32_t count) {
    const cs_lists *const groups_of = &problem->groups_of;
    cs_indices groups = {0};
    cs_indices members = {0};
    for (int32_t v = 0; v < count; v++) {
        if (v + 2 * AHEAD < count) {
            __builtin_prefetch(&groups_of->start[vertices[v + 2 * AHEAD]]);
            __builtin_prefetch(&groups_of->items[groups_of->start[vertices[v + AHEAD]]]);
        }
        for (int32_t i = groups_of->start[vertices[v]]; i < groups_of->start[vertices[v] + 1];
             i++) {
            CS_PUSH(scratch, groups, groups_of->items[i]);
            CS_PUSH(scratch, members, v);
        }
    }
    return cs_lists_by_key(arena, problem->groups.count, groups.count, groups.items, members.items);
}

cs_tree cs_root_tree(cs_arena *arena, const cs_problem *problem, int32_t root,
                     const int32_t *rank) {
    cs_arena *const scratch = cs_arena_new(arena);
    const visits order = breadth_first(scratch, problem, root, rank);
    const int32_t n = order.count;
    int32_t *const parent = CS_NEW(arena, int32_t, n);
    int32_t *const size = CS_NEW(arena, int32_t, n);
    int32_t *const vertex = CS_NEW(arena, int32_t, n);
    int32_t *const edge = CS_NEW(arena, int32_t, n);
    double *const cost = CS_NEW(arena, double, n);
    int32_t *const place = CS_NEW(scratch, int32_t, n); /* per visit, in preorder */
    for (int32_t i = 0; i < n; i++) {
        const visit here = order.items[i];
        if (i > 0) {
            const visit *const before = &order.items[i - 1];
            place[i] = before->parent == here.parent ? place[i - 1] + before->size
                                                     : place[here.parent] + 1;
        }
        const int32_t v = place[i];
        parent[v] = i > 0 ? place[here.parent] : CS_NONE;
        size[v] = here.size;
        vertex[v] = here.vertex;
        edge[v] = here.edge;
        cost[v] = here.cost;
    }
    cs_tree tree = {
        .vertex_count = n,
        .parent = parent,
        .size = size,
        .cost = cost,
        .groups = groups_in(arena, scratch, problem, vertex, n),
        .requirement = CS_COPY(arena, int32_t, problem->requirement, problem->groups.count),
        .problem_vertex = vertex,
        .problem_edge = edge,
    };
    bool *const only_root = CS_NEW(scratch, bool, n);
    only_root[0] = true;
    cs_tree_buy(&tree, only_root);
    cs_arena_free(scratch);
    return tree;
}

cs_tree cs_tree_copy(cs_arena *arena, const cs_tree *tree) {
    const cs_lists *const groups = &tree->groups;
    cs_tree copy = *tree;
    copy.cost = CS_COPY(arena, double, tree->cost, tree->vertex_count);
    copy.groups.start = CS_COPY(arena, int32_t, groups->start, groups->count + 1);
    copy.groups.items = CS_COPY(arena, int32_t, groups->items, cs_lists_total(groups));
    copy.requirement = CS_COPY(arena, int32_t, tree->requirement, groups->count);
    return copy;
}

void cs_tree_buy(cs_tree *tree, const bool *bought) {
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        tree->cost[v] = bought[v] ? 0 : tree->cost[v];
    }
    cs_lists *const groups = &tree->groups;
    for (int32_t g = 0, i = 0; g < groups->count; g++) {
        int32_t kept = groups->start[g];
        for (; i < groups->start[g + 1]; i++) {
            if (bought[groups->items[i]]) {
                tree->requirement[g]--;
            } else {
                groups->items[kept++] = groups->items[i];
            }
        }
        if (tree->requirement[g] <= 0) {
            tree->requirement[g] = 0;
            kept = groups->start[g];
        }
        groups->start[g + 1] = kept;
    }
}

int32_t cs_active_groups(const cs_tree *tree) {
    int32_t active = 0;
    for (int32_t g = 0; g < tree->groups.count; g++) {
        active += tree->requirement[g] > 0;
    }
    return active;
}
