/* A hash table from sets of targets to indices, which keeps the order of insertion. */
#ifndef CS_EXACT_DIJKSTRA_STEINER_SET_TABLE_H
#define CS_EXACT_DIJKSTRA_STEINER_SET_TABLE_H

#include "base/arena.h"
#include "exact/dijkstra_steiner/targets.h"

typedef struct cs_set_value {
    cs_targets set;
    int32_t value;
} cs_set_value;

typedef struct cs_set_table {
    cs_arena *arena;
    CS_VECTOR(cs_set_value) entries;
    int32_t *slots; /* 2^bits of them */
    int32_t bits;
} cs_set_table;

cs_set_table cs_set_table_new(cs_arena *arena);

/* CS_NONE if the set is not in the table. */
int32_t cs_set_lookup(const cs_set_table *table, cs_targets set);

/* The set's value, which starts as CS_NONE. The pointer lasts until the next call. */
int32_t *cs_set_entry(cs_set_table *table, cs_targets set);

#endif
