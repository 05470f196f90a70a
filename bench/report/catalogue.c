#include "report/catalogue.h"

#include "internal.h"
#include "report/files.h"
#include "util/text.h"

#include <stdlib.h>
#include <string.h>

static const char *const folders[CS_SCRIPT_KINDS] = {
    [CS_SCRIPT_QUERY] = "queries/",
    [CS_SCRIPT_TABLE] = "tables/",
    [CS_SCRIPT_FIGURE] = "figures/",
};

typedef struct script_file {
    const char *place; /* its path below scripts/, or below the user's folder */
    cs_resource content;
} script_file;

typedef CS_VECTOR(script_file) script_files;

static const cs_resource *file_at(script_files files, const char *place) {
    for (int32_t i = 0; i < files.count; i++) {
        if (strcmp(files.items[i].place, place) == 0) {
            return &files.items[i].content;
        }
    }
    return NULL;
}

static void add_file(cs_arena *arena, script_files *files, const char *top, const char *place) {
    const char *const path = cs_printf(arena, "%s/%s", top, place);
    if (cs_stem(arena, place, ".sql") != NULL || cs_stem(arena, place, ".gp") != NULL) {
        const char *const text = cs_valid_text(arena, cs_read_script_file(arena, path));
        CS_PUSH(arena, *files, (script_file){place, {path, text}});
    }
}

static void add_folder(cs_arena *arena, script_files *files, const char *top, const char *folder) {
    const cs_words names = cs_list_folder(arena, cs_printf(arena, "%s/%s", top, folder));
    for (int32_t i = 0; i < names.count; i++) {
        const char *const place = cs_printf(arena, "%s%s", folder, names.items[i]);
        const char *const path = cs_printf(arena, "%s/%s", top, place);
        const cs_words parts = cs_is_folder(path) ? cs_list_folder(arena, path) : (cs_words){0};
        add_file(arena, files, top, place);
        for (int32_t part = 0; part < parts.count; part++) {
            add_file(arena, files, top, cs_printf(arena, "%s/%s", place, parts.items[part]));
        }
    }
}

static script_files users_files(cs_arena *arena, const char *top) {
    script_files files = {0};
    bool laid_out = false;
    const cs_words names = cs_list_folder(arena, top);
    for (int32_t i = 0; i < names.count; i++) {
        if (strcmp(names.items[i], "samples.sql") == 0) {
            add_file(arena, &files, top, names.items[i]);
        } else if (strcmp(names.items[i], "samples") == 0) {
            add_folder(arena, &files, top, "samples/");
        }
    }
    for (cs_script_kind kind = 0; kind < CS_SCRIPT_KINDS; kind++) {
        if (cs_is_folder(cs_printf(arena, "%s/%s", top, folders[kind]))) {
            add_folder(arena, &files, top, folders[kind]);
            laid_out = true;
        }
    }
    if (!laid_out && files.count == 0) {
        cs_fail_at(arena, CS_ERROR_INPUT, top, 0,
                   "scripts go in the folders tables/, figures/ and queries/, and it has none");
    }
    return files;
}

static int by_place(const void *left, const void *right) {
    return strcmp(((const script_file *)left)->place, ((const script_file *)right)->place);
}

static script_files all_files(cs_arena *arena, const char *folder) {
    const script_files own = folder != NULL ? users_files(arena, folder) : (script_files){0};
    script_files files = {0};
    for (int32_t i = 0; i < own.count; i++) {
        CS_PUSH(arena, files, own.items[i]);
    }
    for (const cs_resource *file = cs_resources; file->path != NULL; file++) {
        const char *const place = cs_after(file->path, "scripts/");
        if (place == NULL || file_at(own, place) != NULL) {
            continue;
        }
        const char *const slash = strrchr(place, '/');
        if (slash == NULL ||
            file_at(own, cs_printf(arena, "%.*s.sql", (int)(slash - place), place)) == NULL) {
            CS_PUSH(arena, files, (script_file){place, *file});
        }
    }
    CS_ENSURE(arena, files.count > 0);
    qsort(files.items, (size_t)files.count, sizeof *files.items, by_place);
    return files;
}

static void read_opening_comment(cs_arena *arena, const char *text, cs_script *script) {
    script->title = script->caption = "";
    for (const char *line = cs_after(text, "-- "); line != NULL; line = cs_after(line, "\n-- ")) {
        const int length = (int)strcspn(line, "\n");
        const char **const field = script->title[0] == '\0' ? &script->title : &script->caption;
        *field = cs_printf(arena, "%s%s%.*s", *field, **field == '\0' ? "" : " ", length, line);
        line += length;
    }
    if (script->title[0] == '\0') {
        script->title = script->name;
    }
}

