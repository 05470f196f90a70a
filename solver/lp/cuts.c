#include "lp/cuts.h"

#include "model/virtual_tree.h"

struct cs_separator {
    const cs_tree *core;
    cs_virtual_tree *spans; /* per group */
    double *most;           /* per node: the flow that its members and children can take */
    bool *hidden;           /* per node: whether the cut has it or one of its ancestors */
    cs_term *terms;
};

/* Constraint (2) follows from monotonicity at a vertex with no more than r members below it. Its
 * children then move to the next vertex up, and it stays only if it has members of its own. */
static cs_virtual_tree without_idle_caps(cs_arena *arena, cs_virtual_tree span, int32_t requirement,
                                         int32_t *below, int32_t *renamed) {
    cs_virtual_node *const nodes = span.items;
    const int32_t root = span.count - 1;
    for (int32_t i = 0; i <= root; i++) {
        below[i] = nodes[i].members;
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < root; i++) {
        below[nodes[i].parent] += below[i];
        renamed[i] = below[i] > requirement || nodes[i].members > 0 ? kept++ : CS_NONE;
    }
    cs_virtual_node *const short_nodes = CS_NEW(arena, cs_virtual_node, kept + 1);
    short_nodes[kept] = nodes[root];
    renamed[root] = kept;
    for (int32_t i = root - 1; i >= 0; i--) {
        const int32_t cap = renamed[nodes[i].parent];
        if (renamed[i] != CS_NONE) {
            short_nodes[renamed[i]] = (cs_virtual_node){nodes[i].vertex, cap, nodes[i].members};
        }
        renamed[i] = below[i] > requirement ? renamed[i] : cap;
    }
    return (cs_virtual_tree){short_nodes, kept + 1, kept + 1};
}

cs_separator *cs_separator_new(cs_arena *arena, const cs_tree *core) {
    const int32_t n = core->vertex_count;
    const cs_lists *const groups = &core->groups;
    cs_separator *const separator = CS_NEW(arena, cs_separator, 1);
    *separator =
        (cs_separator){core, CS_NEW(arena, cs_virtual_tree, groups->count),
                       CS_NEW(arena, double, n), CS_NEW(arena, bool, n), CS_NEW(arena, cs_term, n)};
    cs_arena *const scratch = cs_arena_new(arena);
    int32_t *const below = CS_NEW(scratch, int32_t, n);
    int32_t *const renamed = CS_NEW(scratch, int32_t, n);
    cs_virtual_tree span = {0};
    for (int32_t g = 0; g < groups->count; g++) {
        cs_virtual_tree_of(scratch, core, groups->items + groups->start[g], cs_list_size(groups, g),
                           &span);
        separator->spans[g] = without_idle_caps(arena, span, core->requirement[g], below, renamed);
    }
    cs_arena_free(scratch);
    return separator;
}

static double most_flow(cs_virtual_tree span, double requirement, const double *x, double *most) {
    const int32_t root = span.count - 1;
    for (int32_t i = 0; i <= root; i++) {
        most[i] = span.items[i].members * x[span.items[i].vertex];
    }
    for (int32_t i = 0; i < root; i++) {
        const double cap = requirement * x[span.items[i].vertex];
        most[span.items[i].parent] += most[i] < cap ? most[i] : cap;
    }
    return most[root];
}

const cs_term *cs_find_cut(cs_separator *separator, int32_t group, const double *x,
                           double tolerance, cs_row *cut) {
    const cs_virtual_tree span = separator->spans[group];
    const int32_t requirement = separator->core->requirement[group];
    if (most_flow(span, requirement, x, separator->most) >= requirement * (1 - tolerance)) {
        return NULL;
    }
    const int32_t root = span.count - 1;
    int32_t count = 0;
    separator->hidden[root] = false;
    for (int32_t i = root - 1; i >= 0; i--) {
        const cs_virtual_node node = span.items[i];
        const bool hidden = separator->hidden[node.parent];
        const bool capped =
            (separator->most[i] > requirement * x[node.vertex]) | (node.members >= requirement);
        separator->terms[count] = (cs_term){node.vertex, capped ? requirement : node.members};
        count += (!hidden) & (capped | (node.members > 0));
        separator->hidden[i] = hidden | capped;
    }
    *cut = (cs_row){0, count, requirement - span.items[root].members, CS_AT_LEAST};
    return separator->terms;
}
