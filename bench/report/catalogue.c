#include "report/catalogue.h"

#include "base/error.h"
#include "base/spelling.h"

#include <ctype.h>
#include <string.h>

static const char *const folders[CS_SCRIPT_KINDS] = {
    [CS_SCRIPT_QUERY] = "scripts/queries/",
    [CS_SCRIPT_TABLE] = "scripts/tables/",
    [CS_SCRIPT_FIGURE] = "scripts/figures/",
};

/* What follows `prefix` in `text`; NULL if the text starts otherwise. */
static const char *after(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static void read_opening_comment(cs_arena *arena, const char *text, cs_script *script) {
    script->title = script->caption = "";
    for (const char *line = after(text, "-- "); line != NULL; line = after(line, "\n-- ")) {
        const int length = (int)strcspn(line, "\n");
        const char **const field = script->title[0] == '\0' ? &script->title : &script->caption;
        *field = cs_printf(arena, "%s%s%.*s", *field, **field == '\0' ? "" : " ", length, line);
        line += length;
    }
}

static cs_script script_from(cs_arena *arena, const cs_resource *file, const char *file_name) {
    const int length = (int)strcspn(file_name, ".");
    cs_script script = {.name = cs_printf(arena, "%.*s", length, file_name)};
    read_opening_comment(arena, file->text, &script);
    CS_PUSH(arena, script.parts, file);
    const char *const folder =
        cs_printf(arena, "%.*s/", (int)(file_name - file->path) + length, file->path);
    for (const cs_resource *part = cs_resources; part->path != NULL; part++) {
        if (after(part->path, folder) != NULL) {
            CS_PUSH(arena, script.parts, part);
        }
    }
    return script;
}

cs_scripts cs_list_scripts(cs_arena *arena, cs_script_kind kind) {
    cs_scripts scripts = {0};
    for (const cs_resource *file = cs_resources; file->path != NULL; file++) {
        const char *const name = after(file->path, folders[kind]);
        if (name != NULL && strcmp(name + strcspn(name, "./"), ".sql") == 0) {
            CS_PUSH(arena, scripts, script_from(arena, file, name));
        }
    }
    return scripts;
}

const cs_script *cs_find_script(cs_arena *arena, const char *name) {
    char *const wanted = cs_printf(arena, "%s", name);
    for (char *letter = wanted; *letter != '\0'; letter++) {
        *letter = (char)(*letter == '_' ? '-' : tolower((unsigned char)*letter));
    }
    cs_spelling spelling = {.typed = wanted};
    for (cs_script_kind kind = 0; kind < CS_SCRIPT_KINDS; kind++) {
        const cs_scripts scripts = cs_list_scripts(arena, kind);
        for (int32_t i = 0; i < scripts.count; i++) {
            if (strcmp(scripts.items[i].name, wanted) == 0) {
                return &scripts.items[i];
            }
            cs_spelling_offer(&spelling, scripts.items[i].name);
        }
    }
    cs_fail(arena, CS_ERROR_USAGE,
            "no query is named '%s'; the nearest is '%s', and 'covsteiner query --help' lists them",
            name, spelling.nearest);
}
