/* Bounds that come with a certificate. covsteiner-check decides, as a process of its own. */
#ifndef CS_RUN_LIBRARY_CERTIFIED_H
#define CS_RUN_LIBRARY_CERTIFIED_H

#include "run/library/index.h"

/* What the file proves for the instance that the entry's call makes, with the command in its first
 * line, if that is a comment. Fails with CS_ERROR_REJECTED if the checker refuses it. */
cs_record cs_certified_record(cs_arena *arena, const cs_library_entry *entry, const char *path);

#endif
