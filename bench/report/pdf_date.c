/* Up to 1.16 the date is plain text, and spaces in its place keep every offset right. From 1.18 a
 * file ends with three objects: a compressed stream that holds the date, that stream's length, and
 * the table of offsets, also compressed. Even their sizes depend on the date, so all three are
 * written again, uncompressed. */
#include "report/pdf_date.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { LARGEST_STREAM = 1 << 20, LONGEST_DICTIONARY = 256, OFFSET_BYTES = 4 };

static char *find_last(cs_bytes bytes, const char *text) {
    const size_t length = strlen(text);
    for (size_t end = bytes.size; end >= length; end--) {
        if (memcmp(bytes.text + end - length, text, length) == 0) {
            return bytes.text + end - length;
        }
    }
    return NULL;
}

static bool erase_date(cs_bytes bytes) {
    char *const date = find_last(bytes, "/CreationDate (");
    const char *const end = date == NULL ? NULL : strchr(date, ')');
    if (end != NULL) {
        memset(date, ' ', (size_t)(end - date) + 1);
    }
    return end != NULL;
}

typedef struct stream {
    size_t start; /* of its dictionary */
    const char *dictionary;
    cs_bytes content;
} stream;

/* Without content if there is no such stream. */
static stream last_stream(cs_arena *arena, cs_bytes pdf, const char *opening) {
    const char *const start = find_last(pdf, opening);
    const char *const keyword = start == NULL ? NULL : strstr(start, ">>\nstream\n");
    if (keyword == NULL || keyword - start > LONGEST_DICTIONARY) {
        return (stream){0};
    }
    const char *const packed = keyword + strlen(">>\nstream\n");
    char *const content = CS_NEW(arena, char, LARGEST_STREAM + 1);
    uLongf size = LARGEST_STREAM;
    if (uncompress((Bytef *)content, &size, (const Bytef *)packed,
                   pdf.size - (size_t)(packed - pdf.text)) != Z_OK) {
        return (stream){0};
    }
    return (stream){(size_t)(start - pdf.text),
                    cs_printf(arena, "%.*s", (int)(keyword - start), start),
                    {content, size}};
}

/* 0 if the key is missing. */
static size_t number_after(const stream *object, const char *key) {
    const char *const at = strstr(object->dictionary, key);
    return at == NULL ? 0 : strtoul(at + strlen(key), NULL, 10);
}

static void write_offsets(const stream *table, size_t length_object, size_t length_at, FILE *file) {
    const size_t table_at = (size_t)ftell(file);
    const size_t count = number_after(table, "/Size ");
    const size_t width = number_after(table, "/W [1 ");
    fprintf(file,
            "%zu 0 obj\n<< /Type /XRef /Length %zu /Size %zu /W [1 %d 2] /Root %zu 0 R "
            "/Info %zu 0 R >>\nstream\n",
            count - 1, count * (OFFSET_BYTES + 3), count, OFFSET_BYTES,
            number_after(table, "/Root "), number_after(table, "/Info "));
    for (size_t object = 0; object < count; object++) {
        const unsigned char *const row =
            (const unsigned char *)table->content.text + object * (width + 3);
        size_t offset = 0;
        for (size_t i = 1; i <= width; i++) {
            offset = offset << 8 | row[i];
        }
        offset = object == length_object ? length_at : object == count - 1 ? table_at : offset;
        fputc(row[0], file);
        for (int i = OFFSET_BYTES - 1; i >= 0; i--) {
            fputc((int)(offset >> 8 * i & 0xff), file);
        }
        fwrite(row + 1 + width, 1, 2, file);
    }
    fprintf(file, "\nendstream\nendobj\nstartxref\n%zu\n%%%%EOF\n", table_at);
}

/* Whether nothing but the three objects follows the start of the first. */
static bool is_whole_end(cs_bytes pdf, const stream *objects, const stream *table) {
    int32_t ends = 0;
    for (size_t at = objects->start; at < pdf.size; at++) {
        ends += cs_after(pdf.text + at, "\nendobj\n") != NULL;
    }
    return ends == 3 && objects->start < table->start && table->content.size > 0 &&
           table->content.size ==
               number_after(table, "/Size ") * (number_after(table, "/W [1 ") + 3);
}

cs_bytes cs_without_date(cs_arena *arena, cs_bytes pdf) {
    if (erase_date(pdf)) {
        return pdf;
    }
    const stream objects = last_stream(arena, pdf, "<< /Type /ObjStm");
    const stream table = last_stream(arena, pdf, "<< /Type /XRef");
    if (objects.dictionary == NULL || table.dictionary == NULL || !erase_date(objects.content) ||
        !is_whole_end(pdf, &objects, &table)) {
        return pdf;
    }
    cs_memory_file *const file = cs_open_memory_file(arena);
    const size_t length_object = number_after(&objects, "/Length ");
    fwrite(pdf.text, 1, objects.start, file->stream);
    fprintf(file->stream, "<< /Type /ObjStm /Length %zu 0 R /N %zu /First %zu >>\nstream\n",
            length_object, number_after(&objects, "/N "), number_after(&objects, "/First "));
    fwrite(objects.content.text, 1, objects.content.size, file->stream);
    fputs("\nendstream\nendobj\n", file->stream);
    const size_t length_at = (size_t)ftell(file->stream);
    fprintf(file->stream, "%zu 0 obj\n%zu\nendobj\n", length_object, objects.content.size);
    write_offsets(&table, length_object, length_at, file->stream);
    return cs_memory_file_bytes(arena, file);
}
