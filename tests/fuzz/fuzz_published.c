/* Lists of published values. */
#include "fuzzing.h"

#include "run/suite/value_list.h"

void fuzz(cs_arena *arena, cs_text input) {
    cs_read_value_list(arena, cs_source_of_bytes(arena, input.file, input.bytes, input.size));
}
