/* The words of a call, quoted as a POSIX shell reads them. */
#ifndef CS_GENERATORS_WORDS_H
#define CS_GENERATORS_WORDS_H

#include "internal.h"

typedef CS_VECTOR(const char *) cs_words;

/* The word itself if it needs no quotes. */
const char *cs_quote_word(cs_arena *arena, const char *word);

/* Splits at each separator outside quotes, and undoes cs_quote_word. Gives at least one word. */
cs_words cs_split_words(cs_arena *arena, const char *text, char separator);

#endif
