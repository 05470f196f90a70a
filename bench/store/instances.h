/* Instances in the database: a description of each, and its content or the call that makes it. */
#ifndef CS_STORE_INSTANCES_H
#define CS_STORE_INSTANCES_H

#include "store/hash.h"
#include "store/sqlite/sql.h"

typedef struct cs_instance_record {
    cs_key hash;
    cs_summary summary;
    bool is_tree;
    double total_cost;      /* of all edges; NAN if unknown */
    const char *family;     /* NULL for a file */
    const char *parameters; /* JSON */
    const char *stp_gzip;   /* NULL if the name makes it again, or the database has it already */
    size_t stp_gzip_size;
} cs_instance_record;

/* Leaves the family, the parameters and the content for the caller to fill in. */
cs_instance_record cs_describe_instance(cs_arena *arena, const cs_instance *instance);
void cs_pack_instance(cs_arena *arena, const cs_instance *instance, cs_instance_record *record);

bool cs_has_instance_file(cs_database *database, cs_key hash);

/* Gives the id of the row with this content, new or not. Call it inside a transaction. */
int64_t cs_store_instance(cs_database *database, const cs_instance_record *record);

/* For content that is stored already and has been seen again, with this hash, name, family,
 * parameters and total cost. Which name is kept does not depend on the order of the calls. */
enum { CS_SETTLED_COLUMNS = 5 };
void cs_settle_instance(cs_database *database, const cs_value seen[static CS_SETTLED_COLUMNS]);

void cs_store_instance_file(cs_database *database, cs_value id, cs_value stp_gzip);

/* Fails with CS_ERROR_REJECTED if what it makes is not the content that was stored. */
cs_instance *cs_load_instance(cs_arena *arena, cs_database *database, int64_t id);

#endif
