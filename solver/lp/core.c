#include "lp/core.h"

#include "base/sort.h"

#include <string.h>

/* Per vertex: whether the root reaches it at no cost. */
static bool *free_vertices(cs_arena *scratch, const cs_tree *tree) {
    bool *const is_free = CS_NEW(scratch, bool, tree->vertex_count);
    is_free[0] = true;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        is_free[v] = tree->cost[v] == 0 && is_free[tree->parent[v]];
    }
    return is_free;
}

static bool are_twins(const cs_tree *tree, int32_t a, int32_t b) {
    const cs_lists *const groups = &tree->groups;
    return tree->requirement[a] == tree->requirement[b] &&
           cs_list_size(groups, a) == cs_list_size(groups, b) &&
           memcmp(groups->items + groups->start[a], groups->items + groups->start[b],
                  (size_t)cs_list_size(groups, a) * sizeof *groups->items) == 0;
}

/* The groups that constrain the LP, ascending. Sorting by a hash brings twins together. */
static cs_indices binding_groups(cs_arena *scratch, const cs_tree *tree) {
    const bool *const is_free = free_vertices(scratch, tree);
    CS_VECTOR(cs_keyed) hashed = {0};
    for (int32_t g = 0; g < tree->groups.count; g++) {
        uint64_t hash = (uint64_t)tree->requirement[g];
        int32_t free_members = 0;
        for (int32_t i = tree->groups.start[g]; i < tree->groups.start[g + 1]; i++) {
            hash = (hash + (uint64_t)tree->groups.items[i]) * UINT64_C(0x9e3779b97f4a7c15);
            free_members += is_free[tree->groups.items[i]];
        }
        if (free_members < tree->requirement[g]) {
            CS_PUSH(scratch, hashed, (cs_keyed){(double)hash, g});
        }
    }
    cs_sort_keyed(hashed.items, hashed.count);
    cs_indices binding = {0};
    for (int32_t i = 0; i < hashed.count; i++) {
        if (i == 0 || !are_twins(tree, hashed.items[i - 1].index, hashed.items[i].index)) {
            CS_PUSH(scratch, binding, hashed.items[i].index);
        }
    }
    cs_sort_indices(binding.items, binding.count);
    return binding;
}

/* Per vertex: 0 without a member below it, 1 if all its flow goes on to one child, else more. */
static int32_t *count_outlets(cs_arena *scratch, const cs_tree *tree, cs_indices binding) {
    int32_t *const outlets = CS_NEW(scratch, int32_t, tree->vertex_count);
    for (int32_t b = 0; b < binding.count; b++) {
        const int32_t g = binding.items[b];
        for (int32_t i = tree->groups.start[g]; i < tree->groups.start[g + 1]; i++) {
            outlets[tree->groups.items[i]] = 2;
        }
    }
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        outlets[tree->parent[v]] += outlets[v] > 0;
    }
    return outlets;
}

/* A free edge loses nothing by taking its parent's x, nor does an edge that feeds one child only by
 * taking that child's. Contracting an edge keeps the preorder. */
static void contract(cs_arena *arena, const cs_tree *tree, const int32_t *outlets, cs_core *core) {
    int32_t *const parent = CS_NEW(arena, int32_t, tree->vertex_count);
    double *const cost = CS_NEW(arena, double, tree->vertex_count);
    bool *const forked = CS_NEW(arena, bool, tree->vertex_count);
    int32_t count = 1;
    parent[0] = CS_NONE;
    forked[0] = true;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        const bool useless = outlets[v] == 0 && tree->cost[v] > 0;
        int32_t image = useless ? CS_NONE : core->image[tree->parent[v]];
        if (image != CS_NONE) {
            if (tree->cost[v] > 0 && forked[image]) {
                parent[count] = image;
                image = count++;
            }
            cost[image] += tree->cost[v];
            forked[image] = forked[image] || outlets[v] > 1;
        }
        core->image[v] = image;
    }
    int32_t *const size = cs_filled(arena, count, 1);
    for (int32_t v = count - 1; v > 0; v--) {
        size[parent[v]] += size[v];
    }
    core->tree = (cs_tree){.vertex_count = count, .parent = parent, .size = size, .cost = cost};
}

static void move_groups(cs_arena *arena, cs_arena *scratch, const cs_tree *tree, cs_indices binding,
                        cs_core *core) {
    cs_lists moved = {binding.count, CS_NEW(scratch, int32_t, binding.count + 1),
                      CS_NEW(scratch, int32_t, cs_lists_total(&tree->groups))};
    core->tree.requirement = CS_NEW(arena, int32_t, binding.count);
    for (int32_t b = 0, count = 0; b < binding.count; b++) {
        const int32_t g = binding.items[b];
        for (int32_t i = tree->groups.start[g]; i < tree->groups.start[g + 1]; i++) {
            moved.items[count++] = core->image[tree->groups.items[i]];
        }
        moved.start[b + 1] = count;
        core->tree.requirement[b] = tree->requirement[g];
    }
    /* Transposing twice sorts each list. */
    const cs_lists groups_of = cs_lists_transpose(scratch, &moved, core->tree.vertex_count);
    core->tree.groups = cs_lists_transpose(arena, &groups_of, binding.count);
}

cs_core cs_core_of(cs_arena *arena, const cs_tree *tree) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_core core = {.image = CS_NEW(arena, int32_t, tree->vertex_count)};
    const cs_indices binding = binding_groups(scratch, tree);
    contract(arena, tree, count_outlets(scratch, tree, binding), &core);
    move_groups(arena, scratch, tree, binding, &core);
    cs_arena_free(scratch);
    return core;
}
