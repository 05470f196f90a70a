#include "util/json.h"

#include "internal.h"
#include "util/printable.h"
#include "util/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

json_t *cs_json_number(double value) {
    if (!isfinite(value)) {
        return json_null();
    }
    return fabs(value) <= 0x1p53 && value == floor(value) ? json_integer((json_int_t)value)
                                                          : json_real(value);
}

json_t *cs_json_seconds(double seconds) {
    return cs_json_number(round(seconds * 1e6) / 1e6);
}

json_t *cs_json_append(json_t *array, json_t *item) {
    if (json_array_append_new(array, item) != 0) {
        json_decref(array);
        return NULL;
    }
    return array;
}

json_t *cs_json_merge(json_t *object, json_t *more) {
    const bool failed = json_object_update(object, more) != 0;
    json_decref(more);
    if (failed) {
        json_decref(object);
        return NULL;
    }
    return object;
}

json_t *cs_json_string(cs_arena *arena, const char *text) {
    return json_string(cs_is_utf8(text) ? text : cs_printable(arena, text));
}

static const char *end_of_string(const char *quote) {
    const char *at = quote + 1;
    while (*at != '"') {
        at += *at == '\\' ? 2 : 1;
    }
    return at + 1;
}

typedef CS_VECTOR(char) characters;

static void append(cs_arena *arena, characters *text, const char *start, size_t size) {
    const int64_t count = text->count + (int64_t)size;
    text->items = cs_reserve(arena, text->items, &text->capacity, count + 1, 1);
    memcpy(text->items + text->count, start, size);
    text->items[count] = '\0';
    text->count = (int32_t)count;
}

/* Jansson gives every real 17 digits, which turns 2.525 into 2.5249999999999999. */
static const char *with_shortest_reals(cs_arena *arena, const char *text) {
    characters result = {0};
    const char *copied = text;
    const char *at = text;
    while (*(at += strcspn(at, "\"0123456789")) != '\0') {
        const char *const start = at;
        at = *at == '"' ? end_of_string(at) : at + strspn(at, "0123456789");
        if (*start != '"' && (*at == '.' || *at == 'e')) {
            char *end = NULL;
            const cs_number_text real = cs_format_number(strtod(start, &end));
            append(arena, &result, copied, (size_t)(start - copied));
            append(arena, &result, real.text, strlen(real.text));
            copied = at = end;
        }
    }
    append(arena, &result, copied, strlen(copied));
    return result.items;
}

const char *cs_json_text(cs_arena *arena, json_t *value) {
    char *const text = json_dumps(value, JSON_ENCODE_ANY);
    json_decref(value);
    if (text == NULL) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory for the JSON output");
    }
    cs_arena *const scratch = cs_arena_new(arena);
    cs_defer(scratch, free, text);
    const char *const result = with_shortest_reals(arena, text);
    cs_arena_free(scratch);
    return result;
}

void cs_print_json(cs_arena *arena, json_t *value) {
    puts(cs_json_text(arena, value));
}

static void release(void *value) {
    json_decref(value);
}

json_t *cs_json_parse(cs_arena *arena, const char *text, json_error_t *error) {
    json_t *const value = json_loads(text, JSON_DECODE_ANY, error);
    cs_defer(arena, release, value);
    return value;
}
