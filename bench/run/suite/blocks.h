/* A suite and its sections, as its file describes them. */
#ifndef CS_RUN_SUITE_BLOCKS_H
#define CS_RUN_SUITE_BLOCKS_H

#include "generators.h"
#include "run/library/index.h"
#include "run/suite/grid.h"

typedef enum cs_block_kind { CS_BLOCK_INSTANCES, CS_BLOCK_SOLVER, CS_BLOCK_CHIP } cs_block_kind;

/* A section other than [suite]. */
typedef struct cs_block {
    cs_block_kind kind;
    const char *name;
    int64_t line;
    cs_grid grid; /* a family's parameters, options of reading or solving, or cs_game_settings */
    int32_t repetitions; /* the suite's, unless the section sets them */

    const cs_family *family; /* NULL for files, the library and a command */
    const char *own_family;  /* the name of what a command prints; NULL without one */
    cs_words seeds;          /* of the generator; none if each repetition draws its own */
    cs_words files;          /* patterns: of instances, or of what a command reads */
    int64_t files_line;
    cs_library library; /* the entries that the section picks */

    const char *command; /* NULL for the program's own algorithms and families */
    const char *rule;    /* the command that rounds for one of those, or NULL */
    cs_words writes;     /* patterns for the files that the command names but only writes */
    cs_words instances;  /* patterns for the sections that a solver runs on; none for all */
    int64_t instances_line;
} cs_block;

typedef struct cs_suite {
    const char *file, *text;
    const char *folder;    /* of the file, as a prefix for its paths: "" or ending with '/' */
    const char *directory; /* the same as an absolute path */
    const char *name;
    int64_t seed;
    int32_t repetitions;
    double time_limit;     /* NAN for none */
    int64_t memory_limit;  /* bytes, or CS_NONE */
    const char *published; /* NULL for none */
    CS_VECTOR(cs_block) blocks;
} cs_suite;

/* What the grid of a [chip] section is assigned to. */
typedef struct cs_game_setup {
    int32_t groups, chips, strategy;
    double cover, share;
} cs_game_setup;

extern const cs_setting cs_game_settings[];

#endif
