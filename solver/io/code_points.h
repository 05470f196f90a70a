/* From UTF-16, UTF-32 and Windows-1252 to UTF-8. iconv would load modules for these at run time,
 * which a static program cannot count on. */
#ifndef CS_IO_CODE_POINTS_H
#define CS_IO_CODE_POINTS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct cs_wide_encoding {
    const char *name;
    size_t unit_size;
    bool big_endian;
} cs_wide_encoding;

/* Converts up to the first character that is faulty or cut short, and moves *utf8 past what it
 * wrote. Returns how many of the bytes it used. */
size_t cs_convert_wide(cs_wide_encoding encoding, const char *bytes, size_t size, char **utf8);

/* Writes at most 3 bytes for each of the text's. False if one of those stands for no character. */
bool cs_convert_windows_1252(const char *text, char *utf8);

#endif
