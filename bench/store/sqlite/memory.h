/* A database without a file. */
#ifndef CS_STORE_SQLITE_MEMORY_H
#define CS_STORE_SQLITE_MEMORY_H

#include "store/sqlite/sql.h"

/* It starts empty and is gone with the arena. Messages call it `name`. */
cs_database *cs_sql_open_in_memory(cs_arena *arena, const char *name);

#endif
