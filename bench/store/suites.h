/* What suites ask for, and how much of it the database has. Write inside a transaction. */
#ifndef CS_STORE_SUITES_H
#define CS_STORE_SUITES_H

#include "store/annotations.h"
#include "store/provenance.h"

/* A row of suite_runs. */
typedef struct cs_request_record {
    cs_key key;
    const char *suite, *section, *instance, *family, *parameters, *solver, *solver_section;
    int32_t repetition;
} cs_request_record;

typedef struct cs_published_value {
    const char *suite;
    cs_key instance;
    double value;
    const char *kind, *source;
    double lower_bound; /* NAN or 0 for none */
} cs_published_value;

/* Forgets what an earlier text of the suite asked for, and its published values. Its runs stay.
 * Gives the annotations of the forgotten rows, to be written once the new ones are there. */
const cs_annotations *cs_store_suite(cs_arena *arena, cs_database *database, const char *name,
                                     const char *text);
void cs_store_request(cs_database *database, const cs_request_record *request);
void cs_store_game_request(cs_database *database, const char *suite, const char *section,
                           cs_key key);
/* Of two values for one content, as of a file and its copy, the lesser stays. */
void cs_store_published(cs_database *database, const cs_published_value *published);
void cs_store_skipped(cs_database *database, cs_provenance provenance, cs_key key,
                      const char *reason);

/* Which stored rows spare a run. */
typedef struct cs_resumption {
    cs_key build;
    bool any_build;
    int64_t retry_until; /* failures up to this Unix time do not count; CS_NONE for no retry */
} cs_resumption;

/* Whether the run or game with this key is stored, or known not to apply. */
bool cs_is_done(cs_database *database, const cs_resumption *resumption, cs_key key);

/* The runs of builds in use that no suite asks for any more. */
int64_t cs_count_superseded(cs_database *database);

#endif
