#include "suite/command_line.h"

#include "base/error.h"
#include "base/spelling.h"

#include <string.h>
#include <strings.h>

/* Other words in braces are left alone: they may be awk's, or JSON. */
enum { LONGEST_PLACEHOLDER = 16, LARGEST_TYPO = 2 };

const char *const cs_placeholders[CS_PLACEHOLDER_COUNT] = {"{instance}", "{seed}", "{time_limit}"};

static int32_t placeholder_at(const char *text) {
    for (int32_t i = 0; i < CS_PLACEHOLDER_COUNT; i++) {
        if (strncasecmp(text, cs_placeholders[i], strlen(cs_placeholders[i])) == 0) {
            return i;
        }
    }
    return CS_NONE;
}

static void refuse_typos(cs_arena *arena, const char *word) {
    for (const char *at = strchr(word, '{'); at != NULL; at = strchr(at + 1, '{')) {
        char typed[LONGEST_PLACEHOLDER + 1] = "";
        const char *const end = memchr(at, '}', strnlen(at, LONGEST_PLACEHOLDER));
        if (end == NULL || placeholder_at(at) != CS_NONE || (at > word && at[-1] == '$')) {
            continue;
        }
        cs_spelling spelling = {.typed = memcpy(typed, at, (size_t)(end - at) + 1)};
        for (int32_t i = 0; i < CS_PLACEHOLDER_COUNT; i++) {
            cs_spelling_offer(&spelling, cs_placeholders[i]);
        }
        if (spelling.distance <= LARGEST_TYPO) {
            cs_fail(arena, CS_ERROR_USAGE, "there is no placeholder %s; did you mean %s?", typed,
                    spelling.nearest);
        }
    }
}

/* Copies the word at `text` to `word` without its quotes, and gives what follows it. */
static const char *read_word(cs_arena *arena, const char *text, char *word) {
    char quote = '\0';
    for (; *text != '\0' && (quote != '\0' || (*text != ' ' && *text != '\t')); text++) {
        if (*text == quote) {
            quote = '\0';
        } else if (quote == '\0' && (*text == '\'' || *text == '"')) {
            quote = *text;
        } else if (quote == '\0' && strchr("|&;<>", *text) != NULL) {
            cs_fail(arena, CS_ERROR_USAGE,
                    "no shell reads the command, so '%c' would not work; quote it, or use "
                    "sh -c '...'",
                    *text);
        } else {
            text += *text == '\\' && text[1] != '\0' &&
                    (quote == '\0' || (quote == '"' && strchr("\"\\$`", text[1]) != NULL));
            *word++ = *text;
        }
    }
    if (quote != '\0') {
        cs_fail(arena, CS_ERROR_USAGE, "the command has a %c that is not closed", quote);
    }
    return text;
}

static cs_words split(cs_arena *arena, const char *text) {
    cs_words words = {0};
    char *word = CS_NEW(arena, char, (int64_t)strlen(text) + 1);
    for (text += strspn(text, " \t"); *text != '\0'; text += strspn(text, " \t")) {
        text = read_word(arena, text, word);
        refuse_typos(arena, word);
        CS_PUSH(arena, words, word);
        word += strlen(word) + 1;
    }
    if (words.count == 0 || words.items[0][0] == '\0') {
        cs_fail(arena, CS_ERROR_USAGE, "the command names no program");
    }
    return words;
}

cs_words cs_split_command(cs_arena *arena, const char *command) {
    const cs_words words = split(arena, command);
    const bool quoted_whole = words.count == 1 && strstr(words.items[0], " {") != NULL;
    return quoted_whole ? split(arena, words.items[0]) : words;
}

char *cs_fill_placeholders(cs_arena *arena, const char *word,
                           const char *const values[CS_PLACEHOLDER_COUNT]) {
    CS_VECTOR(char) filled = {0};
    while (*word != '\0') {
        const int32_t found = placeholder_at(word);
        if (found == CS_NONE) {
            CS_PUSH(arena, filled, *word++);
            continue;
        }
        for (const char *value = values[found]; *value != '\0'; value++) {
            CS_PUSH(arena, filled, *value);
        }
        word += strlen(cs_placeholders[found]);
    }
    CS_PUSH(arena, filled, '\0');
    return filled.items;
}
