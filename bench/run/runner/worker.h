/* The process that does a pool's jobs. */
#ifndef CS_RUN_RUNNER_WORKER_H
#define CS_RUN_RUNNER_WORKER_H

#include <sys/types.h>

/* Answers each job on the socket with its report, until SIGTERM or the death of the runner. */
_Noreturn void cs_work(int socket, pid_t runner);

#endif
