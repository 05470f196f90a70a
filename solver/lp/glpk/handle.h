/* A GLPK problem that an arena owns. Private to this directory, the only one to include glpk.h. */
#ifndef CS_LP_GLPK_HANDLE_H
#define CS_LP_GLPK_HANDLE_H

#include "base/arena.h"
#include "base/deadline.h"

#include <glpk.h>

typedef struct cs_glpk cs_glpk;

cs_glpk *cs_glpk_new(cs_arena *arena);

/* The problem, with the hooks set: GLPK prints nothing, and an error in it frees all of its
 * problems and fails with CS_ERROR_LP or CS_ERROR_MEMORY. Call this again after any user callback,
 * which may have used GLPK itself. */
glp_prob *cs_glpk_enter(cs_glpk *handle);

/* glp_simplex, which returns GLP_ETMLIM at the deadline and soon after the stop flag is raised. */
int cs_glpk_simplex(cs_glpk *handle, glp_smcp parameters, cs_deadline deadline);

/* The time left as a tm_lim. */
int cs_glpk_milliseconds(cs_deadline deadline);

#endif
