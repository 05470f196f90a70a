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

/* The instance is in an arena of its own under `arena`, and is named by the file's base name.
 * `options` may be NULL. The parse functions decode their text and leave it unchanged. */
cs_instance *cs_read_instance(cs_arena *arena, const char *path, const cs_options *options);
cs_instance *cs_parse_instance(cs_arena *arena, cs_text text, const cs_options *options);

/* `path` may be NULL. */
bool cs_is_standard_input(const char *path);

/* A vertex that the instance lacks is CS_ERROR_REJECTED; malformed text is CS_ERROR_INPUT. */
cs_solution *cs_read_solution(cs_arena *arena, const char *path, const cs_instance *instance);
cs_solution *cs_parse_solution(cs_arena *arena, cs_text text, const cs_instance *instance);

/* Canonical STP without the instance's own name, so that equal content gives equal bytes. */
cs_text cs_instance_text(cs_arena *arena, const cs_instance *instance);

cs_text cs_solution_text(cs_arena *arena, const cs_instance *instance, const cs_solution *solution);

/* A view with vertices and groups numbered from 1 and no names, as other solvers expect. Indices
 * stay, so a solution parsed against the view is a solution of the instance. Never free it. */
cs_instance cs_plain_instance(const cs_instance *instance);

#endif
