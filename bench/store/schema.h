/* The tables, indexes and views of schema.sql. */
#ifndef CS_STORE_SCHEMA_H
#define CS_STORE_SCHEMA_H

#include "store/sqlite/sql.h"

/* Before schema.sql changes after a release, copy it to upgrade/version-N.sql and raise this. */
enum { CS_APPLICATION_ID = 0x436f7653 /* "CovS" */, CS_SCHEMA_VERSION = 3 };

int64_t cs_schema_version(cs_database *database);

/* Marks the file as ours, and of this version. */
void cs_stamp_schema(cs_arena *arena, cs_database *database);

void cs_create_schema(cs_arena *arena, cs_database *database);

/* An empty scratch database of this version. What another has beyond it is the user's own. */
cs_database *cs_schema_model(cs_arena *arena);

/* The CREATE statement of a table, index or view, or NULL. Names ignore letter case. */
const char *cs_definition(cs_arena *arena, cs_database *database, const char *name);

bool cs_has_column(cs_database *database, const char *table, const char *column);

#endif
