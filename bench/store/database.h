/* A results database: an SQLite file with the tables of schema.sql. */
#ifndef CS_STORE_DATABASE_H
#define CS_STORE_DATABASE_H

#include "store/sqlite/sql.h"

/* A file that is not ours, is newer, is corrupt or cannot be written is refused and left as it was.
 * With CS_ACCESS_WRITE a missing or empty file gets the tables, every page is checked, and an older
 * version is upgraded. To read an older version, a private copy is. It closes with the arena. */
cs_database *cs_database_open(cs_arena *arena, const char *path, cs_access access);

/* To read it with the program's own SQL, to which the user's columns are hidden. */
cs_database *cs_database_read(cs_arena *arena, const char *path);

/* A sentence for the user if the views leave out other builds' runs, or mix builds; else NULL. */
const char *cs_builds_notice(cs_arena *arena, cs_database *database);

#endif
