#include "run/suite/keys.h"

#include "internal.h"
#include "run/suite/command_line.h"
#include "run/suite/suite_limits.h"
#include "store/configuration.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* clang-format off */
#define TEXT_KEY(key) {.name = (key), .kind = CS_SETTING_TEXT}
#define NUMBER_KEY(key, type, kind, field, initial, least, most) \
    {key, NULL, CS_SETTING_##kind, offsetof(type, field), initial, least, most, NULL}
#define REPETITIONS(type) NUMBER_KEY("repetitions", type, INTEGER, repetitions, "1", 1, CS_MAX_RUNS)
#define SEED NUMBER_KEY("seed", cs_suite, LONG, seed, "1", 0, 0x1p63)
#define TIME_LIMIT(type) NUMBER_KEY("time-limit", type, REAL, time_limit, NULL, 1e-6, 1e9)

static const cs_setting suite_keys[] = {
    {"name", .kind = CS_SETTING_TEXT, .offset = offsetof(cs_suite, name)},
    {"published", .kind = CS_SETTING_TEXT, .offset = offsetof(cs_suite, published)},
    SEED, REPETITIONS(cs_suite), TIME_LIMIT(cs_suite), {0}};
static const cs_setting memory_key[] = {TEXT_KEY("memory-limit"), {0}};
static const cs_setting repetitions_key[] = {REPETITIONS(cs_block), {0}};
static const cs_setting family_key[] = {TEXT_KEY("family"), {0}};
static const cs_setting files_key[] = {TEXT_KEY("files"), {0}};
static const cs_setting library_key[] = {TEXT_KEY("library"), {0}};
static const cs_setting seed_key[] = {SEED, {0}};
static const cs_setting instances_key[] = {TEXT_KEY("instances"), {0}};
static const cs_setting command_key[] = {TEXT_KEY("command"), {0}};
static const cs_setting rule_key[] = {TEXT_KEY("rule"), {0}};
static const cs_setting reads_key[] = {TEXT_KEY("reads"), {0}};
static const cs_setting writes_key[] = {TEXT_KEY("writes"), {0}};
static const cs_setting command_options[] = {
    TIME_LIMIT(cs_options), NUMBER_KEY("seed", cs_options, LONG, seed, "1", 0, 0x1p63), {0}};

const cs_setting cs_game_settings[] = {
    NUMBER_KEY("groups", cs_game_setup, INTEGER, groups, NULL, 1, INT32_MAX),
    NUMBER_KEY("chips", cs_game_setup, INTEGER, chips, NULL, 1, INT32_MAX),
    NUMBER_KEY("case-i-cover", cs_game_setup, REAL, cover, "0.5", CS_LEAST_CHIP_SHARE, 1),
    NUMBER_KEY("case-i-share", cs_game_setup, REAL, share, "0.5", CS_LEAST_CHIP_SHARE, 1),
    {"strategy", "paper|longest|random|fastest", CS_SETTING_CHOICE,
     offsetof(cs_game_setup, strategy), .initial = "paper"},
    {0}};
/* clang-format on */

/* The tables of the keys that a section takes. */
#define TABLES(...) ((const cs_setting *const[]){__VA_ARGS__, NULL})

static const cs_entry *find_entry(const cs_section *section, const cs_setting *setting) {
    const cs_setting alone[] = {*setting, {0}};
    for (int32_t i = 0; i < section->entries.count; i++) {
        if (cs_setting_find(alone, section->entries.items[i].key) != NULL) {
            return &section->entries.items[i];
        }
    }
    return NULL;
}

/* A key that belongs elsewhere is no typing mistake. */
static const char *advice_on(cs_arena *arena, cs_spelling spelling) {
    static const struct {
        const cs_setting *table;
        const char *place;
    } homes[] = {{suite_keys, "[suite]"},
                 {memory_key, "[suite]"},
                 {library_key, "an [instances NAME]"},
                 {cs_read_settings, "an [instances NAME] with files"},
                 {cs_solve_settings, "a [solver NAME] without a command"},
                 {cs_bound_settings, "a [solver NAME] without a command"}};
    for (size_t i = 0; i < CS_COUNT(homes); i++) {
        if (cs_setting_find(homes[i].table, spelling.typed) != NULL) {
            return cs_printf(arena, "; that is a key of %s", homes[i].place);
        }
    }
    spelling.nearest = spelling.nearest != NULL ? cs_underscored(arena, spelling.nearest) : NULL;
    return cs_suggestion(arena, &spelling, "");
}

static const cs_setting *setting_of(cs_suite_reader *reader, const cs_section *section,
                                    const cs_entry *entry, const cs_setting *const *tables) {
    reader->line = entry->line;
    cs_spelling spelling = {.typed = entry->key};
    for (; *tables != NULL; tables++) {
        const cs_setting *const found = cs_setting_find(*tables, entry->key);
        if (found != NULL && find_entry(section, found) != entry) {
            cs_fail(reader->arena, CS_ERROR_USAGE, "%s is given twice, first on line %" PRId64,
                    entry->key, find_entry(section, found)->line);
        }
        if (found != NULL) {
            return found;
        }
        for (const cs_setting *row = *tables; row->name != NULL; row++) {
            cs_spelling_offer(&spelling, row->name);
        }
    }
    cs_fail(reader->arena, CS_ERROR_USAGE, "[%s%s%s] takes no key '%s'%s%s", section->kind,
            section->name[0] == '\0' ? "" : " ", section->name, entry->key,
            advice_on(reader->arena, spelling),
            find_entry(section, command_key) == NULL && find_entry(section, rule_key) == NULL
                ? ""
                : ". A parameter of your own needs its {name} in the command");
}

static int64_t read_bytes(cs_arena *arena, const char *text) {
    static const char prefixes[] = "kmgt";
    const size_t length = strspn(text, "0123456789.,");
    char *const number = cs_printf(arena, "%.*s", (int)length, text);
    const char *unit = text + length + strspn(text + length, " \t");
    const char *const prefix = *unit == '\0' ? NULL : strchr(prefixes, cs_lower(*unit));
    unit += prefix != NULL;
    char *const comma = strchr(number, ',');
    if (comma != NULL && strlen(comma + 1) < 3) {
        *comma = '.';
    }
    double bytes = 0;
    const bool understood = cs_parse_number(number, &bytes) &&
                            (*unit == '\0' || cs_same_word(unit, "b") || cs_same_word(unit, "ib"));
    bytes = ldexp(bytes, prefix == NULL ? 0 : 10 * (int)(prefix - prefixes + 1));
    if (!understood || bytes < 0x1p20 || bytes > 0x1p60) {
        cs_fail(arena, CS_ERROR_USAGE,
                "memory_limit must be a size from 1M, such as 500M or 4G, not '%s'", text);
    }
    return (int64_t)bytes;
}

void cs_read_suite_keys(cs_suite_reader *reader, const cs_section *section) {
    cs_settings_reset(reader->arena, suite_keys, reader->suite);
    reader->suite->memory_limit = CS_NONE;
    for (int32_t i = 0; i < section->entries.count; i++) {
        const cs_entry *const entry = &section->entries.items[i];
        const cs_setting *const setting =
            setting_of(reader, section, entry, TABLES(suite_keys, memory_key));
        const char *const value = cs_read_single(reader->arena, setting, entry->value);
        if (setting == memory_key) {
            reader->suite->memory_limit = read_bytes(reader->arena, value);
        } else {
            cs_setting_assign(reader->arena, setting, reader->suite, value);
        }
    }
}

/* Replaces each ${NAME} in a pattern for files. No character of a value acts as a wildcard. A
 * variable that is not set stays as it is, since a file may have such a name. */
static const char *expand_variables(cs_arena *arena, const char *pattern) {
    CS_VECTOR(char) result = {0};
    while (*pattern != '\0') {
        const char *const end = strncmp(pattern, "${", 2) == 0 ? strchr(pattern, '}') : NULL;
        const char *value =
            end == NULL ? NULL
                        : getenv(cs_printf(arena, "%.*s", (int)(end - pattern - 2), pattern + 2));
        if (value == NULL) {
            CS_PUSH(arena, result, *pattern++);
            continue;
        }
        for (; *value != '\0'; value++) {
            if (strchr("*?[\\", *value) != NULL) {
                CS_PUSH(arena, result, '\\');
            }
            CS_PUSH(arena, result, *value);
        }
        pattern = end + 1;
    }
    CS_PUSH(arena, result, '\0');
    return result.items;
}

static void read_list(cs_suite_reader *reader, const cs_setting *setting, const cs_entry *entry,
                      cs_block *block) {
    const cs_axis axis = cs_read_axis(reader->arena, setting, entry->value, &reader->allowance);
    if (setting == seed_key) {
        block->seeds = axis.values;
    } else if (setting == writes_key) {
        block->writes = axis.values;
    } else if (setting == files_key || setting == reads_key) {
        block->files = axis.values;
        block->files_line = entry->line;
        for (int32_t i = 0; i < block->files.count; i++) {
            block->files.items[i] = expand_variables(reader->arena, block->files.items[i]);
        }
    } else if (setting == library_key) {
        block->library = cs_pick_entries(reader->arena, cs_bundled_library(reader->arena),
                                         axis.values.items, axis.values.count);
    } else if (setting == instances_key) {
        block->instances = axis.values;
        block->instances_line = entry->line;
    } else {
        CS_PUSH(reader->arena, block->grid, axis);
    }
    if (setting == cs_setting_find(cs_solve_settings, "algorithm")) {
        for (int32_t i = 0; i < axis.values.count; i++) {
            axis.values.items[i] = cs_find_algorithm(reader->arena, axis.values.items[i])->name;
        }
    }
}

static void read_keys(cs_suite_reader *reader, const cs_section *section, cs_block *block,
                      const cs_setting *const *tables) {
    for (int32_t i = 0; i < section->entries.count; i++) {
        const cs_entry *const entry = &section->entries.items[i];
        const cs_setting *const setting = setting_of(reader, section, entry, tables);
        if (setting == repetitions_key) {
            cs_setting_assign(reader->arena, setting, block,
                              cs_read_single(reader->arena, setting, entry->value));
        } else if (setting == command_key) {
            block->command = entry->value;
        } else if (setting == rule_key) {
            block->rule = entry->value;
        } else if (setting != family_key) {
            read_list(reader, setting, entry, block);
        }
    }
    reader->line = section->line;
}

/* Before a section is known to be of files, a mistyped `family` is the likeliest mistake. */
static void refuse_without_source(cs_suite_reader *reader, const cs_section *section) {
    for (int32_t i = 0; i < section->entries.count; i++) {
        const cs_entry *const entry = &section->entries.items[i];
        cs_spelling spelling = {.typed = entry->key};
        cs_spelling_offer(&spelling, family_key->name);
        cs_spelling_offer(&spelling, files_key->name);
        cs_spelling_offer(&spelling, library_key->name);
        cs_spelling_offer(&spelling, command_key->name);
        if (spelling.nearest != NULL) {
            setting_of(reader, section, entry,
                       TABLES(family_key, files_key, library_key, command_key));
        }
    }
    cs_fail(reader->arena, CS_ERROR_USAGE,
            "[instances %s] needs either family or files, or library or command", section->name);
}

static void read_instances(cs_suite_reader *reader, const cs_section *section, cs_block *block) {
    if (find_entry(section, library_key) != NULL) {
        read_keys(reader, section, block, TABLES(library_key, repetitions_key));
        return;
    }
    const cs_entry *const family = find_entry(section, family_key);
    if ((family == NULL) == (find_entry(section, files_key) == NULL)) {
        if (family != NULL) {
            cs_fail(reader->arena, CS_ERROR_USAGE, "[instances %s] takes family or files, not both",
                    section->name);
        }
        refuse_without_source(reader, section);
    }
    if (family == NULL) {
        read_keys(reader, section, block, TABLES(files_key, repetitions_key, cs_read_settings));
        return;
    }
    reader->line = family->line;
    block->family =
        cs_find_family(reader->arena, cs_read_single(reader->arena, family_key, family->value));
    read_keys(reader, section, block,
              TABLES(family_key, seed_key, repetitions_key, block->family->parameters));
}

/* The section's keys that its command has a placeholder for, as a table. */
static const cs_setting *parameters_of(cs_arena *arena, const cs_section *section,
                                       const char *command) {
    cs_setting *const table = CS_NEW(arena, cs_setting, section->entries.count + 1);
    int32_t count = 0;
    for (int32_t i = 0; i < section->entries.count; i++) {
        char *const name =
            cs_printf(arena, "%s", cs_underscored(arena, section->entries.items[i].key));
        for (char *letter = name; *letter != '\0'; letter++) {
            *letter = cs_lower(*letter);
        }
        if (name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_")] == '\0' &&
            strcmp(name, "instance") != 0 && cs_has_placeholder(command, name)) {
            table[count++] = cs_parameter_setting(name);
        }
    }
    return table;
}

static void read_own_family(cs_suite_reader *reader, const cs_section *section, cs_block *block) {
    cs_arena *const arena = reader->arena;
    const cs_entry *const command = find_entry(section, command_key);
    const cs_entry *const family = find_entry(section, family_key);
    read_keys(reader, section, block,
              TABLES(command_key, family_key, seed_key, repetitions_key,
                     parameters_of(arena, section, command->value)));
    reader->line = family != NULL ? family->line : section->line;
    block->own_family =
        family != NULL ? cs_read_single(arena, family_key, family->value) : block->name;
    if (cs_source_family(block->own_family) != NULL) {
        cs_fail(arena, CS_ERROR_USAGE,
                "'%s' is a built-in family; name the command's with `family = NAME`",
                block->own_family);
    }
    reader->line = command->line;
    cs_check_command(arena, command->value, cs_grid_parameters(arena, block->grid, 0));
    if (cs_has_placeholder(command->value, "instance")) {
        cs_fail(arena, CS_ERROR_USAGE, "this command prints an instance, and gets no {instance}");
    }
    if (block->seeds.count > 0 && !cs_has_placeholder(command->value, "seed")) {
        cs_fail(arena, CS_ERROR_USAGE, "the section has seeds, but its command has no {seed}");
    }
    reader->line = section->line;
}

static void read_external_solver(cs_suite_reader *reader, const cs_section *section,
                                 cs_block *block) {
    cs_arena *const arena = reader->arena;
    const cs_entry *const command = find_entry(section, command_key);
    read_keys(reader, section, block,
              TABLES(command_key, instances_key, reads_key, writes_key, command_options,
                     parameters_of(arena, section, command->value)));
    reader->line = command->line;
    cs_check_command(arena, command->value, cs_grid_parameters(arena, block->grid, 0));
    reader->line = section->line;
}

static void read_rule(cs_suite_reader *reader, const cs_section *section, cs_block *block) {
    const cs_entry *const rule = find_entry(section, rule_key);
    read_keys(reader, section, block,
              TABLES(rule_key, instances_key, reads_key, writes_key, cs_solve_settings,
                     cs_bound_settings, parameters_of(reader->arena, section, rule->value)));
    reader->line = rule->line;
    cs_split_command(reader->arena, rule->value);
    if (cs_has_placeholder(rule->value, "instance") || cs_has_placeholder(rule->value, "seed")) {
        cs_fail(reader->arena, CS_ERROR_USAGE,
                "a rule takes no {instance} or {seed}; it reads both from each line of its input");
    }
    reader->line = section->line;
}

void cs_read_block_keys(cs_suite_reader *reader, const cs_section *section, cs_block *block) {
    if (block->kind == CS_BLOCK_INSTANCES && find_entry(section, command_key) != NULL) {
        read_own_family(reader, section, block);
    } else if (block->kind == CS_BLOCK_INSTANCES) {
        read_instances(reader, section, block);
    } else if (block->kind == CS_BLOCK_CHIP) {
        read_keys(reader, section, block, TABLES(repetitions_key, cs_game_settings));
        if (find_entry(section, &cs_game_settings[0]) == NULL ||
            find_entry(section, &cs_game_settings[1]) == NULL) {
            cs_fail(reader->arena, CS_ERROR_USAGE, "[chip %s] needs groups and chips", block->name);
        }
    } else if (find_entry(section, command_key) != NULL) {
        read_external_solver(reader, section, block);
    } else if (find_entry(section, rule_key) != NULL) {
        read_rule(reader, section, block);
    } else {
        read_keys(reader, section, block,
                  TABLES(command_key, instances_key, cs_solve_settings, cs_bound_settings));
    }
}
