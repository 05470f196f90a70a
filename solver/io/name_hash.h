/* A hash with a secret key, so that no file can hold names that are sure to collide and make
 * reading quadratic. Results do not depend on the key: names are indexed in the order they came. */
#ifndef CS_IO_NAME_HASH_H
#define CS_IO_NAME_HASH_H

#include "io/fields.h"

#include <unistd.h>

/* From 2^29 to 2^30 - 1. */
static inline uint32_t cs_new_hash_key(void) {
    uint32_t bits = 0;
    if (getentropy(&bits, sizeof bits) != 0) {
        bits = (uint32_t)(uintptr_t)&bits;
    }
    return (UINT32_C(1) << 29) | (bits >> 3);
}

/* The name as a polynomial at `key`, modulo the prime 2^31 - 1, and then mixed. Two names of n
 * bytes agree for fewer than n keys. */
static inline uint32_t cs_name_hash(uint32_t key, const char *name, bool any_case) {
    const uint64_t golden_ratio = UINT64_C(0x9E3779B97F4A7C15);
    uint64_t hash = 0;
    for (; *name != '\0'; name++) {
        hash = hash * key + (unsigned char)(any_case ? cs_lower(*name) : *name);
        hash = (hash & INT32_MAX) + (hash >> 31);
    }
    hash *= golden_ratio;
    return (uint32_t)(((hash ^ (hash >> 32)) * golden_ratio) >> 32);
}

#endif
