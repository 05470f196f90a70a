/* Suites, as far as they are read without looking at other files: sections, lists and commands. */
#include "fuzzing.h"

#include "run/suite/command_line.h"
#include "run/suite/suite.h"

#include <string.h>

static void fill_command(cs_arena *arena, const char *command) {
    cs_command_arguments values = {0};
    CS_PUSH(arena, values, (cs_command_argument){"instance", "a {seed}.stp"});
    CS_PUSH(arena, values, (cs_command_argument){"time_limit", ""});
    const cs_words words = cs_split_command(arena, command);
    for (int32_t i = 0; i < words.count; i++) {
        cs_fill_placeholders(arena, words.items[i], values);
    }
}

/* The text that the database keeps is the same suite, and what was accepted can be used. */
static void read_back(cs_arena *arena, void *data) {
    const char *const text = data;
    const cs_suite *const suite =
        cs_read_suite(arena, cs_source_of_bytes(arena, "input", text, strlen(text)));
    for (int32_t i = 0; i < suite->blocks.count; i++) {
        const cs_block *const block = &suite->blocks.items[i];
        const size_t size = block->family != NULL ? block->family->parameters_size : 0;
        cs_grid_assign(arena, block->grid, 0, cs_allocate(arena, 1, size + sizeof(cs_options)));
        cs_grid_label(arena, block->grid, INT32_MAX, block->name);
        if (block->command != NULL) {
            fill_command(arena, block->command);
        }
    }
}

void fuzz(cs_arena *arena, cs_text input) {
    const cs_suite *const suite =
        cs_read_suite(arena, cs_source_of_bytes(arena, input.file, input.bytes, input.size));
    must_succeed(arena, read_back, cs_printf(arena, "%s", suite->text));
}
