/* What the sections of a suite stand for: instances and solvers, one for each point of a grid. */
#ifndef CS_RUN_SUITE_MEMBERS_H
#define CS_RUN_SUITE_MEMBERS_H

#include "run/suite/tasks.h"

/* Below 2^31, which any solver can take, and different for each repetition. */
int64_t cs_derive_seed(const cs_suite *suite, const char *identity, int32_t repetition);

/* The paths that a block's patterns match, from the suite's folder, sorted and each once. */
cs_words cs_match_files(cs_arena *arena, const cs_suite *suite, const cs_block *block);

/* Replaces the patterns under the keys groups and terminals with the paths that they match. */
void cs_match_group_files(cs_arena *arena, const cs_suite *suite, cs_grid grid, int64_t line);

/* The file is read, and refused if it is bad. */
cs_planned_instance cs_plan_file(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                 int32_t point, const char *path, const char *name);

/* With a NULL `seed`, the repetition decides it. */
cs_planned_instance cs_plan_call(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                 int32_t point, const char *seed, int32_t repetition);

cs_planned_instance cs_plan_entry(cs_arena *arena, const cs_library_entry *entry);

typedef CS_VECTOR(cs_planned_solver) cs_planned_solvers;

cs_planned_solvers cs_plan_solvers(cs_arena *arena, const cs_suite *suite, const cs_block *block);

#endif
