/* The keys of each kind of section. Failures name no line: the reader's `line` says which it is. */
#ifndef CS_RUN_SUITE_KEYS_H
#define CS_RUN_SUITE_KEYS_H

#include "run/suite/blocks.h"
#include "run/suite/ini.h"

typedef struct cs_suite_reader {
    cs_arena *arena;
    cs_suite *suite;
    int64_t line;      /* being read */
    int32_t allowance; /* of values in lists */
} cs_suite_reader;

void cs_read_suite_keys(cs_suite_reader *reader, const cs_section *section);

/* The block has its kind already. */
void cs_read_block_keys(cs_suite_reader *reader, const cs_section *section, cs_block *block);

#endif
