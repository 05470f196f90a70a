#include "io/names.h"

#include "base/error.h"
#include "io/values.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <uninorm.h>

enum { FIRST_SLOT_COUNT = 64, POOL_BYTES = 1 << 12 };

/* Open addressing, at most half full. */
struct cs_name_slot {
    const char *name; /* also in the list, but reaching it there would miss the cache once more */
    uint32_t hash;
    int32_t number; /* 1 + the index; 0 in a free slot */
};

/* A secret key, from 2^29 to 2^30 - 1, so that no file can hold names that are sure to collide.
 * Results do not depend on it: names are indexed in the order they came. */
static uint32_t new_hash_key(void) {
    uint32_t bits = 0;
    if (getentropy(&bits, sizeof bits) != 0) {
        bits = (uint32_t)(uintptr_t)&bits;
    }
    return (UINT32_C(1) << 29) | (bits >> 3);
}

/* The name as a polynomial at `key`, modulo the prime 2^31 - 1, and then mixed. Two names of n
 * bytes agree for fewer than n keys. */
uint32_t cs_name_hash(uint32_t key, const char *name, bool any_case) {
    const uint64_t golden_ratio = UINT64_C(0x9E3779B97F4A7C15);
    uint64_t hash = 0;
    for (; *name != '\0'; name++) {
        hash = hash * key + (unsigned char)(any_case ? cs_lower(*name) : *name);
        hash = (hash & INT32_MAX) + (hash >> 31);
    }
    hash *= golden_ratio;
    return (uint32_t)(((hash ^ (hash >> 32)) * golden_ratio) >> 32);
}

static uint32_t hash_of(const cs_names *names, const char *name) {
    return cs_name_hash(names->key, name, names->any_case);
}

static struct cs_name_slot *slot_of(const cs_names *names, const char *name, uint32_t hash) {
    for (uint32_t i = hash;; i++) {
        struct cs_name_slot *const slot = &names->slots[i & (names->slot_count - 1)];
        if (slot->number == 0) {
            return slot;
        }
        if (slot->hash == hash &&
            (names->any_case ? cs_same_word(slot->name, name) : strcmp(slot->name, name) == 0)) {
            return slot;
        }
    }
}

static void grow(cs_names *names) {
    const uint32_t count = names->slot_count == 0 ? FIRST_SLOT_COUNT : 2 * names->slot_count;
    struct cs_name_slot *const slots =
        CS_NEW(cs_arena_new(names->scratch), struct cs_name_slot, count);
    for (uint32_t old = 0; old < names->slot_count; old++) {
        if (names->slots[old].number != 0) {
            uint32_t i = names->slots[old].hash;
            while (slots[i & (count - 1)].number != 0) {
                i++;
            }
            slots[i & (count - 1)] = names->slots[old];
        }
    }
    cs_arena_free(cs_arena_of(names->slots));
    names->slots = slots;
    names->slot_count = count;
}

static const char *keep(cs_names *names, const char *name) {
    const size_t size = strlen(name) + 1;
    if (size > names->pool_room) {
        names->pool_room = size + POOL_BYTES;
        names->pool = CS_NEW(names->arena, char, (int64_t)names->pool_room);
    }
    const char *const copy = memcpy(names->pool, name, size);
    names->pool += size;
    names->pool_room -= size;
    return copy;
}

int32_t cs_names_find(const cs_names *names, const char *name) {
    return names->slots == NULL ? CS_NONE : slot_of(names, name, hash_of(names, name))->number - 1;
}

void cs_names_prefetch(const cs_names *names, const char *name) {
    if (names->slots != NULL) {
        __builtin_prefetch(&names->slots[hash_of(names, name) & (names->slot_count - 1)]);
    }
}

int32_t cs_names_add(cs_names *names, const char *name) {
    if (names->slot_count == 0) {
        names->key = new_hash_key();
    }
    if (2 * (uint32_t)names->list.count >= names->slot_count) {
        grow(names);
    }
    const uint32_t hash = hash_of(names, name);
    struct cs_name_slot *const slot = slot_of(names, name, hash);
    if (slot->number == 0) {
        const char *const kept = keep(names, name);
        CS_PUSH(names->arena, names->list, kept);
        *slot = (struct cs_name_slot){kept, hash, names->list.count};
    }
    return slot->number - 1;
}

