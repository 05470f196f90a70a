/* An edge's attributes as NetworkX writes them: {'weight': 3, 'colour': 'red'}. */
#include "io/edge_layout.h"

#include "io/header.h"

#include <string.h>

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

static cs_fit fit_of(const char *key, const char *name) {
    if (name == NULL) {
        return cs_role_fit(key, CS_ROLE_COST);
    }
    const size_t length = strlen(name);
    return *key != '\0' && strncmp(key + 1, name, length) == 0 && key[1 + length] == *key
               ? CS_FIT_OWN_NAME
               : CS_FIT_NONE;
}

cs_attribute cs_cost_attribute(const cs_lines *lines, char *field, const char *name) {
    char *const closer = cs_find_outside(field + 1, "}", true);
    if (*closer == '\0' || closer[1] != '\0') {
        CS_REFUSE(lines, "expected attributes like {'weight': 3}, not '%.60s'", field);
    }
    *closer = '\0';
    char *key = cs_skip_blanks(field + 1);
    if (*key == '\0' && name == NULL) {
        return (cs_attribute){key, key};
    }
    const char *found = NULL;
    char *cost = NULL;
    cs_fit best = CS_FIT_PART;
    int32_t candidates = 0;
    while (key < closer) {
        char *const end = cs_find_outside(key, ",", true);
        *end = '\0';
        char *const colon = cs_find_outside(key, ":", true);
        if (*colon == ':') {
            *colon = '\0';
            const cs_fit fit = fit_of(cs_skip_blanks(key), name);
            if (fit >= best) {
                candidates = fit > best ? 1 : candidates + 1;
                best = fit;
                found = cs_skip_blanks(key);
                cost = colon + 1;
            }
        }
        key = end + 1;
    }
    if (candidates == 0 && name != NULL) {
        CS_REFUSE(lines, "this edge has no attribute '%.60s'", name);
    }
    if (candidates != 1) {
        CS_REFUSE(lines,
                  "%d attributes could be the cost; name exactly one of them 'cost', or give "
                  "--columns 1,2,NAME",
                  candidates);
    }
    return (cs_attribute){found, bare_number(cost)};
}
