#include "cli/certificate_file.h"

#include "cli/solving.h"
#include "util/notes.h"
#include "util/option_words.h"
#include "util/printable.h"

#include <string.h>

static const char *base_name(cs_arena *arena, const char *path) {
    const char *const slash = strrchr(path, '/');
    return cs_shell_word(arena, slash == NULL ? path : slash + 1);
}

cs_output *cs_open_certificate(cs_arena *arena, const cs_invocation *call, const char *command,
                               const cs_instance *instance, const char *path) {
    if (strcmp(path, "-") == 0) {
        cs_fail(arena, CS_ERROR_USAGE,
                "--certificate needs a file: standard output has the answer");
    }
    cs_protect_inputs(arena, call, path, NULL);
    const char *const reading = cs_option_words(arena, cs_read_settings, call->options);
    if (!call->options->quiet &&
        (*reading != '\0' || strstr(instance->reading, " as STP") == NULL)) {
        cs_note("give covsteiner-check the instance as `covsteiner convert %s%s` prints it",
                cs_shell_word(arena, call->operands[0]), reading);
    }
    cs_output *const output = cs_output_open(arena, path);
    const char *const words =
        cs_printable(arena, cs_printf(arena, "covsteiner %s %s%s%s%s --certificate %s", command,
                                      base_name(arena, call->operands[0]), reading,
                                      cs_option_words(arena, cs_solve_settings, call->options),
                                      cs_option_words(arena, cs_bound_settings, call->options),
                                      base_name(arena, path)));
    fprintf(output->stream, "# %.*s\n", (int)strcspn(words, "\n"), words);
    return output;
}
