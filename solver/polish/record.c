#include "polish/record.h"

#include <math.h>

cs_record cs_record_new(cs_arena *arena, cs_forest *forest, cs_subtree tree) {
    cs_record record = {
        .cost = HUGE_VAL,
        .edges = cs_index_set_new(arena, forest->problem->edge_count),
        .differing = cs_index_set_new(arena, forest->problem->edge_count),
    };
    cs_record_load(&record, forest, tree);
    return record;
}

static void toggle_each(cs_index_set *set, const cs_index_set *items) {
    for (int32_t i = 0; i < items->count; i++) {
        cs_toggle(set, items->items[i]);
    }
}

bool cs_record_commit(cs_record *record, cs_forest *forest) {
    for (int32_t i = 0; i < forest->journal.count; i++) {
        if (forest->journal.items[i] >= 0) {
            cs_toggle(&record->differing, forest->journal.items[i]);
        }
    }
    cs_forest_commit(forest);
    if (forest->unmet.count > 0 || cs_forest_cost(forest) >= record->cost) {
        return false;
    }
    toggle_each(&record->edges, &record->differing);
    cs_empty(&record->differing);
    record->cost = cs_forest_cost(forest);
    record->vertex = forest->vertices.items[0];
    return true;
}

bool cs_record_load(cs_record *record, cs_forest *forest, cs_subtree tree) {
    toggle_each(&record->differing, &forest->edges);
    cs_forest_load(forest, tree);
    toggle_each(&record->differing, &forest->edges);
    return cs_record_commit(record, forest);
}

cs_subtree cs_record_tree(const cs_record *record) {
    return (cs_subtree){record->vertex, record->edges.count, record->edges.items, record->cost};
}
