/* Seeded instance families. An instance's name is the call that makes it. */
#ifndef CS_GENERATORS_H
#define CS_GENERATORS_H

#include "base/random.h"
#include "base/setting.h"
#include "model/instance.h"

/* What a call will make, known before any of it is. Doubles, so that no product overflows. */
typedef struct cs_outline {
    double vertices, edges, groups, memberships;
    double requirement; /* the largest */
    bool rooted;
} cs_outline;

typedef struct cs_family {
    const char *name;
    const char *summary;
    const cs_setting *parameters;
    /* How many rows the family was released with. A name spells those out, and a later one only if
     * it is not at its default, since runs' keys and seeds are hashed from the name. */
    int32_t first_parameters;
    size_t parameters_size; /* of the struct that the table describes */
    bool seeded;            /* false if the seed makes no difference */
    /* Fills in the defaults that depend on other parameters, and refuses those that conflict. The
     * caller holds the outline to the limits. */
    cs_outline (*settle)(cs_arena *arena, void *parameters);
    void (*generate)(cs_builder *builder, const void *parameters, cs_random *random);
} cs_family;

/* Ends with NULL. */
extern const cs_family *const cs_families[];

/* Fails with CS_ERROR_USAGE, naming the nearest family. */
const cs_family *cs_find_family(cs_arena *arena, const char *name);

/* Each argument is "key=value". The instance is named "FAMILY key=value ... --seed N" with its
 * parameters spelled out, which `covsteiner generate` takes as it stands. The name leaves out a
 * seed that makes no difference. */
cs_instance *cs_generate(cs_arena *arena, const cs_family *family, const char *const *arguments,
                         int32_t argument_count, int64_t seed);

/* Checks the arguments and gives the name, without making the instance. */
const char *cs_call_name(cs_arena *arena, const cs_family *family, const char *const *arguments,
                         int32_t argument_count, int64_t seed);

/* Makes the instance of that name again. */
cs_instance *cs_regenerate(cs_arena *arena, const char *name);

/* The path in an argument that names a file, as "from=a.stp" does; otherwise NULL. The name of such
 * an instance is not enough to keep it by, since the file may change. */
const char *cs_argument_file(cs_arena *arena, const cs_family *family, const char *argument);

#endif