struct cs_vertex_finder {
    cs_arena *arena;
    const cs_instance *instance;
    cs_names exact, normalised;   /* the second is filled when a name is first missed */
    cs_indices normalised_vertex; /* CS_NONE where several vertices share a normalised name */
};

cs_vertex_finder *cs_vertex_finder_new(cs_arena *arena, const cs_instance *instance) {
    cs_vertex_finder *const finder = CS_NEW(arena, cs_vertex_finder, 1);
    *finder =
        (cs_vertex_finder){.arena = arena,
                           .instance = instance,
                           .exact = {.arena = arena, .scratch = arena},
                           .normalised = {.arena = arena, .scratch = arena, .any_case = true}};
    for (int32_t v = 0; instance->vertex_names != NULL && v < instance->vertex_count; v++) {
        cs_names_add(&finder->exact, instance->vertex_names[v]);
    }
    return finder;
}

const char *cs_composed_name(cs_arena *arena, const char *name) {
    /* Nothing below U+0300, whose first byte this is, changes. */
    const uint8_t *rest = (const uint8_t *)name;
    while (*rest != 0 && *rest < 0xCC) {
        rest++;
    }
    if (*rest == 0) {
        return name;
    }
    size_t size = 0;
    char *const composed =
        (char *)u8_normalize(UNINORM_NFC, (const uint8_t *)name, strlen(name) + 1, NULL, &size);
    if (composed == NULL) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory");
    }
    if (strcmp(composed, name) == 0) {
        free(composed);
        return name;
    }
    cs_defer(arena, free, composed);
    return composed;
}

const char *cs_normalised_name(cs_arena *arena, const char *name, cs_number_text *buffer) {
    int64_t number = 0;
    if (!cs_parse_whole(name, &number)) {
        return cs_composed_name(arena, name);
    }
    snprintf(buffer->text, sizeof buffer->text, "%" PRId64, number);
    return buffer->text;
}

static int32_t find_normalised(cs_vertex_finder *finder, const char *name) {
    cs_number_text buffer;
    if (finder->normalised_vertex.count == 0) {
        for (int32_t v = 0; v < finder->instance->vertex_count; v++) {
            const int32_t index = cs_names_add(
                &finder->normalised,
                cs_normalised_name(finder->arena, finder->instance->vertex_names[v], &buffer));
            if (index < finder->normalised_vertex.count) {
                finder->normalised_vertex.items[index] = CS_NONE;
            } else {
                CS_PUSH(finder->arena, finder->normalised_vertex, v);
            }
        }
    }
    const int32_t index =
        cs_names_find(&finder->normalised, cs_normalised_name(finder->arena, name, &buffer));
    return index == CS_NONE ? CS_NONE : finder->normalised_vertex.items[index];
}

int32_t cs_find_vertex(cs_vertex_finder *finder, const char *name) {
    const cs_instance *const instance = finder->instance;
    if (instance->vertex_names != NULL) {
        const int32_t vertex = cs_names_find(&finder->exact, name);
        return vertex != CS_NONE ? vertex : find_normalised(finder, name);
    }
    int64_t number = 0;
    const bool known = cs_parse_whole(name, &number) && number >= instance->first_vertex &&
                       number - instance->first_vertex < instance->vertex_count;
    return known ? (int32_t)(number - instance->first_vertex) : CS_NONE;
}

static bool count_from(const char *const *names, int32_t count, int32_t first) {
    for (int32_t i = 0; i < count; i++) {
        if (strcmp(names[i], cs_format_number(first + i).text) != 0) {
            return false;
        }
    }
    return true;
}

void cs_drop_counting_names(cs_instance *instance) {
    for (int32_t first = 0; first <= 1 && instance->vertex_names != NULL; first++) {
        if (count_from(instance->vertex_names, instance->vertex_count, first)) {
            instance->vertex_names = NULL;
            instance->first_vertex = first;
        }
    }
    if (instance->group_names != NULL &&
        count_from(instance->group_names, instance->groups.count, 1)) {
        instance->group_names = NULL;
    }
}
