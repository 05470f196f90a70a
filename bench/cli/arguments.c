#include "cli/arguments.h"

#include "internal.h"

#include <string.h>

const cs_command *cs_find_command(cs_arena *arena, const char *name) {
    cs_spelling spelling = {.typed = name};
    for (const cs_command *const *command = cs_commands; *command != NULL; command++) {
        if (strcmp((*command)->name, name) == 0) {
            return *command;
        }
        cs_spelling_offer(&spelling, (*command)->name);
    }
    if (name[0] == '-') {
        cs_fail(arena, CS_ERROR_USAGE, "a command must come before '%s'; see 'covsteiner --help'",
                name);
    }
    cs_fail(arena, CS_ERROR_USAGE, "unknown command '%s'%s", name,
            spelling.nearest != NULL ? cs_suggestion(arena, &spelling, "")
                                     : "; see 'covsteiner --help'");
}

/* `own` may be NULL. Its rows hide those of the same name. */
static void append_table(cs_arena *arena, cs_setting_list *list, const cs_setting *table,
                         const cs_setting *own) {
    for (; table != NULL && table->name != NULL; table++) {
        if (own == NULL || cs_setting_find(own, table->name) == NULL) {
            CS_PUSH(arena, *list, table);
        }
    }
}

cs_setting_list cs_command_settings(cs_arena *arena, const cs_command *command) {
    cs_setting_list list = {0};
    append_table(arena, &list, command->flags, NULL);
    for (size_t i = CS_COUNT(command->options); i-- > 0;) {
        append_table(arena, &list, command->options[i], command->flags);
    }
    return list;
}

bool cs_asks_for_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static bool is_long_option(const char *word) {
    return strncmp(word, "--", 2) == 0;
}

static _Noreturn void refuse_option(cs_arena *arena, const cs_command *command,
                                    const char *option) {
    cs_spelling spelling = {.typed = option + strspn(option, "-")};
    const cs_setting_list settings = cs_command_settings(arena, command);
    for (int32_t i = 0; i < settings.count; i++) {
        cs_spelling_offer(&spelling, settings.items[i]->name);
    }
    cs_spelling_offer(&spelling, "help");
    cs_fail(arena, CS_ERROR_USAGE, "%s has no option '%s'%s", command->name, option,
            spelling.nearest != NULL
                ? cs_suggestion(arena, &spelling, "--")
                : cs_printf(arena, "; see 'covsteiner %s --help'", command->name));
}

/* A row of a table, and the struct that it fills in. */
typedef struct destination {
    const cs_setting *setting;
    void *target;
} destination;

static destination find_option(cs_arena *arena, const cs_command *command,
                               const cs_invocation *call, const char *option) {
    if (!is_long_option(option)) {
        refuse_option(arena, command, option);
    }
    const char *const name = option + 2;
    const cs_setting *setting = command->flags ? cs_setting_find(command->flags, name) : NULL;
    if (setting != NULL) {
        return (destination){setting, call->flags};
    }
    for (size_t i = 0; i < CS_COUNT(command->options) && command->options[i] != NULL; i++) {
        setting = cs_setting_find(command->options[i], name);
        if (setting != NULL) {
            return (destination){setting, call->options};
        }
    }
    refuse_option(arena, command, option);
}

/* Returns the number of words that the option took. */
static int32_t read_option(cs_arena *arena, const cs_command *command, const cs_invocation *call,
                           const char *const *words) {
    const size_t length = strcspn(words[0], "=");
    const char *const option = cs_printf(arena, "%.*s", (int)length, words[0]);
    const destination found = find_option(arena, command, call, option);
    const bool joined = words[0][length] == '=';
    if (!joined && found.setting->kind == CS_SETTING_FLAG) {
        cs_setting_assign(arena, found.setting, found.target, "true");
        return 1;
    }
    const char *const value = joined ? words[0] + length + 1 : words[1];
    if (value == NULL || value[0] == '\0' || (!joined && is_long_option(value))) {
        cs_fail(arena, CS_ERROR_USAGE, "%s needs a value: %s", option,
                found.setting->argument != NULL ? found.setting->argument : "true|false");
    }
    /* A list, whose argument is "NAME,...", grows with each use of its option. */
    const bool is_list =
        found.setting->argument != NULL && strstr(found.setting->argument, ",...") != NULL;
    const char *const earlier =
        is_list ? cs_setting_value(arena, found.setting, found.target) : NULL;
    cs_setting_assign(arena, found.setting, found.target,
                      earlier == NULL ? value : cs_printf(arena, "%s,%s", earlier, value));
    return joined ? 1 : 2;
}

static void count_operands(cs_arena *arena, const cs_command *command, const cs_invocation *call) {
    if (call->operand_count < command->fewest_operands) {
        cs_fail(arena, CS_ERROR_USAGE, "%s needs %s; see 'covsteiner %s --help'", command->name,
                command->operands, command->name);
    }
    if (call->operand_count > command->most_operands) {
        cs_fail(arena, CS_ERROR_USAGE, "unexpected argument '%s'; see 'covsteiner %s --help'",
                call->operands[command->most_operands], command->name);
    }
}

cs_request cs_parse_arguments(cs_arena *arena, const cs_command *command, const char *const *words,
                              cs_invocation *call) {
    call->options = cs_default_options(arena);
    if (command->flags != NULL) {
        call->flags = cs_allocate(arena, 1, command->flags_size);
        cs_settings_reset(arena, command->flags, call->flags);
    }
    CS_VECTOR(const char *) operands = {0};
    cs_request request = CS_REQUEST_RUN;
    bool options_ended = false;
    while (*words != NULL) {
        const char *const word = *words;
        int32_t taken = 1;
        if (options_ended || word[0] != '-' || word[1] == '\0') {
            CS_PUSH(arena, operands, word);
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (cs_asks_for_help(word)) {
            request = CS_REQUEST_HELP;
        } else {
            taken = read_option(arena, command, call, words);
        }
        words += taken;
    }
    call->operand_count = operands.count;
    CS_PUSH(arena, operands, NULL);
    call->operands = operands.items;
    if (request == CS_REQUEST_RUN) {
        count_operands(arena, command, call);
    }
    return request;
}
