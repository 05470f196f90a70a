#include "presolve/tree_kernel.h"

#include <string.h>

/* The tree's vertices gathered in parts. A parent comes before its children. */
typedef struct partition {
    int32_t count;
    int32_t *parent; /* CS_NONE also for a part that was moved into a bundle */
    double *cost;
    int32_t *owner;
} partition;

static uint64_t hash_of(const cs_lists *lists, int32_t list) {
    uint64_t hash = 0;
    for (int32_t i = lists->start[list]; i < lists->start[list + 1]; i++) {
        hash = (hash + (uint32_t)lists->items[i] + 1) * UINT64_C(0x9e3779b97f4a7c15);
        hash ^= hash >> 29;
    }
    return hash;
}

static bool same_items(const cs_lists *lists, int32_t a, int32_t b) {
    const int32_t size = cs_list_size(lists, a);
    return size == cs_list_size(lists, b) &&
           memcmp(lists->items + lists->start[a], lists->items + lists->start[b],
                  (size_t)size * sizeof(int32_t)) == 0;
}

/* Per list, the first list with the same items. An empty list equals only itself. */
static int32_t *first_equal(cs_arena *arena, const cs_lists *lists) {
    const uint64_t slots = 2 * (uint64_t)lists->count + 1;
    int32_t *const table = cs_filled(arena, (int64_t)slots, CS_NONE);
    int32_t *const first = CS_NEW(arena, int32_t, lists->count);
    for (int32_t list = 0; list < lists->count; list++) {
        first[list] = list;
        if (cs_list_size(lists, list) > 0) {
            uint64_t slot = hash_of(lists, list) % slots;
            while (table[slot] != CS_NONE && !same_items(lists, table[slot], list)) {
                slot = (slot + 1) % slots;
            }
            table[slot] = table[slot] == CS_NONE ? list : table[slot];
            first[list] = table[slot];
        }
    }
    return first;
}

static partition contract(cs_arena *arena, const cs_tree *tree) {
    const int32_t n = tree->vertex_count;
    bool *const is_member = CS_NEW(arena, bool, n);
    int32_t *const branches = CS_NEW(arena, int32_t, n); /* children with a member below */
    for (int32_t i = 0; i < cs_lists_total(&tree->groups); i++) {
        is_member[tree->groups.items[i]] = true;
    }
    for (int32_t v = n - 1; v > 0; v--) {
        branches[tree->parent[v]] += is_member[v] || branches[v] > 0;
    }
    partition parts = {1, cs_filled(arena, n, CS_NONE), CS_NEW(arena, double, n),
                       cs_filled(arena, n, CS_NONE)};
    bool *const in_chain = CS_NEW(arena, bool, n); /* its part so far only leads further down */
    parts.owner[0] = 0;
    for (int32_t v = 1; v < n; v++) {
        if (!is_member[v] && branches[v] == 0) {
            continue;
        }
        const int32_t above = tree->parent[v];
        const bool starts_part = !in_chain[above] && tree->cost[v] > 0;
        parts.owner[v] = starts_part ? parts.count++ : parts.owner[above];
        if (starts_part) {
            parts.parent[parts.owner[v]] = parts.owner[above];
        }
        parts.cost[parts.owner[v]] += tree->cost[v];
        in_chain[v] = (starts_part || in_chain[above]) && !is_member[v] && branches[v] == 1;
    }
    return parts;
}

/* Per part, the group of each of its members, ascending. */
static cs_lists memberships(cs_arena *arena, const cs_tree *tree, const int32_t *owner,
                            int32_t part_count) {
    cs_lists groups = tree->groups;
    groups.items = CS_NEW(arena, int32_t, cs_lists_total(&groups));
    for (int32_t i = 0; i < cs_lists_total(&groups); i++) {
        groups.items[i] = owner[tree->groups.items[i]];
    }
    return cs_lists_transpose(arena, &groups, part_count);
}