void cs_check_script_name(cs_arena *arena, const char *name, const char *path) {
    for (const char *at = name; *at != '\0'; at++) {
        if (!cs_is_letter(*at) && !cs_is_digit(*at) && *at != '-' && *at != '_') {
            cs_fail_at(arena, CS_ERROR_INPUT, path, 0,
                       "a script's name is made of letters, digits, - and _");
        }
    }
}

static cs_script_parts parts_of(cs_arena *arena, script_files files, const char *stem) {
    cs_script_parts parts = {0};
    CS_PUSH(arena, parts, file_at(files, cs_printf(arena, "%s.sql", stem)));
    const char *const folder = cs_printf(arena, "%s/", stem);
    for (int32_t i = 0; i < files.count; i++) {
        const char *const part = cs_after(files.items[i].place, folder);
        if (part != NULL && cs_stem(arena, part, ".sql") != NULL) {
            CS_PUSH(arena, parts, &files.items[i].content);
        }
    }
    return parts;
}

static bool is_bundled(const cs_resource *file) {
    const cs_resource *bundled = cs_resources;
    while (bundled->path != NULL && bundled->text != file->text) {
        bundled++;
    }
    return bundled->path != NULL;
}

static void add_script(cs_arena *arena, cs_catalogue *catalogue, script_files files,
                       cs_script_kind kind, const char *name, const cs_resource *sql) {
    cs_check_script_name(arena, name, sql->path);
    const cs_script *const namesake = cs_find_script(catalogue, name);
    if (namesake != NULL) {
        cs_fail_at(arena, CS_ERROR_INPUT, sql->path, 0, "%s has the same name",
                   namesake->parts.items[0]->path);
    }
    cs_script script = {.kind = kind, .name = name, .is_bundled = is_bundled(sql)};
    read_opening_comment(arena, sql->text, &script);
    script.parts = parts_of(arena, files, cs_printf(arena, "%s%s", folders[kind], name));
    script.plot = file_at(files, cs_printf(arena, "%s%s.gp", folders[kind], name));
    if (kind == CS_SCRIPT_FIGURE && (script.plot == NULL || script.plot == catalogue->style)) {
        cs_fail_at(arena, CS_ERROR_INPUT, sql->path, 0, "a figure needs a %s.gp of its own", name);
    }
    CS_PUSH(arena, catalogue->scripts, script);
}

const cs_catalogue *cs_open_catalogue(cs_arena *arena, const char *folder) {
    const script_files files = all_files(arena, folder);
    cs_catalogue *const catalogue = CS_NEW(arena, cs_catalogue, 1);
    catalogue->samples = parts_of(arena, files, "samples");
    catalogue->has_own_samples = !is_bundled(catalogue->samples.items[0]);
    catalogue->style = file_at(files, "figures/style.gp");
    for (cs_script_kind kind = 0; kind < CS_SCRIPT_KINDS; kind++) {
        for (int32_t i = 0; i < files.count; i++) {
            const cs_resource *const file = &files.items[i].content;
            const char *const name = cs_after(files.items[i].place, folders[kind]);
            if (name == NULL || strchr(name, '/') != NULL || file == catalogue->style) {
                continue;
            }
            const char *const plot = cs_stem(arena, name, ".gp");
            if (plot == NULL) {
                add_script(arena, catalogue, files, kind, cs_stem(arena, name, ".sql"), file);
            } else if (file_at(files, cs_printf(arena, "%s%s.sql", folders[kind], plot)) == NULL) {
                cs_fail_at(arena, CS_ERROR_INPUT, file->path, 0,
                           "there is no %s.sql to give it its rows", plot);
            }
        }
    }
    return catalogue;
}

bool cs_same_name(const char *a, const char *b) {
    while (*a != '\0' && (cs_lower(*a) == cs_lower(*b) || (strspn(a, "-_") && strspn(b, "-_")))) {
        a++, b++;
    }
    return *a == '\0' && *b == '\0';
}

const cs_script *cs_find_script(const cs_catalogue *catalogue, const char *name) {
    for (int32_t i = 0; i < catalogue->scripts.count; i++) {
        if (cs_same_name(catalogue->scripts.items[i].name, name)) {
            return &catalogue->scripts.items[i];
        }
    }
    return NULL;
}
