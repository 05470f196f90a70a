/* The SQL and gnuplot of scripts/, and of a user's folder that is laid out like it. A script is
 * FOLDER/NAME.sql, followed by any FOLDER/NAME/PART.sql in the order of their names. The first line
 * of its opening comment is its title, and the rest its caption. */
#ifndef CS_REPORT_CATALOGUE_H
#define CS_REPORT_CATALOGUE_H

#include "util/resources.h"

typedef enum cs_script_kind {
    CS_SCRIPT_QUERY,  /* queries/: may show ids and timings */
    CS_SCRIPT_TABLE,  /* tables/: the same runs give the same bytes */
    CS_SCRIPT_FIGURE, /* figures/: likewise; the data that NAME.gp draws */
    CS_SCRIPT_KINDS
} cs_script_kind;

typedef CS_VECTOR(const cs_resource *) cs_script_parts;

typedef struct cs_script {
    cs_script_kind kind;
    const char *name, *title, *caption;
    cs_script_parts parts;
    const cs_resource *plot; /* a figure's NAME.gp */
    bool is_bundled;         /* its SQL is */
} cs_script;

typedef struct cs_catalogue {
    CS_VECTOR(cs_script) scripts; /* by kind, then by name */
    cs_script_parts samples;      /* samples.sql and any samples/PART.sql */
    bool has_own_samples;         /* the user's samples.sql has replaced the bundled ones */
    const cs_resource *style;
} cs_catalogue;

/* `folder` may be NULL. Its files replace the bundled ones of their name, and its NAME.sql replaces
 * the bundled parts too. */
const cs_catalogue *cs_open_catalogue(cs_arena *arena, const char *folder);

/* Letter case is ignored, and '-' and '_' are the same. */
bool cs_same_name(const char *a, const char *b);

/* Fails, naming the path, unless the name can stand unquoted in HTML, LaTeX and gnuplot. */
void cs_check_script_name(cs_arena *arena, const char *name, const char *path);

/* NULL if there is none. */
const cs_script *cs_find_script(const cs_catalogue *catalogue, const char *name);

#endif
