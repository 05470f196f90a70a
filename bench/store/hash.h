/* FNV-1a in 64 bits, for the identity of instances and runs. Databases keep these hashes and seeds
 * derive from them, so what goes in must never change. */
#ifndef CS_STORE_HASH_H
#define CS_STORE_HASH_H

#include "internal.h"

typedef struct cs_hash {
    uint64_t state;
} cs_hash;

typedef struct cs_key {
    char text[17];
} cs_key;

cs_hash cs_hash_start(void);
void cs_hash_bytes(cs_hash *hash, const void *bytes, size_t size);
void cs_hash_integer(cs_hash *hash, int64_t value);
void cs_hash_text(cs_hash *hash, const char *text);
cs_key cs_hash_key(cs_hash hash);

/* A number whose every bit depends on all that went in, which FNV's low bits do not. */
uint64_t cs_hash_spread(cs_hash hash);
uint64_t cs_key_spread(cs_key key);

/* The key of some texts, which end with NULL. */
cs_key cs_key_of(const char *const *texts);
#define CS_KEY(...) cs_key_of((const char *const[]){__VA_ARGS__, NULL})

/* Of the graph, groups, root and vertex names, but not of the instance's own name. */
cs_key cs_instance_hash(const cs_instance *instance);

#endif
