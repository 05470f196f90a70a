/* A library in a folder: index.csv, and NAME.sol for each best tree. */
#ifndef CS_RUN_LIBRARY_FOLDER_H
#define CS_RUN_LIBRARY_FOLDER_H

#include "run/library/index.h"
#include "store/sqlite/sql.h"

/* Writes these bundled entries, with NAME.stp for each. Any others in the folder's index stay, and
 * it fails before it would replace a better record. */
void cs_export_library(cs_arena *arena, cs_library entries, const char *folder);

/* Where better records may come from. Either may be NULL. */
typedef struct cs_record_sources {
    cs_database *database;
    const char *certificates; /* a file NAME.cert, or a folder of such files */
} cs_record_sources;

/* Takes the better trees and bounds into the folder, and completes new rows. Gives a line for each
 * change. If a certificate is refused, or a bound and a tree contradict each other, it fails and
 * writes nothing. */
cs_words cs_update_library(cs_arena *arena, cs_record_sources sources, const char *folder);

#endif
