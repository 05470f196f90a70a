/* Seeded instance families. An instance's name is the call that makes it. */
#ifndef CS_GENERATORS_H
#define CS_GENERATORS_H

#include "base/random.h"
#include "base/setting.h"
#include "model/instance.h"

typedef struct cs_family {
    const char *name;
    const char *summary;
    const cs_setting *parameters;
    size_t parameters_size; /* of the struct that the table describes */
    bool seeded;            /* false if the seed makes no difference */
    void (*generate)(cs_builder *builder, const void *parameters, cs_random *random);
} cs_family;

/* Ends with NULL. */
extern const cs_family *const cs_families[];

/* Fails with CS_ERROR_USAGE, naming the nearest family. */
const cs_family *cs_find_family(cs_arena *arena, const char *name);

/* Each argument is "key=value". The instance is named "FAMILY key=value ... --seed N" with every
 * parameter spelled out, which `covsteiner generate` takes as it stands. */
cs_instance *cs_generate(cs_arena *arena, const cs_family *family, const char *const *arguments,
                         int32_t argument_count, int64_t seed);

#endif
