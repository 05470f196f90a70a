#include "util/option_words.h"

#include <string.h>

const char *cs_shell_word(cs_arena *arena, const char *text) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_+-.,/:=@%";
    if (*text != '\0' && text[strspn(text, plain)] == '\0') {
        return text;
    }
    const char *word = "'";
    for (const char *quote = NULL; (quote = strchr(text, '\'')) != NULL; text = quote + 1) {
        word = cs_printf(arena, "%s%.*s'\\''", word, (int)(quote - text), text);
    }
    return cs_printf(arena, "%s%s'", word, text);
}

const char *cs_option_words(cs_arena *arena, const cs_setting *table, const cs_options *options) {
    const cs_options *const usual = cs_default_options(arena);
    const char *words = "";
    for (const cs_setting *row = table; row->name != NULL; row++) {
        const char *const value = cs_setting_value(arena, row, options);
        const char *const expected = cs_setting_value(arena, row, usual);
        if (value != NULL && (expected == NULL || strcmp(value, expected) != 0)) {
            words = row->kind == CS_SETTING_FLAG ? cs_printf(arena, "%s --%s", words, row->name)
                                                 : cs_printf(arena, "%s --%s %s", words, row->name,
                                                             cs_shell_word(arena, value));
        }
    }
    return words;
}
