/* Running a helper program, such as gnuplot or Graphviz, to its end. No shell is involved. */
#ifndef CS_UTIL_SUBPROCESS_H
#define CS_UTIL_SUBPROCESS_H

#include "internal.h"

typedef struct cs_subprocess {
    const char *const *arguments; /* ends with NULL; the first is looked up on PATH */
    const char *directory;        /* NULL for the current one */
    const char *input;            /* its standard input; NULL for none */
    const char *package;          /* what to install if it is missing; NULL for its own name */
    double time_limit; /* 0 for none. With one it has its own process group, which ends with it. */
} cs_subprocess;

typedef struct cs_subprocess_result {
    int status; /* its exit status, or 128 plus the signal that ended it */
    bool timed_out;
    const char *output; /* followed by a NUL */
    size_t output_size;
    const char *errors; /* its standard error, without the last line break */
} cs_subprocess_result;

/* Fails with CS_ERROR_IO, naming the program, if it is missing or cannot start. A status other than
 * 0 is for the caller to judge. */
cs_subprocess_result cs_run_subprocess(cs_arena *arena, const cs_subprocess *program);

/* Neither end passes through exec. */
void cs_pipe(cs_arena *arena, int ends[static 2]);

#endif
