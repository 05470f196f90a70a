#include "support/reading.h"

#include "base/number.h"
#include "io/writer.h"
#include "support/testing.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NAME(instance, vertex) cs_vertex_name(instance, vertex, &(cs_name_buffer){0})

cs_text text_of(cs_arena *arena, const char *bytes) {
    return (cs_text){"text", cs_printf(arena, "%s", bytes), strlen(bytes)};
}

static void remove_file(void *path) {
    unlink(path);
}

const char *file_holding(cs_arena *arena, cs_text text) {
    char *const path = cs_printf(arena, "%s/covsteiner-XXXXXX", P_tmpdir);
    const int descriptor = mkstemp(path);
    assert_true(descriptor >= 0);
    cs_defer(arena, remove_file, path);
    assert_int_equal(write(descriptor, text.bytes, text.size), text.size);
    close(descriptor);
    return path;
}

const char *describe(cs_arena *arena, const cs_instance *instance) {
    cs_writer out = {.arena = arena};
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        cs_put(&out, cs_printf(arena, "%s%s-%s:%s", e > 0 ? " " : "", NAME(instance, edge.u),
                               NAME(instance, edge.v), cs_format_number(edge.cost).text));
    }
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        cs_put(&out,
               cs_printf(arena, "%s%s/%d{", g > 0 ? " " : " | ",
                         cs_group_name(instance, g, &(cs_name_buffer){0}), group.requirement));
        for (int32_t i = 0; i < group.member_count; i++) {
            cs_put(&out, i > 0 ? "," : "");
            cs_put(&out, NAME(instance, group.members[i]));
        }
        cs_put(&out, "}");
    }
    if (instance->root != CS_NONE) {
        cs_put(&out, " | root ");
        cs_put(&out, NAME(instance, instance->root));
    }
    return cs_writer_text(&out, "description").bytes;
}

typedef struct attempt {
    cs_arena *keeper;
    cs_text text;
    const cs_options *options;
    const char *description;
} attempt;

static void read_and_describe(cs_arena *arena, void *data) {
    attempt *const call = data;
    call->description = describe(call->keeper, cs_parse_instance(arena, call->text, call->options));
}

const char *outcome_of(cs_arena *arena, cs_text text, const char *groups, const char *assignments) {
    cs_options *const options = options_from(arena, assignments);
    if (groups != NULL) {
        options->groups = file_holding(arena, text_of(arena, groups));
    }
    attempt call = {arena, text, options, NULL};
    cs_error error;
    if (cs_try(arena, read_and_describe, &call, &error) == CS_OK) {
        return call.description;
    }
    assert_true(error.code == CS_ERROR_INPUT || error.code == CS_ERROR_USAGE);
    return cs_printf(arena, "line %d: %s", (int)error.line, error.cause);
}

bool is_expected(const reading_case *c, const char *outcome) {
    const bool refusal = strncmp(c->expected, "line ", strlen("line ")) == 0;
    if (strncmp(outcome, c->expected, strlen(c->expected) + !refusal) != 0) {
        print_error("%s:\n  expected %s\n  but got  %s\n", c->name, c->expected, outcome);
        return false;
    }
    return true;
}

void check_cases(cs_arena *arena, const char *graph, const char *assignments,
                 const reading_case *cases, size_t count) {
    int failures = 0;
    for (const reading_case *c = cases; c < cases + count; c++) {
        const char *const outcome =
            outcome_of(arena, text_of(arena, graph != NULL ? graph : c->text),
                       graph != NULL ? c->text : NULL, assignments);
        failures += !is_expected(c, outcome);
    }
    assert_int_equal(failures, 0);
}
