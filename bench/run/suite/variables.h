/* Variables of the environment in a suite's paths, so that one suite serves any folder of data. */
#ifndef CS_RUN_SUITE_VARIABLES_H
#define CS_RUN_SUITE_VARIABLES_H

#include "internal.h"

/* Replaces each ${NAME} in a pattern for files. No character of a value acts as a wildcard. A
 * variable that is not set stays as it is, since a file may have such a name. */
const char *cs_expand_variables(cs_arena *arena, const char *pattern);

#endif
