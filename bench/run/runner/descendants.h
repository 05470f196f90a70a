/* The processes that descend from this one, as /proc lists them. With PR_SET_CHILD_SUBREAPER those
 * include daemons and whatever left its process group. */
#ifndef CS_RUN_RUNNER_DESCENDANTS_H
#define CS_RUN_RUNNER_DESCENDANTS_H

#include <stdint.h>
#include <sys/types.h>

/* In bytes, summed over them all. Where /proc lists no children, that of `child` alone. */
int64_t cs_descendants_memory(pid_t child);

/* Returns when none is left. */
void cs_kill_descendants(void);

#endif
