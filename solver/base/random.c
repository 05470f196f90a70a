#include "base/random.h"

cs_random cs_random_seeded(uint64_t seed, uint64_t stream) {
    cs_random random = {.increment = (stream << 1) | 1};
    cs_random_next(&random);
    random.state += seed;
    cs_random_next(&random);
    return random;
}

static uint64_t next_64(cs_random *random) {
    const uint64_t high = cs_random_next(random);
    return (high << 32) | cs_random_next(random);
}

cs_random cs_random_split(cs_random *random) {
    const uint64_t seed = next_64(random);
    return cs_random_seeded(seed, next_64(random));
}

int32_t cs_random_below(cs_random *random, int32_t bound) {
    const uint32_t range = (uint32_t)bound;
    /* Dropping the first 2^32 mod range values leaves every remainder equally likely. */
    const uint32_t first_fair = -range % range;
    uint32_t draw = cs_random_next(random);
    while (draw < first_fair) {
        draw = cs_random_next(random);
    }
    return (int32_t)(draw % range);
}

double cs_random_unit(cs_random *random) {
    return (double)(next_64(random) >> 11) * 0x1p-53;
}

void cs_shuffle(cs_random *random, int32_t *items, int32_t count) {
    for (int32_t i = count - 1; i > 0; i--) {
        const int32_t j = cs_random_below(random, i + 1);
        const int32_t item = items[i];
        items[i] = items[j];
        items[j] = item;
    }
}
