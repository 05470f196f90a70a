/* What every family provides. */
#ifndef CS_GENERATORS_FAMILY_H
#define CS_GENERATORS_FAMILY_H

#include "internal.h"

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

#endif
