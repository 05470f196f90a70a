/* Subtrees are compared by a hash of all that a panel would show of them but their names, as in
 * Aho, Hopcroft and Ullman's test of tree isomorphism. */
#include "report/draw/outline.h"

#include "store/hash.h"

#include <stdlib.h>

/* In a small tree, a pair of like branches is as easy to read as its count, and keeps its names. */
enum { SMALL_TREE = 40 };

typedef struct hashed {
    uint64_t hash;
    int32_t index;
} hashed;

static int compare_hashed(const void *left, const void *right) {
    const hashed *const a = left;
    const hashed *const b = right;
    return a->hash != b->hash ? (a->hash > b->hash) - (a->hash < b->hash) : a->index - b->index;
}

/* The first of `fewest` or more items with one hash gets their count, and the others 0. */
static int32_t *count_copies(cs_arena *arena, hashed *items, int32_t count, int32_t fewest) {
    int32_t *const copies = cs_filled(arena, count, 1);
    qsort(items, (size_t)count, sizeof *items, compare_hashed);
    for (int32_t first = 0, end = 0; first < count; first = end) {
        while (end < count && items[end].hash == items[first].hash) {
            end++;
        }
        for (int32_t i = first; end - first >= fewest && i < end; i++) {
            copies[items[i].index] = i == first ? end - first : 0;
        }
    }
    return copies;
}

static cs_lists groups_of_nodes(cs_arena *arena, cs_tree_view view) {
    cs_indices nodes = {0};
    cs_indices groups = {0};
    for (int32_t g = 0; g < view.group_count; g++) {
        for (int32_t i = 0; i < view.groups[g].member_count; i++) {
            CS_PUSH(arena, nodes, view.groups[g].members[i]);
            CS_PUSH(arena, groups, g);
        }
    }
    return cs_lists_by_key(arena, view.node_count, nodes.count, nodes.items, groups.items);
}

static hashed *hash_groups(cs_arena *arena, cs_tree_view view) {
    hashed *const items = CS_NEW(arena, hashed, view.group_count);
    for (int32_t g = 0; g < view.group_count; g++) {
        const cs_view_group group = view.groups[g];
        cs_hash hash = cs_hash_start();
        cs_hash_bytes(&hash, (int32_t[]){(int32_t)group.group_class, group.needs, group.gets},
                      3 * sizeof(int32_t));
        cs_hash_bytes(&hash, group.members, (size_t)group.member_count * sizeof(int32_t));
        items[g] = (hashed){cs_hash_spread(hash), g};
    }
    return items;
}

/* Of a node alone, without the cost of its edge. */
static cs_hash hash_node(const cs_outline *outline, int32_t v) {
    const cs_view_node *const node = &outline->view.nodes[v];
    const int32_t look[] = {
        (int32_t)node->stroke.colour, (int32_t)node->stroke.dash, node->in_tree,
        node->edge_in_optimum,        node->vertex_in_optimum,    node->left_out};
    cs_hash hash = cs_hash_start();
    cs_hash_bytes(&hash, look, sizeof look);
    cs_hash_text(&hash, node->x);
    cs_hash_bytes(&hash, outline->groups_of.items + outline->groups_of.start[v],
                  (size_t)cs_list_size(&outline->groups_of, v) * sizeof(int32_t));
    return hash;
}

/* Equal for siblings with like subtrees. */
static hashed *hash_subtrees(cs_arena *arena, const cs_outline *outline) {
    const int32_t count = outline->view.node_count;
    hashed *const items = CS_NEW(arena, hashed, count);
    uint64_t *const children =
        CS_NEW(arena, uint64_t, count); /* a sum, which ignores their order */
    for (int32_t v = count - 1; v >= 0; v--) {
        const cs_view_node *const node = &outline->view.nodes[v];
        cs_hash hash = hash_node(outline, v);
        cs_hash_text(&hash, node->cost);
        cs_hash_bytes(&hash, &children[v], sizeof *children);
        if (v > 0 && !node->left_out) {
            children[node->parent] += cs_hash_spread(hash);
        }
        cs_hash_integer(&hash, node->parent);
        items[v] = (hashed){cs_hash_spread(hash), v};
    }
    return items;
}

cs_outline cs_outline_of(cs_arena *arena, cs_tree_view view, bool collapse, int32_t most_nodes) {
    const int32_t count = view.node_count;
    cs_outline outline = {view, groups_of_nodes(arena, view),
                          .followers = CS_NEW(arena, int32_t, count),
                          .parent = cs_filled(arena, count, CS_NONE), .drawn = 1};
    outline.copies = count_copies(arena, hash_subtrees(arena, &outline), count,
                                  collapse ? 2 + (count <= SMALL_TREE) : INT32_MAX);
    outline.group_copies =
        count_copies(arena, hash_groups(arena, view), view.group_count, collapse ? 2 : INT32_MAX);
    int32_t *const children = CS_NEW(arena, int32_t, count);
    for (int32_t v = 1; v < count; v++) {
        children[view.nodes[v].parent] += !view.nodes[v].left_out;
    }
    int32_t *const shown_as = cs_filled(arena, count, CS_NONE);
    int32_t *const depth = CS_NEW(arena, int32_t, count);
    shown_as[0] = 0;
    for (int32_t v = 1; v < count; v++) {
        const int32_t parent = view.nodes[v].parent;
        const int32_t above = shown_as[parent];
        const bool wanted = above != CS_NONE && outline.copies[v] > 0 && !view.nodes[v].left_out;
        if (wanted && collapse && parent > 0 && children[parent] == 1 && view.nodes[v].free &&
            hash_node(&outline, v).state == hash_node(&outline, parent).state) {
            shown_as[v] = above;
            outline.followers[above]++;
        } else if (wanted && outline.drawn < most_nodes) {
            shown_as[v] = v;
            outline.parent[v] = above;
            depth[v] = depth[above] + 1;
            outline.depth = depth[v] > outline.depth ? depth[v] : outline.depth;
            outline.drawn++;
        }
        outline.cut += wanted && shown_as[v] == CS_NONE;
        outline.copies[v] = shown_as[v] == v ? outline.copies[v] : 0;
    }
    return outline;
}
