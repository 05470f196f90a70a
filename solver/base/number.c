#include "base/number.h"

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

cs_number_text cs_format_number(double value) {
    cs_number_text number;
    if (fabs(value) <= 0x1p53 && value == floor(value)) {
        snprintf(number.text, sizeof number.text, "%" PRId64, (int64_t)value);
        return number;
    }
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(number.text, sizeof number.text, "%.*g", digits, value);
        if (strtod(number.text, NULL) == value) {
            break;
        }
    }
    return number;
}

bool cs_parse_number(const char *text, double *value) {
    char *end = NULL;
    *value = strtod(text, &end);
    return end != text && *end == '\0' && text[strspn(text, "+-.0123456789eE")] == '\0' &&
           isfinite(*value);
}

bool cs_parse_integer(const char *text, int64_t *value) {
    char *end = NULL;
    errno = 0;
    *value = strtoll(text, &end, 10);
    return end != text && *end == '\0' && text[strspn(text, "+-0123456789")] == '\0' && errno == 0;
}
