/* Output that is complete or not there: a file is written beside its place and then renamed. */
#ifndef CS_UTIL_OUTPUT_FILE_H
#define CS_UTIL_OUTPUT_FILE_H

#include "internal.h"

typedef struct cs_output {
    FILE *stream;
    const char *path;
    const char *temporary; /* NULL for "-", devices and pipes, which are written directly */
    const char *target;    /* `path` with links resolved */
} cs_output;

/* If the arena is freed before cs_output_commit, what was at `path` stays. */
cs_output *cs_output_open(cs_arena *arena, const char *path);

/* Fails now if cs_output_open would, without keeping a temporary file through long work. */
void cs_output_check(cs_arena *arena, const char *path);

/* Fails with CS_ERROR_IO if any write failed. */
void cs_output_commit(cs_arena *arena, cs_output *output);

/* With those above it, as mkdir -p does. */
void cs_make_folder(cs_arena *arena, const char *folder);

/* A new folder in `parent`. It goes with the arena, and so does whatever is in it. */
const char *cs_temporary_folder(cs_arena *arena, const char *parent, const char *prefix);

/* Whether two paths lead to one regular file, or will once it exists. `b` may be NULL. */
bool cs_same_file(const char *a, const char *b);

#endif
