#include "io/member_list.h"

#include "base/spelling.h"

#include <string.h>

enum { MOST_SPELLINGS = 100000 };

static void trim(const char *start, char *end) {
    while (end > start && (end[-1] == ' ' || end[-1] == '\t')) {
        end--;
    }
    *end = '\0';
}

char *cs_cut_list_name(char *line) {
    char *colon = strchr(line, ':');
    while (colon != NULL && cs_skip_blanks(colon + 1) == colon + 1) {
        colon = strchr(colon + 1, ':');
    }
    if (colon == NULL || colon == line || line + strcspn(line, "\",;") < colon) {
        return NULL;
    }
    trim(line, colon);
    return cs_skip_blanks(colon + 1);
}

/* The strongest separator outside quotes and brackets. */
static char separator_of(const char *text) {
    static const char separators[] = "\t;,|";
    size_t best = strlen(separators);
    bool quoted = false;
    for (int32_t depth = 0; *text != '\0'; text++) {
        quoted = quoted != (*text == '"');
        depth += quoted ? 0 : (*text == '(') - (*text == ')');
        const char *const found = quoted || depth > 0 ? NULL : strchr(separators, *text);
        best = found != NULL && (size_t)(found - separators) < best ? (size_t)(found - separators)
                                                                    : best;
    }
    return (char)(separators[best] != '\0' ? separators[best] : CS_BLANKS);
}

bool cs_try_split_members(cs_arena *arena, cs_vertex_finder *finder, char *text, cs_fields *names) {
    char *const comment = strchr(text, '"') == NULL ? strstr(text, " # ") : NULL;
    trim(text, comment != NULL ? comment : strchr(text, '\0'));
    names->count = 0;
    /* "3,0" is two vertices, though a spreadsheet may write 3 so. */
    if (!(cs_is_digit(*text) && text[strspn(text, "0123456789,")] == '\0') &&
        cs_find_vertex(finder, text) != CS_NONE) {
        CS_PUSH(arena, *names, text);
        return true;
    }
    const bool split = cs_try_split(arena, text, separator_of(text), names);
    int32_t kept = 0;
    for (int32_t i = 0; i < names->count; i++) {
        if (*names->items[i] != '\0') {
            names->items[kept++] = names->items[i];
        }
    }
    names->count = kept;
    return split;
}

int32_t cs_read_member(const cs_lines *lines, const cs_instance *instance, cs_vertex_finder *finder,
                       char *name, const char *advice) {
    int32_t vertex = cs_find_vertex(finder, name);
    char *const comment = vertex == CS_NONE ? strstr(name, " # ") : NULL;
    if (comment != NULL) {
        trim(name, comment);
        vertex = cs_find_vertex(finder, name);
    }
    if (vertex != CS_NONE) {
        return vertex;
    }
    cs_spelling spelling = {.typed = name};
    for (int32_t v = 0;
         instance->vertex_names != NULL && v < instance->vertex_count && v < MOST_SPELLINGS; v++) {
        cs_spelling_offer(&spelling, instance->vertex_names[v]);
    }
    if (spelling.nearest != NULL && spelling.distance <= 2 && strlen(name) > 3) {
        advice = cs_printf(lines->arena, "; the nearest is '%.60s'", spelling.nearest);
    }
    CS_REFUSE(lines, "the graph has no vertex '%.60s'%s", name, advice);
}
