#include "store/hash.h"

#include "internal.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

cs_hash cs_hash_start(void) {
    return (cs_hash){UINT64_C(0xcbf29ce484222325)};
}

static void add_byte(cs_hash *hash, uint64_t byte) {
    hash->state = (hash->state ^ byte) * UINT64_C(0x100000001b3);
}

void cs_hash_bytes(cs_hash *hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        add_byte(hash, ((const unsigned char *)bytes)[i]);
    }
}

/* Seven bits at a time, lowest first, whatever the machine's byte order. */
void cs_hash_integer(cs_hash *hash, int64_t value) {
    uint64_t rest = (uint64_t)value;
    for (; rest > 0x7f; rest >>= 7) {
        add_byte(hash, 0x80 | (rest & 0x7f));
    }
    add_byte(hash, rest);
}

void cs_hash_text(cs_hash *hash, const char *text) {
    cs_hash_bytes(hash, text, strlen(text) + 1);
}

cs_key cs_hash_key(cs_hash hash) {
    cs_key key;
    snprintf(key.text, sizeof key.text, "%016" PRIx64, hash.state);
    return key;
}

uint64_t cs_hash_spread(cs_hash hash) {
    cs_random random = cs_random_seeded(hash.state, 0);
    const uint64_t high = cs_random_next(&random);
    return high << 32 | cs_random_next(&random);
}

uint64_t cs_key_spread(cs_key key) {
    return cs_hash_spread((cs_hash){strtoull(key.text, NULL, 16)});
}

cs_key cs_key_of(const char *const *texts) {
    cs_hash hash = cs_hash_start();
    for (; *texts != NULL; texts++) {
        cs_hash_text(&hash, *texts);
    }
    return cs_hash_key(hash);
}

static void add_vertex_names(cs_hash *hash, const cs_instance *instance) {
    cs_hash_integer(hash, instance->vertex_names == NULL ? instance->first_vertex : CS_NONE);
    for (int32_t v = 0; instance->vertex_names != NULL && v < instance->vertex_count; v++) {
        cs_hash_text(hash, instance->vertex_names[v]);
    }
}

cs_key cs_instance_hash(const cs_instance *instance) {
    cs_hash hash = cs_hash_start();
    cs_hash_integer(&hash, instance->vertex_count);
    cs_hash_integer(&hash, instance->edge_count);
    cs_hash_integer(&hash, instance->groups.count);
    cs_hash_integer(&hash, instance->root);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const double cost = instance->edges[e].cost + 0.0; /* turns -0 into 0 */
        int64_t bits = 0;
        memcpy(&bits, &cost, sizeof bits);
        cs_hash_integer(&hash, instance->edges[e].u);
        cs_hash_integer(&hash, instance->edges[e].v);
        cs_hash_integer(&hash, bits);
    }
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        cs_hash_integer(&hash, group.requirement);
        cs_hash_integer(&hash, group.member_count);
        for (int32_t i = 0; i < group.member_count; i++) {
            cs_hash_integer(&hash, group.members[i]);
        }
    }
    add_vertex_names(&hash, instance);
    return cs_hash_key(hash);
}
