#include "base/setting.h"

#include "base/error.h"
#include "base/number.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

static int folded(char letter) {
    return letter == '_' ? '-' : tolower((unsigned char)letter);
}

const cs_setting *cs_setting_find(const cs_setting *table, const char *name) {
    for (; table->name != NULL; table++) {
        size_t i = 0;
        while (name[i] != '\0' && folded(name[i]) == folded(table->name[i])) {
            i++;
        }
        if (name[i] == '\0' && table->name[i] == '\0') {
            return table;
        }
    }
    return NULL;
}

static const char *next_choice(const char *choices) {
    const char *const bar = strchr(choices, '|');
    return bar == NULL ? "" : bar + 1;
}

static int32_t choice_index(const char *choices, const char *word) {
    for (int32_t index = 0; *choices != '\0'; index++, choices = next_choice(choices)) {
        const size_t length = strcspn(choices, "|");
        if (strlen(word) == length && strncasecmp(choices, word, length) == 0) {
            return index;
        }
    }
    return CS_NONE;
}

static int32_t read_choice(cs_arena *arena, const cs_setting *setting, const char *choices,
                           const char *value) {
    const int32_t index = choice_index(choices, value);
    if (index == CS_NONE) {
        cs_fail(arena, CS_ERROR_USAGE, "%s must be one of %s, not '%s'", setting->name, choices,
                value);
    }
    return index;
}

static const char *set_text(cs_arena *arena, const char *choices, cs_set set,
                            const char *separator) {
    const char *text = NULL;
    for (; *choices != '\0'; choices = next_choice(choices), set >>= 1) {
        if (set & 1) {
            const char *const word = cs_printf(arena, "%.*s", (int)strcspn(choices, "|"), choices);
            text = text == NULL ? word : cs_printf(arena, "%s%s%s", text, separator, word);
        }
    }
    return text == NULL ? "none" : text;
}

const char *cs_setting_words(cs_arena *arena, const cs_setting *setting, const char *separator) {
    return set_text(arena, setting->argument, ~(cs_set)0, separator);
}

static cs_set read_set(cs_arena *arena, const cs_setting *setting, const char *value) {
    cs_set set = 0;
    char *rest = NULL;
    for (const char *word = strtok_r(cs_printf(arena, "%s", value), ",+ ", &rest); word != NULL;
         word = strtok_r(NULL, ",+ ", &rest)) {
        const int32_t index = choice_index(setting->argument, word);
        if (index != CS_NONE) {
            set |= (cs_set)1 << index;
        } else if (strcasecmp(word, "none") != 0) {
            cs_fail(arena, CS_ERROR_USAGE, "%s: '%.60s' is not one of %s", setting->name, word,
                    cs_setting_words(arena, setting, ", "));
        }
    }
    return set;
}

/* No double holds INT64_MAX, so a table gives that limit as 2^63. */
static const char *most_text(cs_arena *arena, const cs_setting *setting) {
    if (setting->kind != CS_SETTING_LONG) {
        return cs_printf(arena, "%s", cs_format_number(setting->most).text);
    }
    return cs_printf(arena, "%" PRId64,
                     setting->most < 0x1p63 ? (int64_t)setting->most : INT64_MAX);
}

static _Noreturn void refuse_number(cs_arena *arena, const cs_setting *setting, const char *kind,
                                    const char *value) {
    cs_fail(arena, CS_ERROR_USAGE, "%s must be %s from %s to %s, not '%s'", setting->name, kind,
            cs_format_number(setting->least).text, most_text(arena, setting), value);
}

static int64_t read_integer(cs_arena *arena, const cs_setting *setting, const char *value) {
    int64_t number = 0;
    if (!cs_parse_integer(value, &number) || (double)number < setting->least ||
        (double)number > setting->most) {
        refuse_number(arena, setting, "a whole number", value);
    }
    return number;
}

static double read_real(cs_arena *arena, const cs_setting *setting, const char *value) {
    double number = 0;
    if (!cs_parse_number(value, &number) || number < setting->least || number > setting->most) {
        refuse_number(arena, setting, "a number", value);
    }
    return number;
}

/* A NULL value unsets the field. */
void cs_setting_assign(cs_arena *arena, const cs_setting *setting, void *target,
                       const char *value) {
    void *const field = (char *)target + setting->offset;
    const bool unset = value == NULL;
    switch (setting->kind) {
    case CS_SETTING_FLAG:
        *(bool *)field =
            !unset && read_choice(arena, setting, "false|true|no|yes|off|on|0|1", value) % 2 == 1;
        break;
    case CS_SETTING_INTEGER:
        *(int32_t *)field = unset ? CS_NONE : (int32_t)read_integer(arena, setting, value);
        break;
    case CS_SETTING_LONG:
        *(int64_t *)field = unset ? CS_NONE : read_integer(arena, setting, value);
        break;
    case CS_SETTING_REAL:
        *(double *)field = unset ? (double)NAN : read_real(arena, setting, value);
        break;
    case CS_SETTING_CHOICE:
        *(int32_t *)field = unset ? CS_NONE : read_choice(arena, setting, setting->argument, value);
        break;
    case CS_SETTING_SET:
        *(cs_set *)field = unset ? 0 : read_set(arena, setting, value);
        break;
    case CS_SETTING_TEXT:
        *(const char **)field = unset ? NULL : cs_printf(arena, "%s", value);
        break;
    }
}

void cs_settings_reset(cs_arena *arena, const cs_setting *table, void *target) {
    for (; table->name != NULL; table++) {
        cs_setting_assign(arena, table, target, table->initial);
    }
}

static const char *integer_text(cs_arena *arena, int64_t value) {
    return value == CS_NONE ? NULL : cs_printf(arena, "%" PRId64, value);
}

static const char *choice_text(cs_arena *arena, const char *choices, int32_t index) {
    for (int32_t skipped = 0; skipped < index; skipped++) {
        choices = next_choice(choices);
    }
    return index == CS_NONE ? NULL : cs_printf(arena, "%.*s", (int)strcspn(choices, "|"), choices);
}

const char *cs_setting_value(cs_arena *arena, const cs_setting *setting, const void *target) {
    const void *const field = (const char *)target + setting->offset;
    switch (setting->kind) {
    case CS_SETTING_FLAG:
        return *(const bool *)field ? "true" : "false";
    case CS_SETTING_INTEGER:
        return integer_text(arena, *(const int32_t *)field);
    case CS_SETTING_LONG:
        return integer_text(arena, *(const int64_t *)field);
    case CS_SETTING_REAL:
        return isnan(*(const double *)field)
                   ? NULL
                   : cs_printf(arena, "%s", cs_format_number(*(const double *)field).text);
    case CS_SETTING_CHOICE:
        return choice_text(arena, setting->argument, *(const int32_t *)field);
    case CS_SETTING_SET:
        return set_text(arena, setting->argument, *(const cs_set *)field, ",");
    case CS_SETTING_TEXT:
        break;
    }
    return *(const char *const *)field;
}

bool cs_setting_is_default(cs_arena *arena, const cs_setting *setting, const void *target) {
    void *const usual = cs_allocate(arena, 1, setting->offset + sizeof(max_align_t));
    cs_setting_assign(arena, setting, usual, setting->initial);
    const char *const expected = cs_setting_value(arena, setting, usual);
    const char *const value = cs_setting_value(arena, setting, target);
    return value == NULL || expected == NULL ? value == expected : strcmp(value, expected) == 0;
}
