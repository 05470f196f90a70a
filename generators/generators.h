/* Seeded instance families. An instance's name is the call that makes it. */
#ifndef CS_GENERATORS_H
#define CS_GENERATORS_H

#include "family.h"

/* Fails with CS_ERROR_USAGE, naming the nearest family. */
const cs_family *cs_find_family(cs_arena *arena, const char *name);

/* Each argument is "key=value". The instance is named "FAMILY key=value ... --seed N" with its
 * parameters spelled out, which `covsteiner generate` takes as it stands. The name leaves out a
 * seed that makes no difference. */
cs_instance *cs_generate(cs_arena *arena, const cs_family *family, const char *const *arguments,
                         int32_t argument_count, int64_t seed);

/* Checks the arguments and gives the name, without making the instance. */
const char *cs_call_name(cs_arena *arena, const cs_family *family, const char *const *arguments,
                         int32_t argument_count, int64_t seed);

/* Makes the instance of that name again. */
cs_instance *cs_regenerate(cs_arena *arena, const char *name);

/* The path in an argument that names a file, as "from=a.stp" does; otherwise NULL. The name of such
 * an instance is not enough to keep it by, since the file may change. */
const char *cs_argument_file(cs_arena *arena, const cs_family *family, const char *argument);

/* The text parameter of a family names a source: a file, or a call written "FAMILY:key=value:...".
 * NULL for a file. */
const cs_family *cs_source_family(const char *source);

/* The call with every parameter spelled out. */
const char *cs_spell_source(cs_arena *arena, const char *source);

cs_outline cs_outline_source(cs_arena *arena, const char *source);
cs_instance *cs_generate_source(cs_arena *arena, const char *source, cs_random *random);

#endif
