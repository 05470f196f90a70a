/* Text on its way to a stream, or into memory. */
#ifndef CS_IO_WRITER_H
#define CS_IO_WRITER_H

#include "io/io.h"

/* Set the arena, and the stream unless the text is to stay in memory; zero the rest. */
typedef struct cs_writer {
    cs_arena *arena;
    FILE *stream;
    char *bytes;
    int32_t size, capacity;
} cs_writer;

void cs_put(cs_writer *writer, const char *text);

/* Writes a keyword and numbers with spaces between them, and no line end. */
void cs_put_numbers(cs_writer *writer, const char *keyword, const double *numbers, size_t count);
#define CS_PUT_NUMBERS(writer, keyword, ...)                                                       \
    cs_put_numbers(writer, keyword, (const double[]){__VA_ARGS__},                                 \
                   CS_COUNT(((const double[]){__VA_ARGS__})))
#define CS_PUT_LINE(writer, ...) (CS_PUT_NUMBERS(writer, __VA_ARGS__), cs_put(writer, "\n"))

/* Writes the text in quotes, doubling those in it. A line break becomes a space. */
void cs_put_quoted(cs_writer *writer, const char *text);

/* Each writer ends with one of these. The first fails unless the stream took every byte. */
void cs_writer_flush(cs_writer *writer);
cs_text cs_writer_text(cs_writer *writer, const char *file);

#endif
