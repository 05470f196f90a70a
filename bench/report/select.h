/* From SQL to a table. */
#ifndef CS_REPORT_SELECT_H
#define CS_REPORT_SELECT_H

#include "report/catalogue.h"
#include "report/table.h"
#include "store/sqlite/sql.h"

/* Words of the form name=value, which give :name its value. */
typedef struct cs_bindings {
    const char *const *words;
    int32_t count;
} cs_bindings;

/* One statement that only reads. Each of its parameters needs a value. */
cs_table cs_select_sql(cs_arena *arena, cs_database *database, const char *sql,
                       cs_bindings bindings);

/* Comes once before the scripts: from here on they see one state of the database, whatever runners
 * add to it, and the temporary tables of scripts/samples.sql. */
void cs_prepare_scripts(cs_arena *arena, cs_database *database);

/* The rows of all the script's SELECTs, one after another. Its temporary views and tables end with
 * it, and a parameter without a value is NULL. */
cs_table cs_select_script(cs_arena *arena, cs_database *database, const cs_script *script,
                          cs_bindings bindings);

#endif
