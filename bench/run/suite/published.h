/* Matches a suite's list of published values to its instance files. */
#ifndef CS_RUN_SUITE_PUBLISHED_H
#define CS_RUN_SUITE_PUBLISHED_H

#include "run/suite/tasks.h"

/* Adds the values of the suite's instance files to the plan, which has the suite's tasks. */
void cs_plan_published(cs_arena *arena, cs_plan *plan, const cs_suite *suite);

#endif
