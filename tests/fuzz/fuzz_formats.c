/* The formats other than STP and edge lists, and the detection of formats. */
#include "fuzzing.h"

typedef struct attempt {
    cs_text input;
    cs_format format;
} attempt;

static void read_as(cs_arena *arena, void *data) {
    const attempt *const call = data;
    cs_options *const options = cs_default_options(arena);
    options->format = call->format;
    check_round_trip(arena, cs_parse_instance(arena, call->input, options));
}

void fuzz(cs_arena *arena, cs_text input) {
    static const cs_format formats[] = {
        CS_FORMAT_DETECT,        CS_FORMAT_ORLIB,  CS_FORMAT_RAIL,
        CS_FORMAT_ORLIB_STEINER, CS_FORMAT_DIMACS, CS_FORMAT_MATRIX_MARKET,
        CS_FORMAT_METIS,         CS_FORMAT_SIF,    CS_FORMAT_ADJLIST};
    for (size_t i = 0; i < CS_COUNT(formats); i++) {
        cs_error error;
        const cs_code code = cs_try(arena, read_as, &(attempt){input, formats[i]}, &error);
        if (code != CS_OK && code != CS_ERROR_INPUT) {
            cs_raise(arena, &error);
        }
    }
}
