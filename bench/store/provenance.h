/* Which build and which machine made a row. */
#ifndef CS_STORE_PROVENANCE_H
#define CS_STORE_PROVENANCE_H

#include "store/hash.h"
#include "store/sqlite/sql.h"

typedef struct cs_build_identity {
    const char *sources; /* their hash */
    const char *compiler;
    const char *commit; /* NULL without git */
} cs_build_identity;

/* Written by identify.cmake. */
extern const cs_build_identity cs_this_build;

cs_key cs_build_hash(void);

typedef struct cs_provenance {
    int64_t build_id, machine_id;
} cs_provenance;

/* Adds this build and machine if they are new. A build that was not in use becomes the only one in
 * use. Call it inside a transaction. */
cs_provenance cs_store_provenance(cs_arena *arena, cs_database *database);

/* Makes the views show this build alone, or every build. */
void cs_use_builds(cs_database *database, int64_t build_id, bool all);

#endif
