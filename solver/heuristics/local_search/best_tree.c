#include "heuristics/local_search/search_state.h"

cs_best_tree cs_best_tree_new(cs_arena *arena, cs_forest *forest, cs_subtree tree) {
    cs_best_tree best = {
        .cost = tree.cost,
        .vertex = tree.vertex,
        .edges = cs_index_set_new(arena, forest->problem->edge_count),
        .differing = cs_index_set_new(arena, forest->problem->edge_count),
    };
    for (int32_t i = 0; i < tree.edge_count; i++) {
        cs_toggle(&best.edges, tree.edges[i]);
    }
    cs_forest_load(forest, tree);
    return best;
}

bool cs_commit_move(cs_best_tree *best, cs_forest *forest) {
    for (int32_t i = 0; i < forest->journal.count; i++) {
        if (forest->journal.items[i] >= 0) {
            cs_toggle(&best->differing, forest->journal.items[i]);
        }
    }
    cs_forest_commit(forest);
    if (forest->short_groups > 0 || cs_forest_cost(forest) >= best->cost) {
        return false;
    }
    for (int32_t i = 0; i < best->differing.count; i++) {
        cs_toggle(&best->edges, best->differing.items[i]);
    }
    cs_empty(&best->differing);
    best->cost = cs_forest_cost(forest);
    best->vertex = forest->vertices.items[0];
    return true;
}

void cs_restore_best(cs_best_tree *best, cs_forest *forest) {
    cs_forest_load(forest, cs_best_subtree(best));
    cs_empty(&best->differing);
}

cs_subtree cs_best_subtree(const cs_best_tree *best) {
    return (cs_subtree){best->vertex, best->edges.count, best->edges.items, best->cost};
}
