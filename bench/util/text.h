/* Text. A database may hold any bytes, and every format that is written needs valid UTF-8. */
#ifndef CS_UTIL_TEXT_H
#define CS_UTIL_TEXT_H

#include "internal.h"

/* A copy with U+FFFD for each byte that belongs to no character. */
char *cs_valid_text(cs_arena *arena, const char *bytes);

bool cs_is_utf8(const char *bytes);

/* Decodes one character, or one stray byte as U+FFFD, and moves past it. */
uint32_t cs_next_character(const char **text);

int32_t cs_character_count(const char *text);

/* Line breaks, tabs and the codes that steer a terminal. */
bool cs_is_control(uint32_t character);

/* What follows the last line break, or the last slash; or else all of it. */
const char *cs_last_line(const char *text);
const char *cs_base_name(const char *path);

/* For qsort, on an array of texts. */
int cs_compare_texts(const void *left, const void *right);

#endif
