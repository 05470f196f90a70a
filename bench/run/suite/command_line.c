#include "run/suite/command_line.h"

#include "internal.h"

#include <string.h>

/* Other words in braces are left alone: they may be awk's, or JSON. */
enum { LONGEST_PLACEHOLDER = 16, LARGEST_TYPO = 2 };

static const char *const own_placeholders[] = {"{instance}", "{seed}", "{time_limit}"};

static char folded(char letter) {
    return (char)(letter == '-' ? '_' : cs_lower(letter));
}

static bool starts_with_placeholder(const char *text, const char *name) {
    if (*text++ != '{') {
        return false;
    }
    while (*name != '\0' && folded(*text) == folded(*name)) {
        text++, name++;
    }
    return *name == '\0' && *text == '}';
}

static const cs_command_argument *argument_at(const char *text, cs_command_arguments arguments) {
    for (int32_t i = 0; i < arguments.count; i++) {
        if (starts_with_placeholder(text, arguments.items[i].name)) {
            return &arguments.items[i];
        }
    }
    return NULL;
}

bool cs_has_placeholder(const char *text, const char *name) {
    while (*text != '\0' && !starts_with_placeholder(text, name)) {
        text++;
    }
    return *text != '\0';
}

static void refuse_typos(cs_arena *arena, const char *word, cs_command_arguments parameters) {
    for (const char *at = strchr(word, '{'); at != NULL; at = strchr(at + 1, '{')) {
        char typed[LONGEST_PLACEHOLDER + 1] = "";
        const char *const end = memchr(at, '}', strnlen(at, LONGEST_PLACEHOLDER));
        if (end == NULL || argument_at(at, parameters) != NULL || (at > word && at[-1] == '$')) {
            continue;
        }
        for (const char *letter = at; letter <= end; letter++) {
            typed[letter - at] = folded(*letter);
        }
        cs_spelling spelling = {.typed = typed};
        for (size_t i = 0; i < CS_COUNT(own_placeholders); i++) {
            cs_spelling_offer(&spelling, own_placeholders[i]);
        }
        if (spelling.distance > 0 && spelling.distance <= LARGEST_TYPO) {
            cs_fail(arena, CS_ERROR_USAGE, "there is no placeholder %.*s; did you mean %s?",
                    (int)(end - at) + 1, at, spelling.nearest);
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

void cs_check_command(cs_arena *arena, const char *command, cs_command_arguments parameters) {
    const cs_words words = cs_split_command(arena, command);
    for (int32_t i = 0; i < words.count; i++) {
        refuse_typos(arena, words.items[i], parameters);
    }
}

char *cs_fill_placeholders(cs_arena *arena, const char *word, cs_command_arguments arguments) {
    CS_VECTOR(char) filled = {0};
    while (*word != '\0') {
        const cs_command_argument *const found = argument_at(word, arguments);
        if (found == NULL) {
            CS_PUSH(arena, filled, *word++);
            continue;
        }
        for (const char *value = found->value; *value != '\0'; value++) {
            CS_PUSH(arena, filled, *value);
        }
        word += strlen(found->name) + strlen("{}");
    }
    CS_PUSH(arena, filled, '\0');
    return filled.items;
}

const char *cs_fill_command(cs_arena *arena, const char *command, cs_command_arguments arguments) {
    const cs_words words = cs_split_command(arena, command);
    CS_VECTOR(char) text = {0};
    for (int32_t i = 0; i < words.count; i++) {
        const char *word = cs_fill_placeholders(arena, words.items[i], arguments);
        const bool quoted = word[0] == '\0' || strpbrk(word, " \t'\"\\|&;<>") != NULL;
        word = cs_printf(arena, quoted ? "\"%s\"" : "%s", word);
        for (const char *at = word; *at != '\0'; at++) {
            if ((*at == '"' || *at == '\\') && at > word && at[1] != '\0') {
                CS_PUSH(arena, text, '\\');
            }
            CS_PUSH(arena, text, *at);
        }
        CS_PUSH(arena, text, i + 1 < words.count ? ' ' : '\0');
    }
    return text.items;
}

char *const *cs_command_words(cs_arena *arena, const char *command,
                              cs_command_arguments arguments) {
    const cs_words words = cs_split_command(arena, command);
    char **const filled = CS_NEW(arena, char *, words.count + 1);
    for (int32_t i = 0; i < words.count; i++) {
        filled[i] = cs_fill_placeholders(arena, words.items[i], arguments);
    }
    return filled;
}
