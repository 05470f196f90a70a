#include "run/suite/variables.h"

#include <stdlib.h>
#include <string.h>

const char *cs_expand_variables(cs_arena *arena, const char *pattern) {
    CS_VECTOR(char) result = {0};
    while (*pattern != '\0') {
        const char *const end = strncmp(pattern, "${", 2) == 0 ? strchr(pattern, '}') : NULL;
        const char *value =
            end == NULL ? NULL
                        : getenv(cs_printf(arena, "%.*s", (int)(end - pattern - 2), pattern + 2));
        if (value == NULL) {
            CS_PUSH(arena, result, *pattern++);
            continue;
        }
        for (; *value != '\0'; value++) {
            if (strchr("*?[\\", *value) != NULL) {
                CS_PUSH(arena, result, '\\');
            }
            CS_PUSH(arena, result, *value);
        }
        pattern = end + 1;
    }
    CS_PUSH(arena, result, '\0');
    return result.items;
}
