/* All JSON is built with Jansson and written here. A value that could not be allocated is NULL; it
 * spoils whatever it is put in, and is reported when that is written. */
#ifndef CS_UTIL_JSON_H
#define CS_UTIL_JSON_H

#include "internal.h"

#include <jansson.h>

/* A whole number is an integer, and NAN is null. */
json_t *cs_json_number(double value);

/* To the microsecond. */
json_t *cs_json_seconds(double seconds);

/* Takes over both values, and returns the array. */
json_t *cs_json_append(json_t *array, json_t *item);

/* Takes over both objects, and returns the first with the members of the second. */
json_t *cs_json_merge(json_t *object, json_t *more);

/* Text that is not UTF-8 becomes what cs_printable shows. */
json_t *cs_json_string(cs_arena *arena, const char *text);

/* One line without its line break, with each real in the fewest digits that give it back. Takes
 * over the value. */
const char *cs_json_text(cs_arena *arena, json_t *value);

/* The same, as a line on standard output. */
void cs_print_json(cs_arena *arena, json_t *value);

/* Any JSON value, which the arena owns. NULL if the text is none; `error`, which may be NULL, then
 * says why. */
json_t *cs_json_parse(cs_arena *arena, const char *text, json_error_t *error);

#endif
