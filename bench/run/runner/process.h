/* A child process under limits of time and memory. */
#ifndef CS_RUN_RUNNER_PROCESS_H
#define CS_RUN_RUNNER_PROCESS_H

#include "run/runner/message.h"

/* What a process that prepares may take for that, beyond its time limit. */
#define CS_PREPARING_SECONDS 5.0

typedef struct cs_process {
    /* Runs in the child, whose standard output and error are kept apart from `output`. */
    void (*body)(int output, const void *data);
    const void *data;
    double time_limit;    /* then it gets SIGTERM, and soon after SIGKILL; NAN for none */
    bool prepares;        /* its clock starts again with its first output */
    int64_t memory_limit; /* resident bytes of it and its descendants; CS_NONE for none */
    size_t output_limit;
} cs_process;

/* A body for a cs_process: it becomes this program, whose standard output is the process's. */
typedef struct cs_program {
    const char *directory; /* NULL for the current one */
    const char *input;     /* the file that is its standard input */
    char *const *arguments;
} cs_program;

_Noreturn void cs_execute(int output, const void *program);

typedef enum cs_excess {
    CS_EXCESS_NONE,
    CS_EXCESS_TIME,
    CS_EXCESS_MEMORY,
    CS_EXCESS_OUTPUT
} cs_excess;

typedef struct cs_ending {
    int status;       /* as from waitpid */
    cs_excess excess; /* the limit that it passed */
    bool killed;      /* for that reason */
    double seconds;
    int64_t peak_memory;
    cs_buffer output;
    const char *last_error; /* the last line of its standard error; may be "" */
} cs_ending;

typedef struct cs_supervisor cs_supervisor;

/* Holds back SIGINT and SIGTERM until the arena is freed. */
cs_supervisor *cs_supervisor_new(cs_arena *arena);

/* When this returns, or fails because of one of those signals, no descendant is left; but see
 * the fallbacks in util/platform.h. */
cs_ending cs_supervise(cs_arena *arena, const cs_supervisor *supervisor, const cs_process *process);

/* "exited with status 3" or "died of signal 11 (Segmentation fault)". */
const char *cs_describe_status(cs_arena *arena, int status);

#endif
