/* Numbers as text, with a decimal point in every locale. */
#ifndef CS_BASE_NUMBER_H
#define CS_BASE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

typedef struct cs_number_text {
    char text[32];
} cs_number_text;

/* The shortest text that reads back as the same double; integers have no point. */
cs_number_text cs_format_number(double value);

/* These take the whole text or nothing: decimal only, and finite. */
bool cs_parse_number(const char *text, double *value);
bool cs_parse_integer(const char *text, int64_t *value);

#endif
