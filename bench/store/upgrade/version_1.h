/* What only version 1 needs on the way up. Call these inside the upgrade's transaction. */
#ifndef CS_STORE_UPGRADE_VERSION_1_H
#define CS_STORE_UPGRADE_VERSION_1_H

#include "store/sqlite/sql.h"

/* SQLite before 3.37 cannot even parse STRICT tables. Their rows are stored as any table's are, so
 * the word is cut from each definition that `release` also has. Needs PRAGMA writable_schema. */
void cs_drop_strict(cs_arena *arena, cs_database *database, cs_database *release);

/* Version 1 stored the names of files as they came, though not UTF-8. */
void cs_escape_texts(cs_arena *arena, cs_database *database, cs_database *release);

#endif
