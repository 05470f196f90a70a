#include "algorithms/algorithm.h"

#include "base/error.h"

void cs_union(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    (void)problem, (void)run, (void)answer;
    cs_fail(arena, CS_ERROR_INTERNAL, "PLACEHOLDER: union is not written yet");
}
