#include "words.h"

#include <string.h>

static const char plain[] =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-./:=@_";
static const char quoted_quote[] = "'\\''";

const char *cs_quote_word(cs_arena *arena, const char *word) {
    if (word[strspn(word, plain)] == '\0') {
        return word;
    }
    char *const quoted = CS_NEW(arena, char, (int64_t)(strlen(word) * strlen(quoted_quote)) + 3);
    char *end = quoted;
    *end++ = '\'';
    for (; *word != '\0'; word++) {
        if (*word == '\'') {
            end = stpcpy(end, quoted_quote);
        } else {
            *end++ = *word;
        }
    }
    *end = '\'';
    return quoted;
}

cs_words cs_split_words(cs_arena *arena, const char *text, char separator) {
    cs_words words = {0};
    char *end = CS_NEW(arena, char, (int64_t)strlen(text) + 1);
    CS_PUSH(arena, words, end);
    for (bool in_quotes = false; *text != '\0'; text++) {
        if (*text == '\'') {
            in_quotes = !in_quotes;
        } else if (!in_quotes && *text == separator) {
            CS_PUSH(arena, words, ++end);
        } else {
            text += !in_quotes && text[0] == '\\' && text[1] != '\0';
            *end++ = *text;
        }
    }
    return words;
}
