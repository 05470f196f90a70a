/* Finding vertices and groups by the names that a file gives them. */
#ifndef CS_IO_NAMES_H
#define CS_IO_NAMES_H

#include "base/number.h"
#include "model/instance.h"

/* Distinct names, indexed in the order they came. Set the two arenas and zero the rest. */
typedef struct cs_names {
    cs_arena *arena;   /* for `list` and the text of its names */
    cs_arena *scratch; /* for the rest */
    bool any_case;
    CS_VECTOR(const char *) list;
    struct cs_name_slot *slots;
    uint32_t slot_count, key;
    char *pool;
    size_t pool_room;
} cs_names;

static inline cs_names cs_names_in(cs_arena *arena) {
    return (cs_names){.arena = arena, .scratch = arena};
}

uint32_t cs_name_hash(uint32_t key, const char *name, bool any_case);

/* The name's index, or CS_NONE. */
int32_t cs_names_find(const cs_names *names, const char *name);

/* Starts to fetch the name's place from memory, so that other work hides the wait. */
void cs_names_prefetch(const cs_names *names, const char *name);

/* The name's index; a new name is copied and gets the next one. */
int32_t cs_names_add(cs_names *names, const char *name);

/* The name in Unicode's NFC: itself, unless that differs. */
const char *cs_composed_name(cs_arena *arena, const char *name);

/* "7" for 07 and 7.0; any other name in NFC. */
const char *cs_normalised_name(cs_arena *arena, const char *name, cs_number_text *buffer);

typedef struct cs_vertex_finder cs_vertex_finder;

cs_vertex_finder *cs_vertex_finder_new(cs_arena *arena, const cs_instance *instance);

/* The vertex of that name; else the only one whose name differs just by letter case, by
 * Unicode normalisation, or by being written 7, 07 or 7.0; else CS_NONE. */
int32_t cs_find_vertex(cs_vertex_finder *finder, const char *name);

/* Drops names that only count upwards, so that an instance has one form however it was read. */
void cs_drop_counting_names(cs_instance *instance);

#endif
