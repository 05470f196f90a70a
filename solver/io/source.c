#include "io/source.h"

#include "base/error.h"
#include "model/limits.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#define ZLIB_CONST
#include <zlib.h>

enum { CHUNK_BYTES = 1 << 16, GZIP_WINDOW_BITS = 16 + MAX_WBITS };

struct cs_source {
    cs_arena *arena;
    const char *name;
    FILE *stream; /* NULL for memory */
    unsigned char *chunk;
    const unsigned char *next; /* `waiting` bytes that have been read and not yet used */
    size_t waiting;
    z_stream *gzip; /* NULL for plain bytes */
    bool inside_member;
    int64_t packed, padding, delivered;
};

#define REFUSE(source, ...)                                                                        \
    cs_fail_at((source)->arena, CS_ERROR_INPUT, (source)->name, 0, __VA_ARGS__)

static bool has_bytes(cs_source *source) {
    while (source->waiting == 0 && source->stream != NULL && !feof(source->stream)) {
        source->next = source->chunk;
        source->waiting = fread(source->chunk, 1, CHUNK_BYTES, source->stream);
        if (ferror(source->stream)) {
            REFUSE(source, "cannot read it: %s", strerror(errno));
        }
    }
    return source->waiting > 0;
}

static void consume(cs_source *source, size_t size) {
    source->next += size;
    source->waiting -= size;
    source->packed += (int64_t)size;
}

static bool starts_with(const cs_source *source, const char *magic) {
    return source->waiting >= strlen(magic) && memcmp(source->next, magic, strlen(magic)) == 0;
}

static void refuse_other_containers(const cs_source *source) {
    static const struct {
        const char *magic, *advice;
    } containers[] = {
        {"PK\x03\x04", "a zip archive or a workbook; unpack it, or save the sheet as CSV"},
        {"\xD0\xCF\x11\xE0", "an Excel workbook; save the sheet as CSV"},
        {"BZh91AY&SY", "packed with bzip2; unpack it, or use gzip"},
        {"\xFD\x37zXZ", "packed with xz; unpack it, or use gzip"},
        {"\x28\xB5\x2F\xFD", "packed with zstd; unpack it, or use gzip"},
    };
    for (size_t i = 0; i < CS_COUNT(containers); i++) {
        if (starts_with(source, containers[i].magic)) {
            REFUSE(source, "this is %s", containers[i].advice);
        }
    }
}

static void check_zlib(const cs_source *source, int status) {
    if (status == Z_MEM_ERROR) {
        cs_fail(source->arena, CS_ERROR_MEMORY, "out of memory");
    }
    if (status != Z_OK && status != Z_STREAM_END) {
        REFUSE(source, "the gzip data is %s", status == Z_BUF_ERROR ? "cut short" : "damaged");
    }
}

static void end_gzip(void *gzip) {
    inflateEnd(gzip);
}

static cs_source *start(cs_source *source) {
    if (has_bytes(source) && starts_with(source, "\x1F\x8B")) {
        source->gzip = CS_NEW(source->arena, z_stream, 1);
        check_zlib(source, inflateInit2(source->gzip, GZIP_WINDOW_BITS));
        cs_defer(source->arena, end_gzip, source->gzip);
    }
    refuse_other_containers(source);
    return source;
}

static void check_size(const cs_source *source, int64_t size) {
    if (size > CS_MAX_INPUT_BYTES) {
        REFUSE(source, "the input is larger than the limit of %d GiB",
               (int)(CS_MAX_INPUT_BYTES >> 30));
    }
}

static void close_stream(void *stream) {
    fclose(stream);
}

cs_source *cs_source_open(cs_arena *arena, const char *path) {
    const bool piped = strcmp(path, "-") == 0;
    cs_source *const source = CS_NEW(arena, cs_source, 1);
    *source = (cs_source){.arena = arena,
                          .name = piped ? "standard input" : path,
                          .chunk = CS_NEW(arena, unsigned char, CHUNK_BYTES)};
    source->stream = piped ? stdin : fopen(path, "rbe");
    if (source->stream == NULL) {
        cs_fail_at(arena, errno == ENOMEM ? CS_ERROR_MEMORY : CS_ERROR_INPUT, path, 0,
                   "cannot open it: %s", strerror(errno));
    }
    if (!piped) {
        cs_defer(arena, close_stream, source->stream);
    }
    struct stat status;
    if (fstat(fileno(source->stream), &status) == 0 && S_ISREG(status.st_mode)) {
        check_size(source, status.st_size);
    }
    return start(source);
}

cs_source *cs_source_of_bytes(cs_arena *arena, const char *file, const void *bytes, size_t size) {
    cs_source *const source = CS_NEW(arena, cs_source, 1);
    *source = (cs_source){.arena = arena, .name = file, .next = bytes, .waiting = size};
    return start(source);
}

const char *cs_source_name(const cs_source *source) {
    return source->name;
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t copy(cs_source *source, char *buffer, size_t room) {
    const size_t size = smaller(room, source->waiting);
    memcpy(buffer, source->next, size);
    consume(source, size);
    return size;
}

/* A gzip file may hold several members, one after another, and zeros that fill its last block. */
static size_t unpack(cs_source *source, char *buffer, size_t room) {
    z_stream *const gzip = source->gzip;
    if (!source->inside_member && *source->next == 0) {
        /* Not counted as packed, or zeros would pay for a bomb. */
        source->next++;
        source->waiting--;
        check_size(source, ++source->padding);
        return 0;
    }
    if (!source->inside_member) {
        check_zlib(source, inflateReset(gzip));
    }
    gzip->next_in = source->next;
    gzip->avail_in = (uInt)smaller(source->waiting, CHUNK_BYTES);
    gzip->next_out = (Bytef *)buffer;
    gzip->avail_out = (uInt)smaller(room, CHUNK_BYTES);
    const int status = inflate(gzip, Z_NO_FLUSH);
    check_zlib(source, status);
    source->inside_member = status != Z_STREAM_END;
    consume(source, (size_t)(gzip->next_in - source->next));
    return (size_t)((char *)gzip->next_out - buffer);
}

size_t cs_source_read(cs_source *source, char *buffer, size_t size) {
    size_t filled = 0;
    while (filled < size && (has_bytes(source) || source->inside_member)) {
        filled += (source->gzip != NULL ? unpack : copy)(source, buffer + filled, size - filled);
    }
    source->delivered += (int64_t)filled;
    check_size(source, source->delivered);
    if (source->delivered > CS_GZIP_ALLOWANCE_BYTES &&
        source->delivered > CS_MAX_GZIP_RATIO * source->packed) {
        REFUSE(source,
               "the gzip data unpacks to more than the limit of %d times its size; if that is "
               "meant, unpack it first",
               CS_MAX_GZIP_RATIO);
    }
    return filled;
}
