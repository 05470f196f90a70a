/* Instances from text in a test, and short descriptions of them to compare. */
#ifndef CS_TESTS_READING_H
#define CS_TESTS_READING_H

#include "io/io.h"

cs_text text_of(cs_arena *arena, const char *bytes);

/* The path of a temporary file, which goes with the arena. */
const char *file_holding(cs_arena *arena, cs_text text);

/* As in "a-b:1 b-c:2.5 | g/2{a,c} | root a": the edges, each group with its requirement, the root.
 */
const char *describe(cs_arena *arena, const cs_instance *instance);

/* The description of what the text reads as, or "line N: cause" for a refusal. `groups` is the text
 * of the option's file, or NULL. */
const char *outcome_of(cs_arena *arena, cs_text text, const char *groups, const char *assignments);

typedef struct reading_case {
    const char *name;
    const char *text;
    const char *expected; /* the outcome; of a refusal, its start */
} reading_case;

/* Reports the case if not. */
bool is_expected(const reading_case *c, const char *outcome);

/* Reports every case that differs before it fails. With a `graph`, the texts are group files. */
void check_cases(cs_arena *arena, const char *graph, const char *assignments,
                 const reading_case *cases, size_t count);

#endif
