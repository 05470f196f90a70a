/* Nearness is the optimal string alignment distance: Levenshtein's edits, and a swap of two
 * neighbouring letters (Damerau 1964). */
#include "base/spelling.h"

#include <ctype.h>
#include <string.h>

enum { LETTERS_COMPARED = 63, LETTERS_PER_EDIT = 3, SHORTEST_PREFIX = 3 };

static int32_t least(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static int folded(char letter) {
    return letter == '_' ? '-' : tolower((unsigned char)letter);
}

static bool same(char a, char b) {
    return folded(a) == folded(b);
}

static int32_t edit_distance(const char *a, int32_t height, const char *b, int32_t width) {
    int32_t table[LETTERS_COMPARED + 1][LETTERS_COMPARED + 1];
    for (int32_t i = 0; i <= height; i++) {
        for (int32_t j = 0; j <= width; j++) {
            table[i][j] = i == 0 || j == 0 ? i + j
                                           : least(table[i - 1][j - 1] + !same(a[i - 1], b[j - 1]),
                                                   1 + least(table[i - 1][j], table[i][j - 1]));
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1])) {
                table[i][j] = least(table[i][j], 1 + table[i - 2][j - 2]);
            }
        }
    }
    return table[height][width];
}

void cs_spelling_offer(cs_spelling *spelling, const char *word) {
    const char *const typed = spelling->typed;
    const int32_t typed_size = (int32_t)strnlen(typed, LETTERS_COMPARED);
    const int32_t word_size = (int32_t)strnlen(word, LETTERS_COMPARED);
    const int32_t distance = edit_distance(typed, typed_size, word, word_size);
    const int32_t shorter = least(typed_size, word_size);
    int32_t shared = 0;
    while (shared < shorter && same(typed[shared], word[shared])) {
        shared++;
    }
    const bool prefix = shared == shorter && shared >= SHORTEST_PREFIX;
    cs_likeness likeness = prefix ? CS_EXTENDED : CS_UNLIKE;
    if (distance == 0 || (prefix && shared == typed_size)) {
        likeness = CS_ABBREVIATED;
    } else if (LETTERS_PER_EDIT * distance <= typed_size + word_size - shorter) {
        likeness = CS_MISTYPED;
    }
    if (likeness > spelling->likeness ||
        (likeness == spelling->likeness && distance < spelling->distance)) {
        *spelling = (cs_spelling){typed, word, likeness, distance};
    }
}

const char *cs_suggestion(cs_arena *arena, const cs_spelling *spelling, const char *prefix) {
    return spelling->nearest == NULL
               ? ""
               : cs_printf(arena, "; the nearest is '%s%.100s'", prefix, spelling->nearest);
}
