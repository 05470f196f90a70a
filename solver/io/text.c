/* A whole input as decoded text, for parsers that live elsewhere. */
#include "io/io.h"

#include "io/lines.h"
#include "io/writer.h"

static cs_text collect(cs_arena *arena, cs_arena *scratch, cs_source *source) {
    cs_lines *const lines = cs_lines_of(scratch, source);
    cs_writer writer = {.arena = arena};
    for (const char *line = NULL; (line = cs_next_line(lines)) != NULL;) {
        cs_put(&writer, line);
        cs_put(&writer, "\n");
    }
    const cs_text text = cs_writer_text(&writer, lines->file);
    cs_arena_free(scratch);
    return text;
}

cs_text cs_load_text(cs_arena *arena, const char *path) {
    cs_arena *const scratch = cs_arena_new(arena);
    return collect(arena, scratch, cs_source_open(scratch, path));
}

cs_text cs_decode_text(cs_arena *arena, const char *file, const void *bytes, size_t size) {
    cs_arena *const scratch = cs_arena_new(arena);
    return collect(arena, scratch, cs_source_of_bytes(scratch, file, bytes, size));
}
