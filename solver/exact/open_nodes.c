#include "exact/open_nodes.h"

#include "base/sort.h"

#include <math.h>

/* Of the limit. Relaxations are dropped many at a time, since that needs a sort. */
#define KEPT_SHARE 0.9

cs_open_nodes cs_open_nodes_new(cs_arena *arena, int64_t most_bytes) {
    return (cs_open_nodes){.arena = arena, .most_bytes = most_bytes, .heap = CS_NONE};
}

static int64_t droppable_bytes(cs_node node) {
    return node.lp == NULL || node.is_rebuilt ? 0 : cs_relaxation_bytes(node.lp);
}

static void drop_relaxations(cs_open_nodes *open) {
    cs_keyed *const order = CS_NEW(cs_arena_new(open->arena), cs_keyed, open->count);
    int32_t count = 0;
    for (int32_t i = 0; i < open->nodes.count; i++) {
        if (droppable_bytes(open->nodes.items[i]) > 0) {
            order[count++] = (cs_keyed){open->nodes.items[i].bound, i};
        }
    }
    cs_sort_keyed(order, count);
    while (count > 0 && (double)open->bytes > KEPT_SHARE * (double)open->most_bytes) {
        cs_node *const node = &open->nodes.items[order[--count].index];
        open->bytes -= cs_relaxation_bytes(node->lp);
        cs_arena_free(node->lp->arena);
        node->lp = NULL;
    }
    cs_arena_free(cs_arena_of(order));
}

void cs_open_node(cs_open_nodes *open, cs_node node) {
    CS_PUSH(open->arena, open->nodes, node);
    CS_PUSH(open->arena, open->links, (cs_pairing_node){0});
    open->heap =
        cs_pairing_insert(open->links.items, open->heap, open->nodes.count - 1, node.bound);
    open->count++;
    open->bytes += droppable_bytes(node);
    if (open->bytes > open->most_bytes) {
        drop_relaxations(open);
    }
}

double cs_least_open_bound(const cs_open_nodes *open) {
    return open->count == 0 ? HUGE_VAL : open->nodes.items[open->heap].bound;
}

cs_node cs_take_node(cs_open_nodes *open) {
    const cs_node node = open->nodes.items[open->heap];
    open->nodes.items[open->heap].lp = NULL;
    open->heap = cs_pairing_pop(open->links.items, open->heap);
    open->count--;
    open->bytes -= droppable_bytes(node);
    return node;
}
