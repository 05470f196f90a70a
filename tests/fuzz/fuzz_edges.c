/* A list of edges and then, after a line "====", its groups, or after a blank line more its
 * terminals. A first line "columns=..." sets that option. */
#include "fuzzing.h"

#include "io/formats.h"
#include "io/names.h"

#include <string.h>

static const char divider[] = "====\n";
static const char setting[] = "columns=";

static void read_solution_back(cs_arena *arena, void *data) {
    const cs_instance *const instance = data;
    const cs_pair edge = {instance->edges[0].u, instance->edges[0].v};
    const cs_solution solution = {.edge_count = 1, .edges = &edge};
    const cs_text text = cs_solution_text(arena, instance, &solution);
    check_same_text(text,
                    cs_solution_text(arena, instance, cs_parse_solution(arena, text, instance)));
}

void fuzz(cs_arena *arena, cs_text input) {
    cs_options *const options = cs_default_options(arena);
    options->format = CS_FORMAT_EDGES;
    const char *const end = input.bytes + input.size;
    if (strncmp(input.bytes, setting, strlen(setting)) == 0) {
        const size_t length = strcspn(input.bytes, "\n");
        options->columns = cs_printf(arena, "%.*s", (int)(length - strlen(setting)),
                                     input.bytes + strlen(setting));
        input.bytes += length;
    }
    const char *const cut = strstr(input.bytes, divider);
    input.size = (size_t)((cut != NULL ? cut : end) - input.bytes);
    cs_instance *const instance = cs_parse_instance(arena, input, options);
    must_succeed(arena, read_solution_back, instance);
    if (cut != NULL) {
        const char *const groups = cut + strlen(divider);
        cs_source *const source =
            cs_source_of_bytes(arena, "groups", groups, (size_t)(end - groups));
        (*groups == '\n' ? cs_read_terminals : cs_read_groups)(cs_lines_of(arena, source), instance,
                                                               options);
        cs_drop_counting_names(instance);
    }
    check_round_trip(arena, instance);
}
