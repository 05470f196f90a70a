/* Folders, and files that are read or written whole. */
#ifndef CS_REPORT_FILES_H
#define CS_REPORT_FILES_H

#include "words.h"

typedef struct cs_bytes {
    char *text; /* followed by a NUL */
    size_t size;
} cs_bytes;

cs_bytes cs_read_whole_file(cs_arena *arena, const char *path);

/* Refuses a NUL byte, and drops a byte order mark and the carriage returns of Windows. */
char *cs_read_script_file(cs_arena *arena, const char *path);

void cs_write_whole_file(cs_arena *arena, const char *path, const char *bytes, size_t size);

/* A stream that writes to memory, which lasts as long as the arena. */
typedef struct cs_memory_file {
    FILE *stream;
    cs_bytes bytes;
} cs_memory_file;

cs_memory_file *cs_open_memory_file(cs_arena *arena);

/* What has been written so far. */
cs_bytes cs_memory_file_bytes(cs_arena *arena, cs_memory_file *file);

bool cs_is_folder(const char *path);

/* The names that do not start with a dot, sorted. */
cs_words cs_list_folder(cs_arena *arena, const char *folder);

/* What follows `prefix` in `text`; NULL if the text starts otherwise. */
const char *cs_after(const char *text, const char *prefix);

/* The name without that extension, such as ".gp"; NULL if it has another. */
char *cs_stem(cs_arena *arena, const char *name, const char *extension);

#endif
