/* --json: building a value with Jansson, and printing it. A value that could not be allocated is
 * NULL; it spoils whatever it is put in, and is reported when that is printed. */
#ifndef CS_CLI_JSON_H
#define CS_CLI_JSON_H

#include "base/arena.h"

#include <jansson.h>

/* A whole number is an integer, and NAN is null. */
json_t *cs_json_number(double value);

/* To the microsecond. */
json_t *cs_json_seconds(double seconds);

/* Takes over both values, and returns the array. */
json_t *cs_json_append(json_t *array, json_t *item);

/* Prints one line on standard output, and takes over the value. */
void cs_print_json(cs_arena *arena, json_t *value);

#endif
