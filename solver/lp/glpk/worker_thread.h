/* Keeps a solve that may be stopped out of the GLPK environment of the calling program. */
#ifndef CS_LP_GLPK_WORKER_THREAD_H
#define CS_LP_GLPK_WORKER_THREAD_H

#include "base/arena.h"

/* cs_try for a public function whose body reads its control, which may be NULL, from *control. */
cs_code cs_try_on_worker_thread(cs_body *body, void *data, const cs_control **control,
                                cs_error *error);

#endif
