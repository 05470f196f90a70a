/* A suite file as sections of keys and values, before they mean anything. */
#ifndef CS_RUN_SUITE_INI_H
#define CS_RUN_SUITE_INI_H

#include "internal.h"

typedef struct cs_entry {
    const char *key, *value;
    int64_t line;
} cs_entry;

/* "[kind name]" and what follows it. */
typedef struct cs_section {
    const char *kind, *name;
    int64_t line;
    CS_VECTOR(cs_entry) entries;
} cs_section;

typedef struct cs_ini {
    const char *text; /* the whole file, as UTF-8 */
    CS_VECTOR(cs_section) sections;
} cs_ini;

cs_ini cs_read_ini(cs_arena *arena, cs_source *source);

#endif
