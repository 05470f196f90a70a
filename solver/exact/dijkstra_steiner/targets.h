/* Where every group needs one member, the groups and the root are the targets of a tree. */
#ifndef CS_EXACT_DIJKSTRA_STEINER_TARGETS_H
#define CS_EXACT_DIJKSTRA_STEINER_TARGETS_H

#include "base/arena.h"

enum { CS_TARGETS_PER_WORD = 64, CS_MOST_TARGETS = 2 * CS_TARGETS_PER_WORD };

typedef struct cs_targets {
    uint64_t low, high;
} cs_targets;

static inline cs_targets cs_one_target(int32_t t) {
    const uint64_t bit = UINT64_C(1) << (t % CS_TARGETS_PER_WORD);
    return t < CS_TARGETS_PER_WORD ? (cs_targets){bit, 0} : (cs_targets){0, bit};
}

static inline cs_targets cs_either(cs_targets a, cs_targets b) {
    return (cs_targets){a.low | b.low, a.high | b.high};
}

static inline cs_targets cs_without(cs_targets a, cs_targets b) {
    return (cs_targets){a.low & ~b.low, a.high & ~b.high};
}

static inline bool cs_overlap(cs_targets a, cs_targets b) {
    return ((a.low & b.low) | (a.high & b.high)) != 0;
}

static inline bool cs_same_targets(cs_targets a, cs_targets b) {
    return a.low == b.low && a.high == b.high;
}

static inline bool cs_no_targets(cs_targets a) {
    return (a.low | a.high) == 0;
}

/* Removes the first target of a set that has one. */
static inline int32_t cs_take_target(cs_targets *set) {
    uint64_t *const word = set->low != 0 ? &set->low : &set->high;
    const int32_t t = __builtin_ctzll(*word) + (set->low != 0 ? 0 : CS_TARGETS_PER_WORD);
    *word &= *word - 1;
    return t;
}

typedef struct cs_set_value {
    cs_targets set;
    int32_t value;
} cs_set_value;

/* A hash table from sets of targets to indices, which keeps the order of insertion. */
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
