/* The bytes of a file, of standard input or of a block of memory, unpacked if they are gzip. */
#ifndef CS_IO_SOURCE_H
#define CS_IO_SOURCE_H

#include "base/arena.h"

typedef struct cs_source cs_source;

/* "-" is standard input. The file stays open until the arena is freed. */
cs_source *cs_source_open(cs_arena *arena, const char *path);
cs_source *cs_source_of_bytes(cs_arena *arena, const char *file, const void *bytes, size_t size);

/* What messages call the source. */
const char *cs_source_name(const cs_source *source);

/* Gives fewer than `size` bytes only at the end. */
size_t cs_source_read(cs_source *source, char *buffer, size_t size);

#endif
