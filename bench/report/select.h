/* From SQL to a table. */
#ifndef CS_REPORT_SELECT_H
#define CS_REPORT_SELECT_H

#include "report/catalogue.h"
#include "report/table.h"
#include "store/sqlite/sql.h"

/* A database as scripts see it: in one state, whatever runners add to it. */
typedef struct cs_selector {
    cs_database *database;
    const cs_catalogue *catalogue;
    const char *where; /* a condition on `results` that narrows the runs; NULL for all */
    const char *builds_notice;
    bool has_samples; /* they are made when first needed */
    bool must_hide;   /* the user's columns, before the first script: not if some are the user's */
} cs_selector;

/* `scripts` is a folder or NULL. Fails if no run meets the condition. */
cs_selector *cs_open_selector(cs_arena *arena, cs_database *database, const char *scripts,
                              const char *where);

/* Words of the form name=value, which give :name its value. */
typedef struct cs_bindings {
    const char *const *words;
    int32_t count;
} cs_bindings;

/* One statement that only reads. Each of its parameters needs a value. */
cs_table cs_select_sql(cs_arena *arena, cs_selector *selector, const char *sql,
                       cs_bindings bindings);

/* The rows of all a script's SELECTs, one after another; or those of a table or view, once the
 * script, if there is one, has run. */
typedef struct cs_named {
    const cs_script *script;
    const char *relation;
} cs_named;

/* A script's temporary views and tables end with it, and a parameter without a value is NULL.
 * What it puts in the table `remarks` ends its caption. */
cs_table cs_select_named(cs_arena *arena, cs_selector *selector, cs_named named,
                         cs_bindings bindings);

/* Drops what a script made before it failed, so that the next one can run. */
void cs_abandon_script(const cs_selector *selector);

/* All the SQL that this runs, for another program to run. */
void cs_write_named_sql(cs_arena *arena, const cs_selector *selector, cs_named named, FILE *stream);

#endif
