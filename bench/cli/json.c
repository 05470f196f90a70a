#include "cli/json.h"

#include "base/error.h"
#include "base/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

json_t *cs_json_number(double value) {
    if (!isfinite(value)) {
        return json_null();
    }
    return fabs(value) <= 0x1p53 && value == floor(value) ? json_integer((json_int_t)value)
                                                          : json_real(value);
}

json_t *cs_json_seconds(double seconds) {
    return cs_json_number(round(seconds * 1e6) / 1e6);
}

json_t *cs_json_append(json_t *array, json_t *item) {
    if (json_array_append_new(array, item) != 0) {
        json_decref(array);
        return NULL;
    }
    return array;
}

static const char *end_of_string(const char *quote) {
    const char *at = quote + 1;
    while (*at != '"') {
        at += *at == '\\' ? 2 : 1;
    }
    return at + 1;
}

/* Jansson gives every real 17 digits, which turns 2.525 into 2.5249999999999999. */
static void print_with_shortest_reals(const char *text) {
    const char *printed = text;
    const char *at = text;
    while (*(at += strcspn(at, "\"0123456789")) != '\0') {
        const char *const start = at;
        at = *at == '"' ? end_of_string(at) : at + strspn(at, "0123456789");
        if (*start != '"' && (*at == '.' || *at == 'e')) {
            char *end = NULL;
            fwrite(printed, 1, (size_t)(start - printed), stdout);
            fputs(cs_format_number(strtod(start, &end)).text, stdout);
            printed = at = end;
        }
    }
    puts(printed);
}

void cs_print_json(cs_arena *arena, json_t *value) {
    char *const text = json_dumps(value, 0);
    json_decref(value);
    if (text == NULL) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory for the JSON output");
    }
    print_with_shortest_reals(text);
    free(text);
}
