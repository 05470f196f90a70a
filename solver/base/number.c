#include "base/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* No double needs more digits than this to be rounded correctly. */
enum { DECISIVE_DIGITS = 768, HUGE_EXPONENT = 1000000000 };

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static const char *after_sign(const char *text) {
    return text + (*text == '+' || *text == '-');
}

static void write_integer(char *text, int64_t value) {
    char reversed[20];
    int count = 0;
    for (int64_t rest = value; count == 0 || rest != 0; rest /= 10) {
        reversed[count++] = (char)('0' + llabs(rest % 10));
    }
    if (value < 0) {
        *text++ = '-';
    }
    while (count > 0) {
        *text++ = reversed[--count];
    }
    *text = '\0';
}

/* printf has written the locale's decimal mark, which may be several bytes long. */
static void restore_point(char *text) {
    char *const mark = text + strspn(text, "-0123456789");
    if (*mark != '\0' && *mark != 'e') {
        const char *const fraction = mark + strcspn(mark, "0123456789");
        *mark = '.';
        memmove(mark + 1, fraction, strlen(fraction) + 1);
    }
}

cs_number_text cs_format_number(double value) {
    cs_number_text number;
    if (!isfinite(value)) {
        snprintf(number.text, sizeof number.text, "%g", value);
    } else if (fabs(value) <= 0x1p53 && value == (double)(int64_t)value) {
        write_integer(number.text, (int64_t)value);
    } else {
        double back = 0;
        for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG && back != value; digits++) {
            snprintf(number.text, sizeof number.text, "%.*g", digits, value);
            restore_point(number.text);
            cs_parse_number(number.text, &back);
        }
    }
    return number;
}

bool cs_parse_integer(const char *text, int64_t *value) {
    const char *digit = after_sign(text);
    const int sign = *text == '-' ? -1 : 1;
    int64_t sum = 0;
    do {
        if (!is_digit(*digit) || __builtin_mul_overflow(sum, 10, &sum) ||
            __builtin_add_overflow(sum, sign * (*digit - '0'), &sum)) {
            return false;
        }
    } while (*++digit != '\0');
    *value = sum;
    return true;
}

/* The integer in `digits`, which has no leading zero, times 10 to the `exponent`. */
typedef struct decimal {
    char digits[DECISIVE_DIGITS + 32];
    int count;
    int64_t exponent;
} decimal;

/* Returns the end of the digits and their point, or NULL if there is no digit. */
static const char *read_significand(const char *text, decimal *number) {
    const char *const start = text;
    bool fraction = false;
    number->count = 0;
    number->exponent = 0;
    for (; is_digit(*text) || (*text == '.' && !fraction); text++) {
        if (*text == '.') {
            fraction = true;
        } else if (number->count < DECISIVE_DIGITS ||
                   (number->count == DECISIVE_DIGITS && *text != '0')) {
            number->digits[number->count] = *text;
            number->count += number->count > 0 || *text != '0';
            number->exponent -= fraction;
        } else {
            number->exponent += !fraction;
        }
    }
    return text - start > fraction ? text : NULL;
}

static double value_of(decimal *number) {
    static const double powers[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    /* Both operands are exact, so the quotient is rounded correctly. */
    if (number->count <= DBL_DIG && number->exponent <= 0 && number->exponent >= -DBL_DIG) {
        int64_t integer = 0;
        for (int i = 0; i < number->count; i++) {
            integer = 10 * integer + (number->digits[i] - '0');
        }
        return (double)integer / powers[-number->exponent];
    }
    /* Without a decimal mark, strtod has no use for the locale. */
    number->digits[number->count] = 'e';
    write_integer(number->digits + number->count + 1, number->exponent);
    return strtod(number->digits, NULL);
}

bool cs_parse_number(const char *text, double *value) {
    decimal number;
    const char *const end = read_significand(after_sign(text), &number);
    if (end == NULL) {
        return false;
    }
    if (*end != '\0') {
        int64_t exponent = 0;
        if ((*end != 'e' && *end != 'E') || !cs_parse_integer(end + 1, &exponent) ||
            exponent > HUGE_EXPONENT || exponent < -HUGE_EXPONENT) {
            return false;
        }
        number.exponent += exponent;
    }
    *value = *text == '-' ? -value_of(&number) : value_of(&number);
    return isfinite(*value);
}
