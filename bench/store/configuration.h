/* Settings as the database keeps them: a JSON object in the order of their table, with defaults
 * spelled out and '_' for '-', so that equal settings are equal text and SQL can look inside. */
#ifndef CS_STORE_CONFIGURATION_H
#define CS_STORE_CONFIGURATION_H

#include "model/options.h"

const char *cs_settings_json(cs_arena *arena, const cs_setting *table, const void *target);

/* The options of solving, but for the seed. */
const char *cs_options_json(cs_arena *arena, const cs_options *options);
cs_options *cs_options_from_json(cs_arena *arena, const char *json);

/* What stands for the options of an external solver, and back; NULL if there is no command. */
const char *cs_command_json(cs_arena *arena, const char *command);
const char *cs_command_from_json(cs_arena *arena, const char *json);

/* A name for a solver that no suite named: "gs", or "gs repeats=3 polish=true". */
const char *cs_solver_name(cs_arena *arena, const cs_options *options);

/* A setting's name as JSON and suites spell it. */
const char *cs_underscored(cs_arena *arena, const char *name);

#endif
