/* Everything that `query` knows by name: the scripts, the samples that they share, the steps of
 * each script, and the database's own views and tables. */
#ifndef CS_REPORT_NAMES_H
#define CS_REPORT_NAMES_H

#include "report/select.h"

/* The columns name, kind and about. */
cs_table cs_list_names(cs_arena *arena, const cs_selector *selector);

/* Fails, with the nearest name, if there is no such thing. */
cs_named cs_find_name(cs_arena *arena, const cs_selector *selector, const char *name);

#endif
