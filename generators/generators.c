/* Calls: from arguments to parameters, and from those to a name and an instance. */
#include "generators.h"

#include "families.h"
#include "words.h"

#include "internal.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

/* Apart from the solver's stream, so that one seed for both does not tie its coins to the input. */
enum { GENERATOR_STREAM = 0x67656e };

typedef struct call {
    const cs_family *family;
    void *parameters;
    const void *typed; /* the parameters before the family settled them */
    bool seeded;
    cs_outline outline;
} call;

static const cs_family *family_named(const char *name, size_t length) {
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        if (strlen((*family)->name) == length && strncasecmp((*family)->name, name, length) == 0) {
            return *family;
        }
    }
    return NULL;
}

const cs_family *cs_find_family(cs_arena *arena, const char *name) {
    const cs_family *const found = family_named(name, strlen(name));
    if (found != NULL) {
        return found;
    }
    cs_spelling spelling = {.typed = name};
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        cs_spelling_offer(&spelling, (*family)->name);
    }
    if (spelling.nearest == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "there is no family '%s'; see 'covsteiner generate --help'",
                name);
    }
    cs_fail(arena, CS_ERROR_USAGE, "there is no family '%s'; did you mean '%s'?", name,
            spelling.nearest);
}

static const cs_setting *parameter_of(cs_arena *arena, const cs_family *family,
                                      const char *argument) {
    if (strchr(argument, '=') == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "'%s' is not of the form key=value", argument);
    }
    cs_spelling key = {.typed = cs_printf(arena, "%.*s", (int)strcspn(argument, "="), argument)};
    const cs_setting *const found = cs_setting_find(family->parameters, key.typed);
    if (found != NULL) {
        return found;
    }
    if (strcasecmp(key.typed, "seed") == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "the seed is not a parameter of %s; generate takes --seed N",
                family->name);
    }
    const char *keys = "";
    for (const cs_setting *row = family->parameters; row->name != NULL; row++) {
        cs_spelling_offer(&key, row->name);
        keys = cs_printf(arena, "%s%s%s", keys, *keys == '\0' ? "" : ", ", row->name);
    }
    if (key.nearest == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "%s has no parameter '%s'; it has %s", family->name,
                key.typed, keys);
    }
    cs_fail(arena, CS_ERROR_USAGE, "%s has no parameter '%s'; did you mean '%s'?", family->name,
            key.typed, key.nearest);
}

const char *cs_argument_file(cs_arena *arena, const cs_family *family, const char *argument) {
    if (parameter_of(arena, family, argument)->kind != CS_SETTING_TEXT) {
        return NULL;
    }
    const char *const source = strchr(argument, '=') + 1;
    return cs_source_family(source) == NULL ? source : NULL;
}

static call read_call(cs_arena *arena, const cs_family *family, const char *const *arguments,
                      int32_t argument_count) {
    call result = {.family = family,
                   .parameters = cs_allocate(arena, 1, family->parameters_size),
                   .seeded = family->seeded};
    bool *const given = CS_NEW(arena, bool, (int64_t)family->parameters_size); /* by offset */
    cs_settings_reset(arena, family->parameters, result.parameters);
    for (int32_t i = 0; i < argument_count; i++) {
        const cs_setting *const parameter = parameter_of(arena, family, arguments[i]);
        if (given[parameter->offset]) {
            cs_fail(arena, CS_ERROR_USAGE, "%s is given twice", parameter->name);
        }
        given[parameter->offset] = true;
        cs_setting_assign(arena, parameter, result.parameters, strchr(arguments[i], '=') + 1);
        result.seeded = result.seeded && cs_argument_file(arena, family, arguments[i]) == NULL;
    }
    result.typed = CS_COPY(arena, char, result.parameters, (int64_t)family->parameters_size);
    result.outline = family->settle(arena, result.parameters);
    cs_check_limits(arena, result.outline);
    return result;
}

static const char *spell(cs_arena *arena, call made, char separator) {
    const char *text = made.family->name;
    for (const cs_setting *row = made.family->parameters; row->name != NULL; row++) {
        const char *const value = cs_setting_value(arena, row, made.parameters);
        const bool is_first = row - made.family->parameters < made.family->first_parameters;
        if (value != NULL && (is_first || !cs_setting_is_default(arena, row, made.typed))) {
            text = cs_printf(arena, "%s%c%s=%s", text, separator, row->name,
                             cs_quote_word(arena, value));
        }
    }
    return text;
}

static const char *name_of(cs_arena *arena, call made, int64_t seed) {
    const char *const text = spell(arena, made, ' ');
    return made.seeded ? cs_printf(arena, "%s --seed %" PRId64, text, seed) : text;
}

static cs_instance *build(cs_arena *arena, call made, cs_random *random) {
    cs_builder builder = cs_builder_new(arena);
    made.family->generate(&builder, made.parameters, random);
    return cs_build(&builder);
}

const char *cs_call_name(cs_arena *arena, const cs_family *family, const char *const *arguments,
                         int32_t argument_count, int64_t seed) {
    return name_of(arena, read_call(arena, family, arguments, argument_count), seed);
}

cs_instance *cs_generate(cs_arena *arena, const cs_family *family, const char *const *arguments,
                         int32_t argument_count, int64_t seed) {
    cs_arena *const scratch = cs_arena_new(arena);
    const call made = read_call(scratch, family, arguments, argument_count);
    cs_random random = cs_random_seeded((uint64_t)seed, GENERATOR_STREAM);
    cs_instance *const instance = build(arena, made, &random);
    instance->name = cs_printf(cs_arena_of(instance), "%s", name_of(scratch, made, seed));
    cs_arena_free(scratch);
    return instance;
}

cs_instance *cs_regenerate(cs_arena *arena, const char *name) {
    cs_words words = cs_split_words(arena, name, ' ');
    int64_t seed = 1;
    if (words.count > 2 && strcmp(words.items[words.count - 2], "--seed") == 0 &&
        cs_parse_integer(words.items[words.count - 1], &seed)) {
        words.count -= 2;
    }
    return cs_generate(arena, cs_find_family(arena, words.items[0]), words.items + 1,
                       words.count - 1, seed);
}

const cs_family *cs_source_family(const char *source) {
    return family_named(source, strcspn(source, ":"));
}

static call read_source(cs_arena *arena, const char *source) {
    const cs_words words = cs_split_words(arena, source, ':');
    return read_call(arena, cs_source_family(source), words.items + 1, words.count - 1);
}

const char *cs_spell_source(cs_arena *arena, const char *source) {
    return spell(arena, read_source(arena, source), ':');
}

cs_outline cs_outline_source(cs_arena *arena, const char *source) {
    return read_source(arena, source).outline;
}

cs_instance *cs_generate_source(cs_arena *arena, const char *source, cs_random *random) {
    return build(arena, read_source(arena, source), random);
}
