/* OR-Library set cover, and the detection of formats. */
#include "fuzzing.h"

static void detect(cs_arena *arena, void *input) {
    check_round_trip(arena, cs_parse_instance(arena, *(cs_text *)input, NULL));
}

void fuzz(cs_arena *arena, cs_text input) {
    cs_try(arena, detect, &input, NULL);
    cs_options *const options = cs_default_options(arena);
    options->format = CS_FORMAT_ORLIB;
    check_round_trip(arena, cs_parse_instance(arena, input, options));
}
