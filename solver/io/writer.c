#include "io/writer.h"

#include "base/error.h"
#include "base/number.h"

#include <errno.h>
#include <string.h>

enum { STREAM_BUFFER_BYTES = 1 << 16 };

void cs_writer_flush(cs_writer *writer) {
    if (fwrite(writer->bytes, 1, (size_t)writer->size, writer->stream) != (size_t)writer->size ||
        fflush(writer->stream) != 0) {
        cs_fail(writer->arena, CS_ERROR_IO, "cannot write the output: %s", strerror(errno));
    }
    writer->size = 0;
}

static void put_bytes(cs_writer *writer, const char *bytes, size_t size) {
    if (writer->stream != NULL && writer->size >= STREAM_BUFFER_BYTES) {
        cs_writer_flush(writer);
    }
    writer->bytes = cs_reserve(writer->arena, writer->bytes, &writer->capacity,
                               writer->size + (int64_t)size + 1, 1);
    memcpy(writer->bytes + writer->size, bytes, size);
    writer->size += (int32_t)size;
}

void cs_put(cs_writer *writer, const char *text) {
    put_bytes(writer, text, strlen(text));
}

void cs_put_numbers(cs_writer *writer, const char *keyword, const double *numbers, size_t count) {
    cs_put(writer, keyword);
    for (size_t i = 0; i < count; i++) {
        put_bytes(writer, " ", 1);
        cs_put(writer, cs_format_number(numbers[i]).text);
    }
}

void cs_put_quoted(cs_writer *writer, const char *text) {
    cs_put(writer, "\"");
    while (*text != '\0') {
        const size_t plain = strcspn(text, "\"\r\n");
        put_bytes(writer, text, plain);
        text += plain;
        if (*text != '\0') {
            cs_put(writer, *text++ == '"' ? "\"\"" : " ");
        }
    }
    cs_put(writer, "\"");
}

cs_text cs_writer_text(cs_writer *writer, const char *file) {
    cs_put(writer, "");
    writer->bytes[writer->size] = '\0';
    return (cs_text){file, writer->bytes, (size_t)writer->size};
}
