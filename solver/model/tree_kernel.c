#include "model/tree_kernel.h"

#include "model/tree_presolve.h"

#include <string.h>

/* The tree's vertices gathered in parts. A parent comes before its children. */
typedef struct partition {
    int32_t count;
    int32_t *parent; /* CS_NONE also for a part that was moved into a bundle */
    double *cost;
    int32_t *owner; /* per vertex of the core */
} partition;

/* Per leaf, its parent, cost and memberships as one list; other vertices get an empty one. */
static cs_lists describe_leaves(cs_arena *arena, const cs_tree *core) {
    enum { COST_WORDS = sizeof(double) / sizeof(int32_t) };
    const int32_t n = core->vertex_count;
    const cs_lists groups_of = cs_lists_transpose(arena, &core->groups, n);
    const cs_lists leaves = {
        n, CS_NEW(arena, int32_t, n + 1),
        CS_NEW(arena, int32_t, (1 + COST_WORDS) * (int64_t)n + cs_lists_total(&groups_of))};
    for (int32_t p = 1, end = 0; p < n; leaves.start[++p] = end) {
        if (core->size[p] == 1) {
            leaves.items[end++] = core->parent[p];
            memcpy(leaves.items + end, &core->cost[p], sizeof(double));
            end += COST_WORDS;
            for (int32_t i = groups_of.start[p]; i < groups_of.start[p + 1]; i++) {
                leaves.items[end++] = groups_of.items[i];
            }
        }
    }
    return leaves;
}

/* Counting from 1, the twins numbered by a power of two each start a bundle. */
static partition bundle_twins(cs_arena *arena, const cs_tree *core, bool with_bundles) {
    const int32_t n = core->vertex_count;
    const cs_lists leaves = describe_leaves(arena, core);
    const int32_t *const first = cs_lists_first_equal(arena, &leaves, NULL);
    const partition parts = {n, CS_COPY(arena, int32_t, core->parent, n),
                             CS_COPY(arena, double, core->cost, n), CS_NEW(arena, int32_t, n)};
    int32_t *const twins = CS_NEW(arena, int32_t, n);
    int32_t *const latest = CS_NEW(arena, int32_t, n);
    for (int32_t v = 1; v < n; v++) {
        const int32_t number = ++twins[first[v]];
        if (!with_bundles || (number & (number - 1)) == 0) {
            latest[first[v]] = v;
        } else {
            parts.cost[latest[first[v]]] += parts.cost[v];
            parts.parent[v] = CS_NONE;
        }
        parts.owner[v] = latest[first[v]];
    }
    return parts;
}

/* Numbers the parts in preorder, and makes their owners the new numbers. */
static cs_kernel arrange(cs_arena *arena, cs_arena *scratch, const partition *parts) {
    int32_t *const size = cs_filled(scratch, parts->count, 1);
    int32_t *const largest = cs_filled(scratch, parts->count, CS_NONE);
    for (int32_t p = parts->count - 1; p > 0; p--) {
        const int32_t above = parts->parent[p];
        if (above != CS_NONE) {
            size[above] += size[p];
            if (largest[above] == CS_NONE || size[p] > size[largest[above]]) {
                largest[above] = p;
            }
        }
    }
    const cs_kernel kernel = {.vertex_count = size[0],
                              .parent = cs_filled(arena, size[0], CS_NONE),
                              .size = cs_filled(arena, size[0], size[0]),
                              .cost = CS_NEW(arena, double, size[0])};
    int32_t *const place = CS_NEW(scratch, int32_t, parts->count);
    int32_t *const filled = cs_filled(scratch, parts->count, 1);
    for (int32_t p = 1; p < parts->count; p++) {
        const int32_t above = parts->parent[p];
        if (above != CS_NONE) {
            const bool last = largest[above] == p;
            place[p] = place[above] + (last ? size[above] - size[p] : filled[above]);
            filled[above] += last ? 0 : size[p];
            kernel.parent[place[p]] = place[above];
            kernel.size[place[p]] = size[p];
            kernel.cost[place[p]] = parts->cost[p];
        }
    }
    for (int32_t v = 0; v < parts->count; v++) {
        parts->owner[v] = place[parts->owner[v]];
    }
    return kernel;
}

/* Of equal groups, the first takes the largest requirement and the others get 0. `source` gets the
 * group that each requirement is from. */
static int32_t *merged_requirements(cs_arena *arena, const cs_tree *tree, const cs_lists *groups,
                                    int32_t *source) {
    const int32_t *const first = cs_lists_first_equal(arena, groups, NULL);
    int32_t *const requirement = CS_NEW(arena, int32_t, groups->count);
    for (int32_t g = 0; g < groups->count; g++) {
        if (tree->requirement[g] > requirement[first[g]]) {
            requirement[first[g]] = tree->requirement[g];
            source[first[g]] = g;
        }
    }
    return requirement;
}

static void weigh_groups(cs_arena *arena, cs_arena *scratch, const cs_core *whole,
                         const int32_t *owner, cs_kernel *kernel) {
    const cs_tree *const core = &whole->tree;
    kernel->tree_group = CS_NEW(arena, int32_t, core->groups.count);
    const cs_lists repeated = cs_lists_renamed(scratch, &core->groups, owner, kernel->vertex_count);
    int32_t *const source = CS_NEW(scratch, int32_t, repeated.count);
    int32_t *const requirement = merged_requirements(scratch, core, &repeated, source);
    cs_lists *const groups = &kernel->groups;
    groups->start = CS_NEW(arena, int32_t, repeated.count + 1);
    groups->items = CS_NEW(arena, int32_t, cs_lists_total(&repeated));
    kernel->weight = CS_NEW(arena, int32_t, cs_lists_total(&repeated));
    kernel->requirement = CS_NEW(arena, int32_t, repeated.count);
    for (int32_t g = 0, end = 0; g < repeated.count; g++) {
        int32_t previous = 0;
        for (int32_t i = repeated.start[g]; requirement[g] > 0 && i < repeated.start[g + 1]; i++) {
            const int32_t v = repeated.items[i];
            if (v == 0) {
                requirement[g]--;
                continue;
            }
            end += v != previous;
            groups->items[end - 1] = previous = v;
            kernel->weight[end - 1]++;
        }
        if (requirement[g] > 0) {
            kernel->tree_group[groups->count] = whole->group[source[g]];
            kernel->requirement[groups->count++] = requirement[g];
            groups->start[groups->count] = end;
        }
    }
}

cs_kernel cs_kernel_of(cs_arena *arena, const cs_tree *tree, bool with_bundles) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_core core = cs_core_of(scratch, tree);
    const partition parts = bundle_twins(scratch, &core.tree, with_bundles);
    cs_kernel kernel = arrange(arena, scratch, &parts);
    weigh_groups(arena, scratch, &core, parts.owner, &kernel);
    kernel.owner = CS_NEW(arena, int32_t, tree->vertex_count);
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        kernel.owner[v] = core.image[v] == CS_NONE ? CS_NONE : parts.owner[core.image[v]];
    }
    cs_arena_free(scratch);
    return kernel;
}
