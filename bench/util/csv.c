#include "util/csv.h"

#include "internal.h"

#include <string.h>

void cs_escape_csv(FILE *stream, const char *text) {
    double number;
    const bool formula =
        strspn(text + strspn(text, " "), "=+-@\t\r") > 0 && !cs_parse_number(text, &number);
    /* Spreadsheets in many countries split at semicolons. */
    const char *const quote = strpbrk(text, "\",;\t\r\n") != NULL ? "\"" : "";
    fputs(quote, stream);
    fputs(formula ? "'" : "", stream);
    for (; *text != '\0'; text++) {
        if (*text == '"') {
            fputc('"', stream);
        }
        fputc(*text, stream);
    }
    fputs(quote, stream);
}
