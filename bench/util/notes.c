#include "util/notes.h"

#include "util/printable.h"

#include <stdarg.h>

/* Not from an arena, since the message may be that memory ran out. */
enum { LONGEST_MESSAGE = 4096 };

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
