#include "run/runner/capture.h"

#include "util/printable.h"
#include "util/subprocess.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { BLOCK_BYTES = 1 << 14, KEPT_END_BYTES = 400 };

static void close_ends(void *resource) {
    const cs_capture *const capture = resource;
    close(capture->read_end);
    close(capture->write_end);
}

cs_capture *cs_capture_new(cs_arena *arena, cs_keeping keeping) {
    cs_capture *const capture = CS_NEW(arena, cs_capture, 1);
    int ends[2];
    cs_pipe(arena, ends);
    *capture = (cs_capture){arena, keeping, .read_end = ends[0], .write_end = ends[1]};
    cs_defer(arena, close_ends, capture);
    fcntl(capture->read_end, F_SETFL, O_NONBLOCK);
    return capture;
}

bool cs_capture_more(cs_capture *capture) {
    capture->bytes = cs_reserve(capture->arena, capture->bytes, &capture->blocks,
                                (int64_t)(capture->size / BLOCK_BYTES) + 2, BLOCK_BYTES);
    const ssize_t size = read(capture->read_end, capture->bytes + capture->size, BLOCK_BYTES);
    capture->size += size > 0 ? (size_t)size : 0;
    if (capture->keeping == CS_KEEP_END && capture->size > KEPT_END_BYTES) {
        memmove(capture->bytes, capture->bytes + capture->size - KEPT_END_BYTES, KEPT_END_BYTES);
        capture->size = KEPT_END_BYTES;
    }
    return size > 0;
}

cs_buffer cs_capture_rest(cs_capture *capture) {
    while (cs_capture_more(capture)) {
    }
    return (cs_buffer){capture->bytes, capture->size};
}

const char *cs_capture_last_line(cs_capture *capture) {
    cs_buffer text = cs_capture_rest(capture);
    while (text.size > 0 && (unsigned char)text.items[text.size - 1] <= ' ') {
        text.size--;
    }
    text.items[text.size] = '\0';
    /* Past any NUL that the program wrote. */
    while (text.size > 0 && text.items[text.size - 1] != '\n') {
        text.size--;
    }
    return cs_printable(capture->arena, text.items + text.size);
}
