#include "polish/polish.h"

/* PLACEHOLDER: changes nothing. */
int64_t cs_polish(cs_arena *arena, const cs_problem *problems, cs_answer *answers, int32_t count,
                  const cs_run *run) {
    (void)arena, (void)problems, (void)answers, (void)count, (void)run;
    return 0;
}
