/* Failing with a cause. See arena.h for where a failure goes. */
#ifndef CS_BASE_ERROR_H
#define CS_BASE_ERROR_H

#include "base/arena.h"

_Noreturn void cs_fail(cs_arena *arena, cs_code code, const char *format, ...) CS_PRINTF(3);

/* `line` counts from 1, and is 0 when the fault is the file's as a whole. */
_Noreturn void cs_fail_at(cs_arena *arena, cs_code code, const char *file, int64_t line,
                          const char *format, ...) CS_PRINTF(5);

/* An invariant, checked in every build. */
#define CS_ENSURE(arena, condition)                                                                \
    ((condition)                                                                                   \
         ? (void)0                                                                                 \
         : cs_fail(arena, CS_ERROR_INTERNAL, "%s: `%s` does not hold", __func__, #condition))

#endif
