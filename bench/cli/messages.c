#include "cli/messages.h"

#include <inttypes.h>

int cs_exit_status(cs_code code) {
    switch (code) {
    case CS_OK:
        return 0;
    case CS_ERROR_INPUT:
    case CS_ERROR_USAGE:
        return 2;
    case CS_ERROR_INFEASIBLE:
        return 3;
    default:
        return 1;
    }
}

void cs_print_error(const cs_error *error) {
    const char *const cause = error->cause[0] != '\0' ? error->cause : cs_code_message(error->code);
    if (error->file[0] == '\0') {
        cs_note("%s", cause);
    } else if (error->line == 0) {
        cs_note("%s: %s", error->file, cause);
    } else {
        cs_note("%s:%" PRId64 ": %s", error->file, error->line, cause);
    }
}
