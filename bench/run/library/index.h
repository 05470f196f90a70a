/* The index of the benchmark library: each instance's call, and the best that is known about it. */
#ifndef CS_RUN_LIBRARY_INDEX_H
#define CS_RUN_LIBRARY_INDEX_H

#include "internal.h"
#include "store/outcome.h"
#include "words.h"

/* What published_values.source says of the index's values. */
#define CS_LIBRARY_SOURCE "library"

typedef struct cs_record {
    double value; /* NAN if there is none yet */
    const char *command, *build;
} cs_record;

typedef enum cs_library_status { CS_LIBRARY_OPEN, CS_LIBRARY_OPTIMAL } cs_library_status;

typedef struct cs_library_entry {
    const char *name, *call;
    const char *hash; /* NULL in a new row, as the sizes are CS_NONE */
    int32_t vertices, edges, groups, largest_requirement, largest_group;
    cs_record cost, bound;
    cs_library_status status;
    cs_record certified; /* the best bound whose certificate was checked; it needs no build */
} cs_library_entry;

typedef CS_VECTOR(cs_library_entry) cs_library;

/* The columns of index.csv, as fields of an entry. */
extern const cs_setting cs_index_columns[];

cs_library cs_read_index(cs_arena *arena, cs_source *source);
void cs_write_index(cs_arena *arena, cs_library library, const char *path);

/* The library that is compiled into the program, and the text of a tree in it or NULL. */
cs_library cs_bundled_library(cs_arena *arena);
const char *cs_bundled_tree(cs_arena *arena, const char *name);

/* The entries that any pattern matches, or all without one. A pattern must match some name. */
cs_library cs_pick_entries(cs_arena *arena, cs_library library, const char *const *patterns,
                           int32_t count);

/* NULL if there is none of that name. */
cs_library_entry *cs_find_entry(cs_library library, const char *name);

/* Fails with CS_ERROR_REJECTED if the call does not make the instance of the entry's hash. */
cs_instance *cs_entry_instance(cs_arena *arena, const cs_library_entry *entry);

/* By more than rounding. NAN beats nothing, and anything else beats a record that is missing. */
bool cs_beats_cost(const cs_library_entry *entry, double cost);
bool cs_beats_bound(const cs_library_entry *entry, double bound);
bool cs_beats_certified(const cs_library_entry *entry, double bound);

/* Whether the bound lies above the cost by more than rounding. */
bool cs_contradict(double cost, double bound);

/* How a run beats the entry, in words; NULL if it does not. */
const char *cs_record_progress(cs_arena *arena, const cs_library_entry *entry,
                               const cs_outcome *outcome);

#endif
