/* Reading a suite, which looks at no other file; see plan.h for its runs. */
#ifndef CS_RUN_SUITE_SUITE_H
#define CS_RUN_SUITE_SUITE_H

#include "internal.h"
#include "run/suite/blocks.h"

const cs_suite *cs_read_suite(cs_arena *arena, cs_source *source);

/* Whether the first block is a solver that runs on the instances of the second. */
bool cs_block_runs_on(const cs_block *solver, const cs_block *instances);

/* Replaces each suite by one with its solvers and the [instances] sections that some pattern names.
 * A pattern must name a section of some suite. */
void cs_keep_sections(cs_arena *arena, const cs_suite **suites, int32_t count, cs_words patterns);

/* A path of the suite's as the program can open it. */
const char *cs_suite_path(cs_arena *arena, const cs_suite *suite, const char *path);

#endif
