#include "cli/messages.h"

#include "util/printable.h"

#include <inttypes.h>
#include <stdarg.h>

/* Not from an arena, since the message may be that memory ran out. */
enum { LONGEST_MESSAGE = 4096 };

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

void cs_note(const char *format, ...) {
    char text[LONGEST_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    char shown[CS_ESCAPE_LENGTH * LONGEST_MESSAGE];
    cs_escape_unprintable(shown, text);
    fprintf(stderr, "covsteiner: %s\n", shown);
}

void cs_note_if_any(const char *notice) {
    if (notice != NULL) {
        cs_note("%s", notice);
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
