/* A library in a folder: index.csv, and NAME.sol for each best tree. */
#ifndef CS_RUN_LIBRARY_FOLDER_H
#define CS_RUN_LIBRARY_FOLDER_H

#include "run/library/index.h"
#include "store/sqlite/sql.h"

/* Writes these bundled entries, with NAME.stp for each. Any others in the folder's index stay, and
 * it fails before it would replace a better record. */
void cs_export_library(cs_arena *arena, cs_library entries, const char *folder);

/* Takes the database's better trees and bounds into the folder, and completes new rows. Gives a
 * line for each change. If a bound and a tree contradict each other it fails, and writes nothing.
 */
cs_words cs_update_library(cs_arena *arena, cs_database *database, const char *folder);

#endif
