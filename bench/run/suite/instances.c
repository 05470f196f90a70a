/* The instances of a section: its files, or the calls of its family. */
#include "run/suite/members.h"

#include "internal.h"
#include "store/configuration.h"
#include "util/text.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int64_t cs_derive_seed(const cs_suite *suite, const char *identity, int32_t repetition) {
    cs_hash hash = cs_hash_start();
    cs_hash_integer(&hash, suite->seed);
    cs_hash_text(&hash, identity);
    return (int64_t)((cs_hash_spread(hash) + (uint64_t)repetition) & INT32_MAX);
}

static const char *without_wildcards(cs_arena *arena, const char *path) {
    char *const escaped = CS_NEW(arena, char, 2 * (int64_t)strlen(path) + 1);
    for (char *end = escaped; *path != '\0'; path++) {
        end = strchr("*?[\\", *path) != NULL ? stpcpy(end, "\\") : end;
        *end++ = *path;
    }
    return escaped;
}

static void free_matches(void *matches) {
    globfree(matches);
}

static void add_matches(cs_arena *arena, const cs_suite *suite, const char *pattern,
                        cs_words *paths) {
    cs_arena *const scratch = cs_arena_new(arena);
    const char *const folder = pattern[0] == '/' ? "" : suite->folder;
    /* A file may have a name like a[1].stp. */
    if (access(cs_suite_path(scratch, suite, pattern), F_OK) == 0) {
        pattern = without_wildcards(scratch, pattern);
    }
    glob_t *const matches = CS_NEW(scratch, glob_t, 1);
    cs_defer(scratch, free_matches, matches);
    if (glob(cs_printf(scratch, "%s%s", without_wildcards(scratch, folder), pattern),
             GLOB_MARK | GLOB_NOSORT, NULL, matches) == GLOB_NOSPACE) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory");
    }
    for (size_t i = 0; i < matches->gl_pathc; i++) {
        const char *const path = matches->gl_pathv[i] + strlen(folder);
        if (path[0] != '\0' && path[strlen(path) - 1] != '/') {
            /* "-" would be standard input. */
            CS_PUSH(arena, *paths, cs_printf(arena, "%s%s", path[0] == '-' ? "./" : "", path));
        }
    }
    cs_arena_free(scratch);
}

static cs_words match_patterns(cs_arena *arena, const cs_suite *suite, cs_words patterns,
                               int64_t line) {
    cs_words paths = {0};
    for (int32_t i = 0; i < patterns.count; i++) {
        const int32_t before = paths.count;
        add_matches(arena, suite, patterns.items[i], &paths);
        if (paths.count == before) {
            cs_fail_at(arena, CS_ERROR_INPUT, suite->file, line, "no file matches '%s'",
                       cs_suite_path(arena, suite, patterns.items[i]));
        }
    }
    cs_words distinct = {0};
    if (paths.count > 0) {
        qsort(paths.items, (size_t)paths.count, sizeof *paths.items, cs_compare_texts);
    }
    for (int32_t i = 0; i < paths.count; i++) {
        if (i == 0 || strcmp(paths.items[i], paths.items[i - 1]) != 0) {
            CS_PUSH(arena, distinct, paths.items[i]);
        }
    }
    return distinct;
}

cs_words cs_match_files(cs_arena *arena, const cs_suite *suite, const cs_block *block) {
    return match_patterns(arena, suite, block->files, block->files_line);
}

void cs_match_group_files(cs_arena *arena, const cs_suite *suite, cs_grid grid, int64_t line) {
    for (cs_axis *axis = grid.items; axis != NULL && axis < grid.items + grid.count; axis++) {
        const bool names_files = axis->setting == cs_setting_find(cs_read_settings, "groups") ||
                                 axis->setting == cs_setting_find(cs_read_settings, "terminals");
        for (int32_t i = 0; names_files && i < axis->values.count; i++) {
            if (strpbrk(axis->values.items[i], "*?[") != NULL) {
                axis->values = match_patterns(arena, suite, axis->values, line);
                break;
            }
        }
    }
}

cs_planned_instance cs_plan_file(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                 int32_t point, const char *path, const char *name) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_options *const options = cs_default_options(scratch);
    cs_grid_assign(scratch, block->grid, point, options);
    cs_planned_instance instance = {.name = cs_grid_label(arena, block->grid, point, name),
                                    .parameters =
                                        cs_printf(arena, "%s", cs_reading_json(scratch, options)),
                                    .file = path};
    if (options->groups != NULL) {
        options->groups = cs_suite_path(scratch, suite, options->groups);
    }
    if (options->terminals != NULL) {
        options->terminals = cs_suite_path(scratch, suite, options->terminals);
    }
    const cs_instance *const read =
        cs_read_instance(scratch, cs_suite_path(scratch, suite, path), options);
    instance.content = instance.identity = cs_instance_hash(read);
    if (read->guessed) {
        instance.reading = cs_printf(arena, "%s", read->reading);
    }
    cs_arena_free(scratch);
    return instance;
}

/* The call has the defaults that depend on other parameters, which the suite lacks. */
static const char *parameters_of_call(cs_arena *arena, const cs_family *family, const char *call) {
    void *const parameters = cs_allocate(arena, 1, family->parameters_size);
    cs_settings_reset(arena, family->parameters, parameters);
    const cs_words words = cs_split_words(arena, call, ' ');
    for (int32_t i = 1; i < words.count && strchr(words.items[i], '=') != NULL; i++) {
        const char *const word = words.items[i];
        const char *const equals = strchr(word, '=');
        const char *const key = cs_printf(arena, "%.*s", (int)(equals - word), word);
        cs_setting_assign(arena, cs_setting_find(family->parameters, key), parameters, equals + 1);
    }
    return cs_settings_json(arena, family->parameters, parameters);
}

cs_planned_instance cs_plan_call(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                 int32_t point, const char *seed, int32_t repetition) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_family *const family = block->family;
    cs_planned_instance instance = {.family = family->name};
    const int32_t count = block->grid.count;
    const char **const arguments = CS_NEW(scratch, const char *, count);
    for (int32_t i = 0; i < count; i++) {
        arguments[i] = cs_printf(scratch, "%s=%s", block->grid.items[i].setting->name,
                                 cs_grid_value(block->grid, point, i));
        const char *const file = cs_argument_file(scratch, family, arguments[i]);
        if (file != NULL) {
            instance.file = cs_printf(arena, "%s", file);
            instance.content = cs_instance_hash(
                cs_read_instance(scratch, cs_suite_path(scratch, suite, file), NULL));
        }
    }
    int64_t number = 0;
    if (seed == NULL || !cs_parse_integer(seed, &number)) {
        const char *const unseeded = cs_call_name(scratch, family, arguments, count, 0);
        number = cs_derive_seed(suite, unseeded, repetition);
    }
    instance.name = cs_printf(arena, "%s", cs_call_name(scratch, family, arguments, count, number));
    instance.parameters =
        cs_printf(arena, "%s", parameters_of_call(scratch, family, instance.name));
    instance.identity = CS_KEY(instance.name, instance.content.text);
    cs_arena_free(scratch);
    return instance;
}

/* It has the identity of its call, so a section with that family shares its runs. */
cs_planned_instance cs_plan_entry(cs_arena *arena, const cs_library_entry *entry) {
    const cs_family *const family =
        cs_find_family(arena, cs_split_words(arena, entry->call, ' ').items[0]);
    return (cs_planned_instance){.name = entry->call,
                                 .family = family->name,
                                 .parameters = parameters_of_call(arena, family, entry->call),
                                 .identity = CS_KEY(entry->call, ""),
                                 .entry = entry};
}
