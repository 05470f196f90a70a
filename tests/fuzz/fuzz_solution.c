/* Solutions, of an instance with numbered vertices and of one with named ones, and the checker. */
#include "fuzzing.h"

#include <stdlib.h>

typedef struct answer {
    cs_instance *instance;
    cs_text text;
} answer;

static void read_back(cs_arena *arena, void *data) {
    const answer *const given = data;
    const cs_solution *const solution = cs_parse_solution(arena, given->text, given->instance);
    check_same_text(given->text, cs_solution_text(arena, given->instance, solution));
}

static void read_and_verify(cs_arena *arena, void *data) {
    const answer *const given = data;
    const cs_solution *const solution = cs_parse_solution(arena, given->text, given->instance);
    const cs_code verdict = cs_verify(given->instance, solution, NULL);
    if (verdict != CS_OK && verdict != CS_ERROR_REJECTED) {
        abort();
    }
    must_succeed(arena, read_back,
                 &(answer){given->instance, cs_solution_text(arena, given->instance, solution)});
}

void fuzz(cs_arena *arena, cs_text input) {
    static const char *names[] = {"a", "A", "VALUE", "c", "7", "x y", "\"", "#,"};
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = CS_COUNT(names);
    for (int32_t v = 0; v < builder.vertex_count; v++) {
        cs_add_edge(&builder, v, (v + 1) % builder.vertex_count, 1);
    }
    cs_add_member(&builder, cs_add_group(&builder, 1), 1);
    answer given = {cs_build(&builder), input};
    cs_try(arena, read_and_verify, &given, NULL);
    given.instance->vertex_names = names;
    read_and_verify(arena, &given);
}
