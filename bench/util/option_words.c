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

const char *cs_option_word(cs_arena *arena, const cs_setting *row, const void *target) {
    const char *const value = cs_setting_value(arena, row, target);
    if (value == NULL || cs_setting_is_default(arena, row, target)) {
        return "";
    }
    return row->kind == CS_SETTING_FLAG
               ? cs_printf(arena, " --%s", row->name)
               : cs_printf(arena, " --%s %s", row->name, cs_shell_word(arena, value));
}

const char *cs_option_words(cs_arena *arena, const cs_setting *table, const cs_options *options) {
    const char *words = "";
    for (const cs_setting *row = table; row->name != NULL; row++) {
        words = cs_printf(arena, "%s%s", words, cs_option_word(arena, row, options));
    }
    return words;
}
