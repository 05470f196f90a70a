/* The edits of a CREATE statement for which SQLite has no ALTER. */
#ifndef CS_STORE_UPGRADE_DEFINITIONS_H
#define CS_STORE_UPGRADE_DEFINITIONS_H

#include "internal.h"

/* The statement with `name` in place of the name that follows the first `keyword`. */
const char *cs_with_name_after(cs_arena *arena, const char *sql, const char *keyword,
                               const char *name);

/* The CREATE TABLE `sql` with column number `from` of the CREATE TABLE `donor`, constraints and
 * all, as its column number `to`. Columns count from 0, and `to` is at least 1. */
const char *cs_with_column(cs_arena *arena, const char *sql, int32_t to, const char *donor,
                           int32_t from);

/* Outside a STRICT table, a column of type ANY would turn '007' into 7. BLOB converts nothing. */
const char *cs_with_blob_for_any(cs_arena *arena, const char *sql);

#endif
