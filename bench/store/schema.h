/* Giving a database the tables of schema.sql: a new one, or one of an earlier version. */
#ifndef CS_STORE_SCHEMA_H
#define CS_STORE_SCHEMA_H

#include "store/sqlite/sql.h"

enum { CS_APPLICATION_ID = 0x436f7653 /* "CovS" */, CS_SCHEMA_VERSION = 2 };

int64_t cs_schema_version(cs_database *database);

void cs_create_schema(cs_arena *arena, cs_database *database);

typedef enum cs_scrutiny { CS_TRUST_PAGES, CS_CHECK_PAGES } cs_scrutiny;

/* One transaction. Whatever the user has added to the database stays. */
void cs_upgrade_schema(cs_database *database, cs_scrutiny scrutiny);

#endif
