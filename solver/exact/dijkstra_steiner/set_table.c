#include "exact/dijkstra_steiner/targets.h"

enum { FIRST_BITS = 6, HASH_BITS = 64 };

cs_set_table cs_set_table_new(cs_arena *arena) {
    return (cs_set_table){
        .arena = arena, .slots = cs_filled(arena, 1 << FIRST_BITS, CS_NONE), .bits = FIRST_BITS};
}

static int32_t *slot_of(const cs_set_table *table, cs_targets set) {
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t hash = (set.low + set.high * odd) * odd;
    hash = (hash ^ hash >> HASH_BITS / 2) * odd;
    uint64_t slot = hash >> (HASH_BITS - table->bits);
    while (table->slots[slot] != CS_NONE &&
           !cs_same_targets(table->entries.items[table->slots[slot]].set, set)) {
        slot = (slot + 1) & ((UINT64_C(1) << table->bits) - 1);
    }
    return &table->slots[slot];
}

int32_t cs_set_lookup(const cs_set_table *table, cs_targets set) {
    const int32_t entry = *slot_of(table, set);
    return entry == CS_NONE ? CS_NONE : table->entries.items[entry].value;
}

int32_t *cs_set_entry(cs_set_table *table, cs_targets set) {
    if (2 * table->entries.count >= 1 << table->bits) {
        table->slots = cs_filled(table->arena, INT64_C(1) << ++table->bits, CS_NONE);
        for (int32_t i = 0; i < table->entries.count; i++) {
            *slot_of(table, table->entries.items[i].set) = i;
        }
    }
    int32_t *const slot = slot_of(table, set);
    if (*slot == CS_NONE) {
        *slot = table->entries.count;
        CS_PUSH(table->arena, table->entries, (cs_set_value){set, CS_NONE});
    }
    return &table->entries.items[*slot].value;
}
