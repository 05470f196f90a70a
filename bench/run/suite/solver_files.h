/* The files that make an external solver or a rule what it is: edited or rebuilt, it is another
 * solver. */
#ifndef CS_RUN_SUITE_SOLVER_FILES_H
#define CS_RUN_SUITE_SOLVER_FILES_H

#include "run/suite/tasks.h"

/* Every word of the command, with its parameters filled in, that could name a file, and the
 * section's `reads`, less its `writes`. Adds their content to the hash. */
cs_solver_files cs_hash_solver_files(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                     const char *command, cs_hash *hash);

/* A sentence for each of those files that is no longer as it was when the plan was made. */
cs_words cs_changed_solver_files(cs_arena *arena, const cs_plan *plan);

#endif
