#include "io/members.h"

#include "base/spelling.h"
#include "io/transform.h"

#include <string.h>

enum { MOST_SPELLINGS = 100000, MOST_LISTED = 10 };

/* The strongest separator outside quotes and brackets. */
static char separator_of(char *text) {
    const char *separator = "\t;,|";
    while (*separator != '\0' &&
           *cs_find_outside(text, (char[]){*separator, '\0'}, false) == '\0') {
        separator++;
    }
    return (char)(*separator != '\0' ? *separator : CS_BLANKS);
}

bool cs_try_split_members(cs_arena *arena, cs_vertex_finder *finder, char *text, cs_fields *names) {
    char *const comment = strchr(text, '"') == NULL ? strstr(text, " # ") : NULL;
    cs_end_text(text, comment != NULL ? comment : strchr(text, '\0'));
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

cs_members cs_members_new(cs_lines *lines, cs_instance *instance) {
    return (cs_members){lines, instance, cs_vertex_finder_new(lines->arena, instance),
                        cs_builder_new(cs_arena_of(instance)),
                        .missing = cs_names_in(lines->arena)};
}

int32_t cs_find_member(cs_members *members, int32_t group, char *name) {
    int32_t vertex = cs_find_vertex(members->finder, name);
    char *const comment = vertex == CS_NONE ? strstr(name, " # ") : NULL;
    if (comment != NULL) {
        cs_end_text(name, comment);
        vertex = cs_find_vertex(members->finder, name);
    }
    if (vertex == CS_NONE) {
        members->missing_line =
            members->groups_of_missing.count == 0 ? members->lines->number : members->missing_line;
        cs_names_add(&members->missing, name);
        CS_PUSH(members->lines->arena, members->groups_of_missing, group);
    }
    return vertex;
}

static const char *count_missing(const cs_members *members) {
    const int32_t count = members->groups_of_missing.count;
    const int32_t names = members->missing.list.count;
    return cs_printf(members->lines->arena, "%d missing member%s%s", count, count == 1 ? "" : "s",
                     names == count ? ""
                                    : cs_printf(members->lines->arena, " (%d distinct)", names));
}

void cs_set_groups(cs_members *members, const char **names, bool skip_missing, const char *advice) {
    cs_instance *const instance = members->instance;
    if (members->groups_of_missing.count > 0 &&
        (!skip_missing || members->builder.member_vertices.count == 0)) {
        cs_spelling spelling = {.typed = members->missing.list.items[0]};
        for (int32_t v = 0;
             instance->vertex_names != NULL && v < instance->vertex_count && v < MOST_SPELLINGS;
             v++) {
            cs_spelling_offer(&spelling, instance->vertex_names[v]);
        }
        const bool near =
            spelling.nearest != NULL && spelling.distance <= 2 && strlen(spelling.typed) > 3;
        CS_REFUSE_AT(members->lines, members->missing_line,
                     "the graph has no vertex '%.60s'%s; %s the %s", spelling.typed,
                     near ? cs_suggestion(members->lines->arena, &spelling, "") : advice,
                     skip_missing ? "no group is left without" : "--skip-missing drops",
                     count_missing(members));
    }
    cs_replace_groups(instance, &members->builder, names);
}

static void remark_groups(const cs_members *members, cs_indices groups, const char *fate) {
    const char *list = "";
    for (int32_t i = 0; i < groups.count && i < MOST_LISTED; i++) {
        list = cs_printf(members->lines->arena, "%s%s%.60s", list, i > 0 ? ", " : "",
                         members->instance->group_names[groups.items[i]]);
    }
    if (groups.count > 0) {
        cs_remark(members->lines, "%d group%s %s [%s%s]", groups.count,
                  groups.count == 1 ? "" : "s", fate, list,
                  groups.count > MOST_LISTED ? ", ..." : "");
    }
}

void cs_settle_missing(const cs_members *members, bool *kept) {
    cs_arena *const arena = members->lines->arena;
    cs_indices emptied = {0};
    cs_indices capped = {0};
    const cs_instance *const instance = members->instance;
    for (int32_t g = 0; kept != NULL && g < instance->groups.count; g++) {
        if (kept[g] && cs_list_size(&instance->groups, g) == 0) {
            kept[g] = false;
            CS_PUSH(arena, emptied, g);
        }
    }
    for (int32_t i = 0; kept != NULL && i < members->groups_of_missing.count; i++) {
        const int32_t g = members->groups_of_missing.items[i];
        if (kept[g] && cs_list_size(&instance->groups, g) < instance->requirement[g]) {
            instance->requirement[g] = cs_list_size(&instance->groups, g);
            CS_PUSH(arena, capped, g);
        }
    }
    if (members->groups_of_missing.count > 0) {
        cs_remark(members->lines, "skipped %s such as '%.60s'", count_missing(members),
                  members->missing.list.items[0]);
    }
    remark_groups(members, emptied, "emptied and dropped");
    remark_groups(members, capped, "with the requirement capped at the members left");
}
