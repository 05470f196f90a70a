/* A plan: the runs and games to do, with their instances and solvers. */
#ifndef CS_RUN_SUITE_TASKS_H
#define CS_RUN_SUITE_TASKS_H

#include "run/suite/suite.h"
#include "store/hash.h"
#include "store/suites.h"

typedef struct cs_planned_instance {
    const char *name;       /* the generator call, the file's name, or the like of a call */
    const char *family;     /* NULL for a file */
    const char *parameters; /* JSON: the family's, or the options of reading */
    const char *file;       /* from the suite's folder: itself, what its call reads, or NULL */
    const char *reading;    /* how that file was read, if it left anything open; or NULL */
    const char *packed;     /* what a command printed, as gzipped STP; or NULL */
    size_t packed_size;
    cs_key content;                /* the hash of the instance in that file or output */
    cs_key identity;               /* what the keys and seeds of its runs derive from */
    const cs_library_entry *entry; /* NULL unless the suite took it from the library */
} cs_planned_instance;

/* What tables and messages call it. */
static inline const char *cs_planned_name(const cs_planned_instance *instance) {
    return instance->entry != NULL ? instance->entry->name : instance->name;
}

typedef struct cs_solver_file {
    const char *path;
    cs_key content;
} cs_solver_file;

typedef CS_VECTOR(cs_solver_file) cs_solver_files;

typedef struct cs_planned_solver {
    const char *name, *section, *algorithm;
    const char *options; /* see store/configuration.h */
    bool external;
    bool runs_command;     /* it is external, or has a rule */
    cs_solver_files files; /* that belong to its identity */
    int64_t seed;          /* CS_NONE unless the section fixes it */
    double time_limit;
    cs_key identity;
} cs_planned_solver;

/* A run, or if it has no instance a chip game. */
typedef struct cs_task {
    cs_key key;
    bool repeated; /* an earlier task has the same key */
    int32_t repetition;
    int64_t seed;
    const cs_suite *suite;
    const char *section;
    const cs_planned_instance *instance;
    const cs_planned_solver *solver;
    int32_t groups, chips;
    double cover, share;
    const char *strategy;
} cs_task;

typedef struct cs_plan {
    CS_VECTOR(const cs_suite *) suites;
    CS_VECTOR(cs_task) tasks;
    CS_VECTOR(cs_published_value) published;
    cs_words warnings, readings; /* for the user */
} cs_plan;

#endif
