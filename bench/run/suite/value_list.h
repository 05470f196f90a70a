/* Reads a list of published values: a table with the columns file and value, and perhaps options,
 * kind, source and lower_bound. */
#ifndef CS_RUN_SUITE_VALUE_LIST_H
#define CS_RUN_SUITE_VALUE_LIST_H

#include "internal.h"
#include "store/suites.h"

typedef struct cs_listed_value {
    const char *file;
    const char *reading; /* the cs_reading_key of its options */
    int64_t line;
    cs_published_value published;
} cs_listed_value;

typedef CS_VECTOR(cs_listed_value) cs_listed_values;

cs_listed_values cs_read_value_list(cs_arena *arena, cs_source *source);

/* The same text for any options that make the same instance of a file. Clears their format. */
const char *cs_reading_key(cs_arena *arena, cs_options *options);

#endif
