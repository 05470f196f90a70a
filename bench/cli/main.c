#include "cli/arguments.h"
#include "cli/help.h"
#include "cli/messages.h"
#include "internal.h"
#include "util/output_file.h"
#include "util/signals.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

typedef struct program {
    const char *const *words; /* after the program's name; ends with NULL */
    double started;
} program;

/* The next file opened would take the place of a closed standard stream, and receive what is
 * printed. Each gets a descriptor that fails as the closed one would. */
static void occupy_closed_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0) {
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
        }
    }
}

static void run_command(cs_arena *arena, const cs_command *command, const program *state) {
    cs_invocation call = {.started = state->started};
    if (cs_parse_arguments(arena, command, state->words + 1, &call) == CS_REQUEST_HELP) {
        cs_print_help(arena, command, &call);
    } else {
        command->run(arena, &call);
    }
}

static void dispatch(cs_arena *arena, void *data) {
    const program *const state = data;
    const char *const first = state->words[0];
    if (strcmp(first, "--version") == 0) {
        puts("covsteiner " CS_VERSION);
    } else {
        run_command(arena, cs_find_command(arena, cs_asks_for_help(first) ? "help" : first), state);
    }
    cs_output_commit(arena, cs_output_open(arena, "-"));
}

int main(int argc, char **argv) {
    program state = {(const char *const *)argv + 1, cs_now()};
    occupy_closed_streams();
    cs_survive_failed_writes();
    if (argc < 2) {
        cs_print_overview(stderr);
        return cs_exit_status(CS_ERROR_USAGE);
    }
    cs_error error;
    const cs_code code = cs_try(NULL, dispatch, &state, &error);
    if (code != CS_OK) {
        cs_print_error(&error);
    }
    return cs_exit_status(code);
}
