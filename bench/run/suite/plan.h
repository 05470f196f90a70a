/* The runs and games that suites ask for. Planning reads instance files, to know their content, but
 * generates nothing. */
#ifndef CS_RUN_SUITE_PLAN_H
#define CS_RUN_SUITE_PLAN_H

#include "run/suite/tasks.h"

cs_plan cs_plan_suites(cs_arena *arena, const char *const *paths, int32_t count);

/* The same as if the suites had only the [instances] sections that some pattern names; all of them
 * and their games without a pattern. */
cs_plan cs_plan_sections(cs_arena *arena, const char *const *paths, int32_t count,
                         cs_words patterns);

#endif
