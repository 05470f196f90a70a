/* Settings as the database keeps them: a JSON object in the order of their table, with '_' for
 * '-', so that equal settings are equal text and SQL can look inside. */
#ifndef CS_STORE_CONFIGURATION_H
#define CS_STORE_CONFIGURATION_H

#include "internal.h"

const char *cs_settings_json(cs_arena *arena, const cs_setting *table, const void *target);

/* The options of reading, and those of solving but for the seed. A run's key is hashed from this
 * text, so an option that version 1.0 lacks is left out of it while it has its default. */
const char *cs_reading_json(cs_arena *arena, const cs_options *options);
const char *cs_options_json(cs_arena *arena, const cs_options *options);
cs_options *cs_options_from_json(cs_arena *arena, const char *json);

/* What {name} becomes in an external solver's command. */
typedef struct cs_command_argument {
    const char *name, *value;
} cs_command_argument;

typedef CS_VECTOR(cs_command_argument) cs_command_arguments;

/* What stands for the options of an external solver: its command, then its parameters by name. The
 * values come back exactly as they were written. The command is NULL if there is none. */
const char *cs_command_json(cs_arena *arena, const char *command, cs_command_arguments parameters);
const char *cs_command_from_json(cs_arena *arena, const char *json);
cs_command_arguments cs_parameters_from_json(cs_arena *arena, const char *json);

/* The option's algorithm, or "rule" if a rule does the rounding. */
const char *cs_algorithm_name(const cs_options *options);

/* A name for a solver that no suite named: "gs", or "gs repeats=3 polish=true". */
const char *cs_solver_name(cs_arena *arena, const cs_options *options);

/* A setting's name as JSON and suites spell it. */
const char *cs_underscored(cs_arena *arena, const char *name);

#endif
