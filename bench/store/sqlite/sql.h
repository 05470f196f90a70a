/* SQLite for code that holds an arena. Only this folder includes sqlite3.h. A failure names the
 * database's file and says what is wrong with it. */
#ifndef CS_STORE_SQLITE_SQL_H
#define CS_STORE_SQLITE_SQL_H

#include "internal.h"

typedef struct cs_database cs_database;
typedef struct cs_statement cs_statement;

typedef enum cs_value_kind {
    CS_VALUE_NULL,
    CS_VALUE_INTEGER,
    CS_VALUE_REAL,
    CS_VALUE_TEXT,
    CS_VALUE_BLOB
} cs_value_kind;

typedef struct cs_value {
    cs_value_kind kind;
    int64_t integer;
    double real;
    const char *bytes;
    size_t size;
} cs_value;

static inline cs_value cs_sql_integer(int64_t integer) {
    return (cs_value){CS_VALUE_INTEGER, .integer = integer};
}

/* CS_NONE becomes NULL, as NAN and a NULL pointer do below. */
static inline cs_value cs_sql_optional(int64_t integer) {
    return (cs_value){integer == CS_NONE ? CS_VALUE_NULL : CS_VALUE_INTEGER, .integer = integer};
}

static inline cs_value cs_sql_real(double real) {
    return (cs_value){CS_VALUE_REAL, .real = real};
}

/* Text that is not UTF-8 is stored as cs_printable shows it. */
static inline cs_value cs_sql_text(const char *text) {
    return (cs_value){CS_VALUE_TEXT, .bytes = text};
}

static inline cs_value cs_sql_blob(const void *bytes, size_t size) {
    return (cs_value){CS_VALUE_BLOB, .bytes = bytes, .size = size};
}

/* The last two arguments of the calls below: the values of ?1, ?2 and so on. */
#define CS_WITH(...) (const cs_value[]){__VA_ARGS__}, CS_COUNT(((const cs_value[]){__VA_ARGS__}))
#define CS_NO_VALUES NULL, 0

/* ---- Connections -------------------------------------------------------------------------- */

typedef enum cs_access {
    /* Nothing that SQL says can change or create a file; temporary views and tables are allowed. */
    CS_ACCESS_READ,
    CS_ACCESS_WRITE /* creates a missing file */
} cs_access;

/* Any SQLite file; for a results database, see store/database.h. It closes with the arena. Besides
 * SQLite's own, SQL can use the functions of functions.c. */
cs_database *cs_sql_open(cs_arena *arena, const char *path, cs_access access);

/* It starts empty, may be written, and is gone with the arena. Messages call it `name`. */
cs_database *cs_sql_open_scratch(cs_arena *arena, const char *name);

/* A scratch database with the original's name and pages, even if SQLite cannot parse its schema. */
cs_database *cs_sql_copy(cs_arena *arena, cs_database *original);

/* From now on SQL cannot reach other files or change modes, as under CS_ACCESS_READ. */
void cs_sql_seal(cs_database *database);

/* Reads every page, and fails if one is damaged. */
void cs_database_check(cs_arena *arena, cs_database *database);

const char *cs_sql_path(const cs_database *database);

/* For many small transactions: a write-ahead log spares each its fsync, and readers do not hold
 * them up. The last connection to close folds the log into the file. Unless the file system is
 * known to be local and can share memory, the rollback journal stays. */
void cs_sql_write_ahead(cs_database *database);

/* Runs body as one transaction: if it fails, the database stays as it was. */
void cs_sql_transaction(cs_database *database, cs_body *body, void *data);

/* ---- The program's own statements --------------------------------------------------------- */

/* Runs every statement of a text, ignoring any rows. */
void cs_sql_script(cs_database *database, const char *sql);

/* Runs one statement, and gives the first column of its first row, or CS_NONE if that is NULL or
 * there is none. The statement is kept prepared, so `sql` must last as long as the database. */
int64_t cs_sql_run(cs_database *database, const char *sql, const cs_value *values, size_t count);

/* One statement whose rows the caller steps through. The values are copied. */
cs_statement *cs_sql_select(cs_arena *arena, cs_database *database, const char *sql,
                            const cs_value *values, size_t count);

typedef CS_VECTOR(const char *) cs_texts;

/* The first column of every row. */
cs_texts cs_sql_texts(cs_arena *arena, cs_database *database, const char *sql,
                      const cs_value *values, size_t count);

/* Adds a row. `columns` names the values, with commas between. */
void cs_sql_insert(cs_database *database, const char *table, const char *columns,
                   const cs_value *values, size_t count);

/* The same, but the first column is the table's key, and a row that has it is updated. Gives the
 * key, which is a new id if it was NULL. */
cs_value cs_sql_put(cs_database *database, const char *table, const char *columns,
                    const cs_value *values, size_t count);

/* A name in quotes, and several with commas between. */
const char *cs_sql_name(cs_arena *arena, const char *name);
const char *cs_sql_names(cs_arena *arena, cs_texts names);

/* ---- A user's statements ------------------------------------------------------------------ */

/* Prepares the first statement of *sql and moves *sql past it; NULL when only comments are left. A
 * mistake in the SQL, or an attempt to write, fails with CS_ERROR_USAGE. */
cs_statement *cs_sql_next(cs_arena *arena, cs_database *database, const char **sql);

/* True even if it only makes something temporary. */
bool cs_sql_writes(const cs_statement *statement);

/* Parameters count from 1. A name includes its colon, and is NULL for a bare "?". */
int32_t cs_sql_parameter_count(const cs_statement *statement);
const char *cs_sql_parameter_name(const cs_statement *statement, int32_t parameter);
void cs_sql_bind(cs_statement *statement, int32_t parameter, cs_value value);

/* ---- Rows --------------------------------------------------------------------------------- */

/* Moves to the next row; false after the last. */
bool cs_sql_step(cs_statement *statement);

/* Columns count from 0. */
int32_t cs_column_count(const cs_statement *statement);
const char *cs_column_name(const cs_statement *statement, int32_t column);

/* Text and blobs last until the next step. */
cs_value cs_column(const cs_statement *statement, int32_t column);

/* NULL is CS_NONE, NAN or NULL. The text is copied to the arena. */
int64_t cs_column_integer(const cs_statement *statement, int32_t column);
double cs_column_real(const cs_statement *statement, int32_t column);
char *cs_column_text(cs_arena *arena, const cs_statement *statement, int32_t column);

#endif
