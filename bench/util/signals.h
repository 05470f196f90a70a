/* How the program takes signals. */
#ifndef CS_UTIL_SIGNALS_H
#define CS_UTIL_SIGNALS_H

#include <signal.h>

/* A write to a closed pipe, or past the file size limit, then fails like any other, so that it is
 * reported and cleaned up after. Programs started later get the default behaviour. */
void cs_survive_failed_writes(void);

/* From now on SIGINT and SIGTERM set the flag returned, for cs_control.stop. Another SIGINT a
 * second or more later ends the program. */
const volatile sig_atomic_t *cs_stop_on_signals(void);

/* Lets those two signals end the program again. */
void cs_end_on_signals(void);

#endif
