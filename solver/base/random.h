/* pcg32 (XSH RR 64/32; O'Neill 2014): the only source of randomness. */
#ifndef CS_BASE_RANDOM_H
#define CS_BASE_RANDOM_H

#include <stdint.h>

typedef struct cs_random {
    uint64_t state, increment;
} cs_random;

cs_random cs_random_seeded(uint64_t seed, uint64_t stream);

/* A new generator, so that how much one task draws does not change what the next one gets. */
cs_random cs_random_split(cs_random *random);

static inline uint32_t cs_random_next(cs_random *random) {
    const uint64_t state = random->state;
    random->state = state * UINT64_C(6364136223846793005) + random->increment;
    const uint32_t mixed = (uint32_t)(((state >> 18) ^ state) >> 27);
    const uint32_t rotation = (uint32_t)(state >> 59);
    return (mixed >> rotation) | (mixed << (-rotation & 31));
}

/* Uniform in [0, bound), for a positive bound. */
int32_t cs_random_below(cs_random *random, int32_t bound);

/* Uniform in [0, 1). */
double cs_random_unit(cs_random *random);

void cs_shuffle(cs_random *random, int32_t *items, int32_t count);

#endif