/* Per leaf, its parent, cost and memberships as one list; other parts get an empty one. */
static cs_lists describe_leaves(cs_arena *arena, const cs_tree *tree, const partition *parts) {
    enum { COST_WORDS = sizeof(double) / sizeof(int32_t) };
    const cs_lists groups_of = memberships(arena, tree, parts->owner, parts->count);
    bool *const has_child = CS_NEW(arena, bool, parts->count);
    for (int32_t p = 1; p < parts->count; p++) {
        has_child[parts->parent[p]] = true;
    }
    const cs_lists leaves = {
        parts->count, CS_NEW(arena, int32_t, parts->count + 1),
        CS_NEW(arena, int32_t, (1 + COST_WORDS) * parts->count + cs_lists_total(&groups_of))};
    for (int32_t p = 1, end = 0; p < parts->count; leaves.start[++p] = end) {
        if (!has_child[p]) {
            leaves.items[end++] = parts->parent[p];
            memcpy(leaves.items + end, &parts->cost[p], sizeof(double));
            end += COST_WORDS;
            for (int32_t i = groups_of.start[p]; i < groups_of.start[p + 1]; i++) {
                leaves.items[end++] = groups_of.items[i];
            }
        }
    }
    return leaves;
}

/* Counting from 1, the twins numbered by a power of two each start a bundle. */
static void bundle_twins(cs_arena *arena, const cs_tree *tree, const partition *parts) {
    const cs_lists leaves = describe_leaves(arena, tree, parts);
    const int32_t *const first = first_equal(arena, &leaves);
    int32_t *const twins = CS_NEW(arena, int32_t, parts->count);
    int32_t *const latest = CS_NEW(arena, int32_t, parts->count);
    int32_t *const bundle = CS_NEW(arena, int32_t, parts->count);
    for (int32_t p = 1; p < parts->count; p++) {
        const int32_t number = ++twins[first[p]];
        if ((number & (number - 1)) == 0) {
            latest[first[p]] = p;
        } else {
            parts->cost[latest[first[p]]] += parts->cost[p];
            parts->parent[p] = CS_NONE;
        }
        bundle[p] = latest[first[p]];
    }
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        parts->owner[v] = parts->owner[v] == CS_NONE ? CS_NONE : bundle[parts->owner[v]];
    }
}

static cs_kernel arrange(cs_arena *arena, cs_arena *scratch, const partition *parts,
                         int32_t tree_size) {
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
                              .cost = CS_NEW(arena, double, size[0]),
                              .owner = CS_NEW(arena, int32_t, tree_size)};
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
    for (int32_t v = 0; v < tree_size; v++) {
        kernel.owner[v] = parts->owner[v] == CS_NONE ? CS_NONE : place[parts->owner[v]];
    }
    return kernel;
}

/* Of equal groups, the first takes the largest requirement and the others get 0. */
static int32_t *merged_requirements(cs_arena *arena, const cs_tree *tree, const cs_lists *groups) {
    const int32_t *const first = first_equal(arena, groups);
    int32_t *const requirement = CS_NEW(arena, int32_t, groups->count);
    for (int32_t g = 0; g < groups->count; g++) {
        if (tree->requirement[g] > requirement[first[g]]) {
            requirement[first[g]] = tree->requirement[g];
        }
    }
    return requirement;
}

static void weigh_groups(cs_arena *arena, cs_arena *scratch, const cs_tree *tree,
                         cs_kernel *kernel) {
    const cs_lists groups_of = memberships(scratch, tree, kernel->owner, kernel->vertex_count);
    const cs_lists repeated = cs_lists_transpose(scratch, &groups_of, tree->groups.count);
    int32_t *const requirement = merged_requirements(scratch, tree, &repeated);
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
            kernel->requirement[groups->count++] = requirement[g];
            groups->start[groups->count] = end;
        }
    }
}

cs_kernel cs_kernel_of(cs_arena *arena, const cs_tree *tree) {
    cs_arena *const scratch = cs_arena_new(arena);
    const partition parts = contract(scratch, tree);
    bundle_twins(scratch, tree, &parts);
    cs_kernel kernel = arrange(arena, scratch, &parts, tree->vertex_count);
    weigh_groups(arena, scratch, tree, &kernel);
    cs_arena_free(scratch);
    return kernel;
}
