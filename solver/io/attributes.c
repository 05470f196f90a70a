#include "io/attributes.h"

#include "io/header.h"

#include <string.h>

/* The first of `stops` outside quotes and brackets, or the end of the text. */
static char *find_outside(char *text, const char *stops) {
    char quote = '\0';
    for (int32_t depth = 0; *text != '\0'; text++) {
        if (quote != '\0') {
            quote = (char)(*text == quote ? '\0' : quote);
            text += *text == '\\' && text[1] != '\0';
        } else if (*text == '\'' || *text == '"') {
            quote = *text;
        } else if (depth == 0 && strchr(stops, *text) != NULL) {
            break;
        } else {
            depth += (strchr("([{", *text) != NULL) - (strchr(")]}", *text) != NULL);
        }
    }
    return text;
}

/* NumPy 2 prints 3.0 as np.float64(3.0), and a graph read from text has '3.0'. */
static const char *bare_number(char *value) {
    value = cs_skip_blanks(value);
    if (strncmp(value, "np.", strlen("np.")) == 0 && strchr(value, '(') != NULL) {
        value = strchr(value, '(') + 1;
    }
    value += *value == '\'' || *value == '"';
    char *end = strchr(value, '\0');
    while (end > value + 1 && strchr(" )'\"", end[-1]) != NULL) {
        *--end = '\0';
    }
    return value;
}

const char *cs_cost_attribute(const cs_lines *lines, char *field) {
    char *const closer = find_outside(field + 1, "}");
    if (*closer == '\0' || closer[1] != '\0') {
        CS_REFUSE(lines, "expected attributes like {'weight': 3}, not '%.60s'", field);
    }
    *closer = '\0';
    char *key = cs_skip_blanks(field + 1);
    if (*key == '\0') {
        return key;
    }
    char *cost = NULL;
    cs_fit best = CS_FIT_PART;
    int32_t candidates = 0;
    while (key < closer) {
        char *const end = find_outside(key, ",");
        *end = '\0';
        char *const colon = find_outside(key, ":");
        if (*colon == ':') {
            *colon = '\0';
            const cs_fit fit = cs_role_fit(key, CS_ROLE_COST);
            if (fit >= best) {
                candidates = fit > best ? 1 : candidates + 1;
                best = fit;
                cost = colon + 1;
            }
        }
        key = end + 1;
    }
    if (candidates != 1) {
        CS_REFUSE(lines, "%d attributes could be the cost; name exactly one of them 'cost'",
                  candidates);
    }
    return bare_number(cost);
}
