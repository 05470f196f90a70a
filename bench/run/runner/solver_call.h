/* What someone else's solver is given, and how its answer is taken: see docs/own-solver.md. */
#ifndef CS_RUN_RUNNER_SOLVER_CALL_H
#define CS_RUN_RUNNER_SOLVER_CALL_H

#include "store/configuration.h"

/* In a new folder, which goes with the arena. */
const char *cs_solver_input_path(cs_arena *arena);

void cs_write_solver_input(cs_arena *arena, const cs_instance *instance, const char *path);

/* The command's words with the placeholders filled in, then NULL. The limit may be NAN. */
char *const *cs_solver_arguments(cs_arena *arena, const char *command,
                                 cs_command_arguments parameters, const char *path, int64_t seed,
                                 double time_limit);

/* Fails with CS_ERROR_REJECTED unless the output is a tree that the checker accepts. */
const cs_solution *cs_checked_answer(cs_arena *arena, const cs_instance *instance,
                                     const void *output, size_t size);

/* A solver that is called directly, from any one thread and with no limit on its memory. */
typedef struct cs_direct_call {
    const char *command;
    const char *path; /* from cs_solver_input_path */
    double time_limit;
} cs_direct_call;

/* The cost of its tree. */
double cs_call_solver(cs_arena *arena, const cs_direct_call *call, const cs_instance *instance,
                      int64_t seed);

#endif
