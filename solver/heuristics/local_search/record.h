/* The best tree so far. It follows the forest's changes, so a small gain on a large tree does not
 * cost a copy. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_RECORD_H
#define CS_HEURISTICS_LOCAL_SEARCH_RECORD_H

#include "heuristics/local_search/forest.h"

typedef struct cs_record {
    double cost;
    int32_t vertex;
    cs_index_set edges;
    cs_index_set differing; /* edges in either this tree or the committed forest, but not both */
} cs_record;

/* Loads the tree into the forest, and records it. */
cs_record cs_record_new(cs_arena *arena, cs_forest *forest, cs_subtree tree);

/* Commits the forest, which is in one piece. True if it is the new best. */
bool cs_record_commit(cs_record *record, cs_forest *forest);

/* Loads the best tree into a forest that has been committed. */
void cs_record_restore(cs_record *record, cs_forest *forest);

/* Valid until the next new best. */
cs_subtree cs_record_tree(const cs_record *record);

#endif
