#include "lp/forced.h"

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
