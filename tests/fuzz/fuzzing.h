/* What the fuzzers share. Beside the sanitizers' findings, it is a fault when a refusal has no
 * cause, or when what was read does not survive being written and read again. */
#ifndef CS_TESTS_FUZZING_H
#define CS_TESTS_FUZZING_H

#include "io/io.h"

/* Each fuzzer defines this. It may fail as bad input makes a parser fail. */
void fuzz(cs_arena *arena, cs_text input);

void check_same_text(cs_text a, cs_text b);
void check_round_trip(cs_arena *arena, const cs_instance *instance);

/* Runs a step that must not fail. */
void must_succeed(cs_arena *arena, cs_body *body, void *data);

#endif
