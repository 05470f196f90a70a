/* The named SQL under scripts/. A script is FOLDER/NAME.sql, followed by any FOLDER/NAME/PART.sql
 * in the order of their names. The first line of its opening comment is its title, and the rest its
 * caption. */
#ifndef CS_REPORT_CATALOGUE_H
#define CS_REPORT_CATALOGUE_H

#include "system/resources.h"

typedef enum cs_script_kind {
    CS_SCRIPT_QUERY,  /* scripts/queries: may show ids and timings */
    CS_SCRIPT_TABLE,  /* scripts/tables: the same runs give the same bytes */
    CS_SCRIPT_FIGURE, /* scripts/figures: likewise; the data that NAME.gp draws */
    CS_SCRIPT_KINDS
} cs_script_kind;

typedef struct cs_script {
    const char *name, *title, *caption;
    CS_VECTOR(const cs_resource *) parts;
} cs_script;

typedef CS_VECTOR(cs_script) cs_scripts;

cs_scripts cs_list_scripts(cs_arena *arena, cs_script_kind kind);

/* Letter case is ignored, and '-' and '_' are the same. Fails, with the nearest name, if there is
 * no such script. */
const cs_script *cs_find_script(cs_arena *arena, const char *name);

#endif
