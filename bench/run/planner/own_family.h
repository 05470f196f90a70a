/* The instances of a section with a command. Each is made while the plan is, and is known by its
 * content, as a file is: so every solver meets the same one, and an edit of the generator makes
 * stale exactly the runs whose instances it changes. */
#ifndef CS_RUN_PLANNER_OWN_FAMILY_H
#define CS_RUN_PLANNER_OWN_FAMILY_H

#include "run/suite/tasks.h"

/* With a NULL `seed`, the repetition decides it, if the command takes one. */
cs_planned_instance cs_plan_output(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                   int32_t point, const char *seed, int32_t repetition);

#endif
