/* Bringing a database of an earlier version to what schema.sql says. */
#ifndef CS_STORE_UPGRADE_UPGRADE_H
#define CS_STORE_UPGRADE_UPGRADE_H

#include "store/sqlite/sql.h"

typedef enum cs_page_check { CS_TRUST_PAGES, CS_CHECK_PAGES } cs_page_check;

/* One transaction. What the user has added or edited stays, under a new name where this version
 * needs the old one. Gives a phrase for each such change of name. */
cs_texts cs_upgrade_schema(cs_arena *arena, cs_database *database, cs_page_check page_check);

#endif
