#include "report/names.h"

#include "internal.h"
#include "report/files.h"
#include "util/text.h"

#include <string.h>

typedef struct listed_name {
    const char *name, *kind, *about;
    cs_named named;
} listed_name;

typedef CS_VECTOR(listed_name) listed_names;

/* Of the comment lines that start at `text`. */
static const char *first_sentence(cs_arena *arena, const char *text) {
    char *sentence = cs_printf(arena, "%s", "");
    while ((text = cs_after(text + strspn(text, " \n"), "-- ")) != NULL) {
        const int length = (int)strcspn(text, "\n");
        sentence = cs_printf(arena, "%s%.*s ", sentence, length, text);
        text += length;
    }
    char *const stop = strstr(sentence, ". ");
    *(stop != NULL ? stop : sentence + strlen(sentence) - (sentence[0] != '\0')) = '\0';
    return sentence;
}

/* The name in "CREATE TEMP TABLE name" or "CREATE TEMP VIEW name"; NULL for any other line. */
static const char *created_by(cs_arena *arena, const char *line) {
    const char *const table = cs_after(line, "CREATE TEMP TABLE ");
    const char *const name = table != NULL ? table : cs_after(line, "CREATE TEMP VIEW ");
    return name == NULL ? NULL : cs_printf(arena, "%.*s", (int)strcspn(name, " (\n"), name);
}

/* `script` is NULL for the shared samples. */
static void add_steps(cs_arena *arena, listed_names *names, const cs_script *script,
                      const cs_resource *file) {
    const char *comment = NULL;
    for (const char *line = file->text; *line != '\0'; line += *line == '\n') {
        const char *const step = created_by(arena, line);
        /* A script's opening comment is about all of it. */
        const bool described =
            comment != NULL && (script == NULL || comment != script->parts.items[0]->text);
        if (step != NULL) {
            CS_PUSH(
                arena, *names,
                (listed_name){script == NULL ? step : cs_printf(arena, "%s.%s", script->name, step),
                              script == NULL ? "sample" : "step",
                              described ? first_sentence(arena, comment) : "",
                              {script, step}});
        }
        comment = cs_after(line, "--") == NULL ? NULL : comment != NULL ? comment : line;
        line += strcspn(line, "\n");
    }
}

static void add_stored(cs_arena *arena, listed_names *names, const cs_selector *selector) {
    cs_statement *const row = cs_sql_select(
        arena, selector->database,
        "SELECT name, 'stored ' || type, substr(sql, instr(sql, char(10))), "
        "       printf('\"%w\"', name) FROM sqlite_master "
        "WHERE type IN ('view', 'table') AND name NOT GLOB 'sqlite_*' ORDER BY type DESC, name",
        CS_NO_VALUES);
    while (cs_sql_step(row)) {
        const char *const name = cs_column_text(arena, row, 0);
        const bool taken = cs_find_script(selector->catalogue, name) != NULL;
        CS_PUSH(arena, *names,
                (listed_name){taken ? cs_printf(arena, "stored.%s", name) : name,
                              cs_column_text(arena, row, 1),
                              first_sentence(arena, cs_column_text(arena, row, 2)),
                              {.relation = cs_column_text(arena, row, 3)}});
    }
}

static listed_names all_names(cs_arena *arena, const cs_selector *selector) {
    static const char *const kinds[CS_SCRIPT_KINDS] = {
        [CS_SCRIPT_QUERY] = "query", [CS_SCRIPT_TABLE] = "table", [CS_SCRIPT_FIGURE] = "figure"};
    const cs_catalogue *const catalogue = selector->catalogue;
    listed_names names = {0};
    for (int32_t i = 0; i < catalogue->scripts.count; i++) {
        const cs_script *const script = &catalogue->scripts.items[i];
        CS_PUSH(arena, names,
                (listed_name){script->name, kinds[script->kind], script->title, {script, NULL}});
    }
    for (int32_t part = 0; part < catalogue->samples.count; part++) {
        add_steps(arena, &names, NULL, catalogue->samples.items[part]);
    }
    add_stored(arena, &names, selector);
    for (int32_t i = 0; i < catalogue->scripts.count; i++) {
        const cs_script *const script = &catalogue->scripts.items[i];
        for (int32_t part = 0; part < script->parts.count; part++) {
            add_steps(arena, &names, script, script->parts.items[part]);
        }
    }
    return names;
}

cs_table cs_list_names(cs_arena *arena, const cs_selector *selector) {
    const listed_names names = all_names(arena, selector);
    cs_table table = {0};
    CS_PUSH(arena, table.columns, "name");
    CS_PUSH(arena, table.columns, "kind");
    CS_PUSH(arena, table.columns, "about");
    for (int32_t i = 0; i < names.count; i++) {
        const char *const texts[] = {names.items[i].name, names.items[i].kind,
                                     names.items[i].about};
        for (size_t column = 0; column < CS_COUNT(texts); column++) {
            CS_PUSH(arena, table.cells,
                    (cs_cell){CS_CELL_TEXT, {.text = cs_valid_text(arena, texts[column])}});
        }
    }
    return table;
}

/* "lambda.points" is a shared sample as that script leaves it. */
static bool find_filled_sample(cs_arena *arena, const cs_selector *selector, listed_names names,
                               const char *name, cs_named *found) {
    const int length = (int)strcspn(name, ".");
    found->script = cs_find_script(selector->catalogue, cs_printf(arena, "%.*s", length, name));
    for (int32_t i = 0; found->script != NULL && name[length] == '.' && i < names.count; i++) {
        if (names.items[i].named.script == NULL &&
            cs_same_name(names.items[i].name, name + length + 1)) {
            found->relation = names.items[i].named.relation;
            return true;
        }
    }
    return false;
}

cs_named cs_find_name(cs_arena *arena, const cs_selector *selector, const char *name) {
    const listed_names names = all_names(arena, selector);
    cs_spelling spelling = {.typed = name};
    cs_named found = {0};
    const char *steps = "";
    int32_t step_count = 0;
    for (int32_t i = 0; i < names.count; i++) {
        const listed_name *const next = &names.items[i];
        if (cs_same_name(next->name, name)) {
            return next->named;
        }
        if (next->named.relation != NULL && cs_same_name(next->named.relation, name)) {
            steps = cs_printf(arena, "%s%s%s", steps, step_count++ == 0 ? "" : " or ", next->name);
            found = next->named;
        }
        cs_spelling_offer(&spelling, next->name);
    }
    if (step_count > 1) {
        cs_fail(arena, CS_ERROR_USAGE, "several scripts have a step '%s'; write %s", name, steps);
    }
    if (step_count == 0 && !find_filled_sample(arena, selector, names, name, &found)) {
        cs_fail(arena, CS_ERROR_USAGE, "no query is named '%s'%s; 'covsteiner query DB' lists them",
                name, cs_suggestion(arena, &spelling, ""));
    }
    return found;
}
