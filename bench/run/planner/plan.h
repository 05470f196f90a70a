/* The runs and games that suites ask for. Planning reads instance files and runs the commands that
 * print instances, to know their content, but calls none of the program's own generators. */
#ifndef CS_RUN_PLANNER_PLAN_H
#define CS_RUN_PLANNER_PLAN_H

#include "run/suite/tasks.h"

cs_plan cs_plan_suites(cs_arena *arena, const char *const *paths, int32_t count);

/* The same as if the suites had only the [instances] sections that some pattern names; all of them
 * and their games without a pattern. */
cs_plan cs_plan_sections(cs_arena *arena, const char *const *paths, int32_t count,
                         cs_words patterns);

#endif
