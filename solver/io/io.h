/* Reading and writing for code that holds an arena. The public functions wrap these. */
#ifndef CS_IO_IO_H
#define CS_IO_IO_H

#include "model/instance.h"
#include "model/options.h"

/* A whole input as UTF-8 with '\n' line ends, followed by a NUL. Parsers may change it. */
typedef struct cs_text {
    const char *file; /* for messages */
    char *bytes;
    size_t size;
} cs_text;

/* Reads a file, or standard input for "-"; unpacks gzip and decodes. */
cs_text cs_load_text(cs_arena *arena, const char *path);

/* The same for bytes that are in memory already; they are copied. */
cs_text cs_decode_text(cs_arena *arena, const char *file, const void *bytes, size_t size);

/* The instance is in an arena of its own under `arena`. `options` may be NULL. */
cs_instance *cs_read_instance(cs_arena *arena, const char *path, const cs_options *options);
cs_instance *cs_parse_instance(cs_arena *arena, cs_text text, const cs_options *options);

cs_solution *cs_parse_solution(cs_arena *arena, cs_text text, const cs_instance *instance);

#endif
