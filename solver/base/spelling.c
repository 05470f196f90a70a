#include "base/spelling.h"

#include <ctype.h>
#include <stddef.h>

enum { LETTERS_COMPARED = 63 };

static int32_t least(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static int32_t edit_distance(const char *a, const char *b) {
    int32_t row[LETTERS_COMPARED + 1] = {0};
    int32_t width = 0;
    for (; width < LETTERS_COMPARED && b[width] != '\0'; width++) {
        row[width + 1] = width + 1;
    }
    for (int32_t i = 0; i < LETTERS_COMPARED && a[i] != '\0'; i++) {
        int32_t diagonal = row[0]++;
        for (int32_t j = 0; j < width; j++) {
            const int32_t replaced =
                diagonal + (tolower((unsigned char)a[i]) != tolower((unsigned char)b[j]));
            diagonal = row[j + 1];
            row[j + 1] = least(replaced, 1 + least(row[j], row[j + 1]));
        }
    }
    return row[width];
}

void cs_spelling_offer(cs_spelling *spelling, const char *word) {
    const int32_t distance = edit_distance(spelling->typed, word);
    if (spelling->nearest == NULL || distance < spelling->distance) {
        spelling->nearest = word;
        spelling->distance = distance;
    }
}
