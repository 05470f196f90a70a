/* Keeps a solve that may be stopped out of the GLPK environment of the calling program. */
#ifndef CS_GLPK_APART_H
#define CS_GLPK_APART_H

#include "base/arena.h"

/* cs_try for a public function whose body reads its control, which may be NULL, from *control. */
cs_code cs_try_apart(cs_body *body, void *data, const cs_control **control, cs_error *error);

#endif
