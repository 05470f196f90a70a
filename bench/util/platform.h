/* What POSIX has no call for. Linux has it all; another system gets the fallback that each comment
 * names. CS_PORTABLE chooses the fallbacks on Linux too, for tests/cli/portable.sh. */
#ifndef CS_UTIL_PLATFORM_H
#define CS_UTIL_PLATFORM_H

#include "internal.h"

#include <sys/resource.h>
#include <sys/types.h>

/* In bytes. */
int64_t cs_peak_resident(const struct rusage *usage);

/* Orphaned descendants, daemons included, become children of this process. Fallback: they do not.
 */
void cs_adopt_orphans(void);

/* This process gets the signal when its parent dies. Fallback: it does not. False if the parent is
 * gone already. */
bool cs_end_with_parent(pid_t parent, int signal_number);

/* Resident bytes of all descendants. Fallback: of the process group, as `ps` lists it. */
int64_t cs_descendants_memory(cs_arena *arena, pid_t group);

/* Returns when none is left. Fallback: nothing is done, so the caller also kills the group. */
void cs_kill_descendants(void);

/* F_WRLCK or F_UNLCK on one byte, for this open file and not for the process. False only if another
 * has the lock. Fallback, also where a file system has no such locks: no lock is taken. */
bool cs_lock_byte(int descriptor, off_t byte, short type);

/* Whether the file is on a file system known to be this computer's own. Fallback: none is. */
bool cs_is_on_local_disk(const char *path);

/* Returns free memory to the system, where malloc needs to be told. */
void cs_trim_heap(void);

/* Fallback: NULL. */
const char *cs_cpu_model(cs_arena *arena);

/* The path of the running program. Fallback: its usual name, to be found on PATH. */
const char *cs_this_program(cs_arena *arena);

#endif
