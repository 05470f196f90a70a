#include "heuristics/local_search/record.h"

cs_record cs_record_new(cs_arena *arena, cs_forest *forest, cs_subtree tree) {
    cs_record record = {
        .cost = tree.cost,
        .vertex = tree.vertex,
        .edges = cs_index_set_new(arena, forest->problem->edge_count),
        .differing = cs_index_set_new(arena, forest->problem->edge_count),
    };
    for (int32_t i = 0; i < tree.edge_count; i++) {
        cs_toggle(&record.edges, tree.edges[i]);
    }
    cs_forest_load(forest, tree);
    return record;
}

bool cs_record_commit(cs_record *record, cs_forest *forest) {
    for (int32_t i = 0; i < forest->journal.count; i++) {
        if (forest->journal.items[i] >= 0) {
            cs_toggle(&record->differing, forest->journal.items[i]);
        }
    }
    cs_forest_commit(forest);
    if (forest->short_groups > 0 || cs_forest_cost(forest) >= record->cost) {
        return false;
    }
    for (int32_t i = 0; i < record->differing.count; i++) {
        cs_toggle(&record->edges, record->differing.items[i]);
    }
    cs_empty(&record->differing);
    record->cost = cs_forest_cost(forest);
    record->vertex = forest->vertices.items[0];
    return true;
}

void cs_record_restore(cs_record *record, cs_forest *forest) {
    cs_forest_load(forest, cs_record_tree(record));
    cs_empty(&record->differing);
}

cs_subtree cs_record_tree(const cs_record *record) {
    return (cs_subtree){record->vertex, record->edges.count, record->edges.items, record->cost};
}
