#include "run/suite/published.h"

#include "internal.h"
#include "run/suite/value_list.h"
#include "store/configuration.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <string.h>

static bool path_ends_with(const char *path, const char *tail) {
    tail += strncmp(tail, "./", 2) == 0 ? 2 : 0;
    const size_t length = strlen(path);
    const size_t rest = length - strlen(tail);
    return strlen(tail) <= length && strcmp(path + rest, tail) == 0 &&
           (rest == 0 || path[rest - 1] == '/');
}

/* The path less its last extension. */
static const char *without_extension(cs_arena *arena, const char *path) {
    const char *const dot = strrchr(path, '.');
    return dot == NULL || strchr(dot, '/') != NULL
               ? path
               : cs_printf(arena, "%.*s", (int)(dot - path), path);
}

static const cs_listed_value *find_value(cs_arena *arena, const cs_suite *suite,
                                         cs_listed_values list,
                                         const cs_planned_instance *instance) {
    cs_arena *const scratch = cs_arena_new(arena);
    const char *const path = cs_printf(scratch, "%s%s", suite->directory, instance->file);
    const char *const reading =
        cs_reading_key(scratch, cs_options_from_json(scratch, instance->parameters));
    const char *const unpacked =
        fnmatch("*.gz", path, 0) == 0 ? without_extension(scratch, path) : path;
    const char *const stem = without_extension(scratch, unpacked);
    const cs_listed_value *found = NULL;
    bool found_by_name = false; /* a row with the extension comes before one without */
    for (int32_t i = 0; i < list.count; i++) {
        const cs_listed_value *const row = &list.items[i];
        const bool by_name = path_ends_with(path, row->file) || path_ends_with(unpacked, row->file);
        if (!(by_name || (!found_by_name && path_ends_with(stem, row->file))) ||
            strcmp(row->reading, reading) != 0) {
            continue;
        }
        if (found != NULL && by_name == found_by_name &&
            found->published.value != row->published.value) {
            cs_fail_at(arena, CS_ERROR_INPUT, cs_suite_path(arena, suite, suite->published),
                       row->line, "line %" PRId64 " gives %s another value", found->line,
                       instance->file);
        }
        found = row;
        found_by_name = by_name;
    }
    cs_arena_free(scratch);
    return found;
}

/* The files that one row of the list fits. */
typedef struct match {
    const cs_planned_instance *first;
    const cs_planned_instance *other; /* one with other content, if any */
    const cs_planned_instance *exact; /* the one whose whole path the row gives, if any */
} match;

static void note_match(match *found, const cs_listed_value *row,
                       const cs_planned_instance *instance) {
    if (found->first == NULL) {
        found->first = instance;
    } else if (found->other == NULL &&
               strcmp(found->first->content.text, instance->content.text) != 0) {
        found->other = instance;
    }
    if (path_ends_with(row->file, instance->file)) {
        found->exact = instance;
    }
}

void cs_plan_published(cs_arena *arena, cs_plan *plan, const cs_suite *suite) {
    const char *const path = cs_suite_path(arena, suite, suite->published);
    const cs_listed_values list = cs_read_value_list(arena, cs_source_open(arena, path));
    match *const matches = CS_NEW(arena, match, list.count);
    bool any = false;
    for (int32_t i = 0; i < plan->tasks.count; i++) {
        const cs_task *const task = &plan->tasks.items[i];
        if (task->suite != suite || task->instance == NULL || task->instance->family != NULL ||
            (i > 0 && task[-1].instance == task->instance)) {
            continue;
        }
        const cs_listed_value *const row = find_value(arena, suite, list, task->instance);
        if (row != NULL) {
            note_match(&matches[row - list.items], row, task->instance);
            any = true;
        }
    }
    for (int32_t i = 0; i < list.count; i++) {
        const match found = matches[i];
        const cs_planned_instance *const meant = found.other == NULL ? found.first : found.exact;
        if (found.other != NULL) {
            CS_PUSH(arena, plan->warnings,
                    cs_printf(arena,
                              "%s:%" PRId64
                              ": %s is ambiguous: it fits both %s and %s, which differ, "
                              "and its value is used for %s; give more of the path",
                              path, list.items[i].line, list.items[i].file, found.first->file,
                              found.other->file, meant == NULL ? "neither" : meant->file));
        }
        if (meant != NULL) {
            cs_published_value published = list.items[i].published;
            published.suite = suite->name;
            published.instance = meant->content;
            CS_PUSH(arena, plan->published, published);
        }
    }
    if (!any) {
        CS_PUSH(arena, plan->warnings,
                cs_printf(arena, "%s has no value for any file of %s", path, suite->file));
    }
}
