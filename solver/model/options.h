/* The options of reading and solving. Their tables serve the command line, suites, --help and the
 * logged configuration. */
#ifndef CS_MODEL_OPTIONS_H
#define CS_MODEL_OPTIONS_H

#include "base/setting.h"

typedef enum cs_format {
    CS_FORMAT_DETECT = CS_NONE,
    CS_FORMAT_STP,
    CS_FORMAT_ORLIB,
    CS_FORMAT_EDGES,
    CS_FORMAT_RAIL,
    CS_FORMAT_ORLIB_STEINER,
    CS_FORMAT_DIMACS,
    CS_FORMAT_MATRIX_MARKET,
    CS_FORMAT_METIS,
    CS_FORMAT_SIF,
    CS_FORMAT_ADJLIST
} cs_format;

typedef enum cs_groups_format {
    CS_GROUPS_DETECT = CS_NONE,
    CS_GROUPS_ROWS,
    CS_GROUPS_LISTS,
    CS_GROUPS_GMT
} cs_groups_format;

typedef enum cs_lp_engine { CS_LP_AUTO, CS_LP_LITERAL, CS_LP_APPROX, CS_LP_FAST } cs_lp_engine;

struct cs_options {
    cs_format format;
    const char *columns;
    const char *groups, *terminals; /* files */
    cs_groups_format groups_format;
    const char *only_groups; /* names, between commas */
    bool skip_missing;
    const char *root; /* a vertex's name */
    int32_t k_mst;    /* CS_NONE when not given */
    bool terminals_as_groups;
    int32_t requirement; /* CS_NONE when not given */
    bool quiet;

    cs_lp_engine lp;
    int32_t threads;
    double epsilon;
    double time_limit; /* NAN for none */
    cs_set without;    /* of cs_technique */

    const char *algorithm;
    int64_t seed;
    double lambda_factor;
    cs_constants constants; /* lambda is NAN when not given */
    const char *rule;       /* a command, which the caller must supply as cs_control.rule */
    double rule_timeout;
    bool derandomize, fractional;
    int32_t embeddings, repeats;
    int32_t attempt_limit; /* CS_NONE for none */
    int32_t measure;       /* samples; 0 for none */
    bool prune, polish;
    int64_t polish_steps; /* CS_NONE: until the time limit, or a fixed amount without one */
};

extern const cs_setting cs_read_settings[];  /* of every command that reads an instance */
extern const cs_setting cs_quiet_settings[]; /* the same, but never logged or in a suite */
extern const cs_setting cs_bound_settings[]; /* of bound and solve */
extern const cs_setting cs_solve_settings[]; /* of solve alone */

static inline bool cs_options_give_groups(const cs_options *options) {
    return options->groups != NULL || options->terminals != NULL || options->k_mst != CS_NONE;
}

cs_options *cs_default_options(cs_arena *arena);

/* Sets the option of that name, whichever table has it. */
void cs_set_option(cs_arena *arena, cs_options *options, const char *name, const char *value);

#endif
