/* The SQL, gnuplot, web and Slurm files under scripts/ and bench/ are compiled into the program, so
 * that it runs anywhere on its own. */
#ifndef CS_UTIL_RESOURCES_H
#define CS_UTIL_RESOURCES_H

#include "internal.h"

typedef struct cs_resource {
    const char *path; /* from the top of the source tree */
    const char *text;
} cs_resource;

/* Sorted by path; ends with a NULL path. */
extern const cs_resource cs_resources[];

const char *cs_resource_text(cs_arena *arena, const char *path);

#endif
