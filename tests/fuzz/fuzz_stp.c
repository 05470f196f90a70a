/* STP, as it stands and with its terminals turned into groups. */
#include "fuzzing.h"

void fuzz(cs_arena *arena, cs_text input) {
    cs_options *const options = cs_default_options(arena);
    options->format = CS_FORMAT_STP;
    check_round_trip(arena, cs_parse_instance(arena, input, options));
    options->terminals_as_groups = true;
    check_round_trip(arena, cs_parse_instance(arena, input, options));
}
