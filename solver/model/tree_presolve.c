#include "model/tree_presolve.h"

cs_forced cs_pay_forced_edges(cs_arena *arena, const cs_tree *tree) {
    const cs_lists *const groups = &tree->groups;
    bool *const forced = CS_NEW(arena, bool, tree->vertex_count);
    for (int32_t g = 0; g < groups->count; g++) {
        if (tree->requirement[g] == cs_list_size(groups, g)) {
            for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
                forced[groups->items[i]] = true;
            }
        }
    }
    cs_tree rest = *tree;
    long double paid = 0;
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        if (forced[v]) {
            if (rest.cost == tree->cost) {
                rest.cost = CS_COPY(arena, double, tree->cost, tree->vertex_count);
            }
            paid += (long double)tree->cost[v];
            rest.cost[v] = 0;
            forced[tree->parent[v]] = true;
        }
    }
    return (cs_forced){rest, (double)paid};
}

/* Per vertex: whether the root reaches it at no cost. */
static bool *free_vertices(cs_arena *scratch, const cs_tree *tree) {
    bool *const is_free = CS_NEW(scratch, bool, tree->vertex_count);
    is_free[0] = true;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        is_free[v] = tree->cost[v] == 0 && is_free[tree->parent[v]];
    }
    return is_free;
}

/* Keeps the groups that the free vertices do not meet, each once. */
static cs_tree with_binding_groups(cs_arena *scratch, const cs_tree *tree, int32_t *original) {
    const cs_lists *const groups = &tree->groups;
    const bool *const is_free = free_vertices(scratch, tree);
    const int32_t *const first = cs_lists_first_equal(scratch, groups, tree->requirement);
    cs_tree kept = *tree;
    kept.groups = (cs_lists){0, CS_NEW(scratch, int32_t, groups->count + 1),
                             CS_NEW(scratch, int32_t, cs_lists_total(groups))};
    kept.requirement = CS_NEW(scratch, int32_t, groups->count);
    for (int32_t g = 0; g < groups->count; g++) {
        int32_t end = cs_lists_total(&kept.groups);
        int32_t free_members = 0;
        for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
            kept.groups.items[end++] = groups->items[i];
            free_members += is_free[groups->items[i]];
        }
        if (first[g] == g && free_members < tree->requirement[g]) {
            original[kept.groups.count] = g;
            kept.requirement[kept.groups.count] = tree->requirement[g];
            kept.groups.start[++kept.groups.count] = end;
        }
    }
    return kept;
}

/* Per vertex: 0 without a member below it, 1 if all its flow goes on to one child, else more. */
static int32_t *count_outlets(cs_arena *scratch, const cs_tree *tree) {
    int32_t *const outlets = CS_NEW(scratch, int32_t, tree->vertex_count);
    for (int32_t i = 0; i < cs_lists_total(&tree->groups); i++) {
        outlets[tree->groups.items[i]] = 2;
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

cs_core cs_core_of(cs_arena *arena, const cs_tree *tree) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_core core = {.image = CS_NEW(arena, int32_t, tree->vertex_count),
                    .group = CS_NEW(arena, int32_t, tree->groups.count)};
    const cs_tree binding = with_binding_groups(scratch, tree, core.group);
    contract(arena, tree, count_outlets(scratch, &binding), &core);
    core.tree.groups = cs_lists_renamed(arena, &binding.groups, core.image, core.tree.vertex_count);
    core.tree.requirement = CS_COPY(arena, int32_t, binding.requirement, binding.groups.count);
    cs_arena_free(scratch);
    return core;
}
