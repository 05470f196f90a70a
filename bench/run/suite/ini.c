/* inih cuts a line at 200 bytes and a section's name at 50, is silent about a section without keys,
 * and takes an indented line for part of the one above. So it is shown one line at a time, without
 * the indent, and values and section names are then taken from the line itself. */
#include "run/suite/ini.h"

#include "internal.h"
#include "run/suite/suite_limits.h"

#include <ini.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_KEY = 100 };

static char *trimmed(char *text) {
    size_t length = strlen(text);
    while (length > 0 && (text[length - 1] == ' ' || text[length - 1] == '\t')) {
        text[--length] = '\0';
    }
    return cs_skip_blanks(text);
}

/* The quote that closes the one at `opening`, or NULL. */
static char *closing_quote(char *opening) {
    for (char *at = opening + 1; *at != '\0'; at++) {
        if (*at == *opening) {
            return at;
        }
        at += *opening == '"' && at[0] == '\\' && at[1] != '\0';
    }
    return NULL;
}

/* A comment starts with ; or # after a blank, outside quotes. Only a command has single quotes:
 * elsewhere they are apostrophes. */
static char *without_comment(char *line) {
    const char *const key = cs_skip_blanks(line);
    const bool is_command =
        strncasecmp(key, "command", strlen("command")) == 0 ||
        (strncasecmp(key, "rule", strlen("rule")) == 0 && strcspn(key, " \t=:") == strlen("rule"));
    char before = ' ';
    for (char *at = line; *at != '\0'; before = *at++) {
        if ((*at == ';' || *at == '#') && (before == ' ' || before == '\t')) {
            *at = '\0';
            break;
        }
        if (before != '\\' && (*at == '"' || (*at == '\'' && is_command))) {
            char *const closing = closing_quote(at);
            at = closing != NULL ? closing : at;
        }
    }
    return trimmed(line);
}

static void add_section(cs_arena *arena, const cs_lines *lines, cs_ini *ini, char *line) {
    char *const closing = strrchr(line, ']');
    if (closing == NULL || (closing[1] != '\0' && closing[1] != ';')) {
        CS_REFUSE(lines, "a section's heading must end with ']'");
    }
    if (ini->sections.count == CS_MAX_SECTIONS) {
        CS_REFUSE(lines, "the suite has more than the limit of %d sections", CS_MAX_SECTIONS);
    }
    *closing = '\0';
    char *const kind = trimmed(cs_printf(arena, "%s", line + 1));
    char *const gap = kind + strcspn(kind, " \t");
    char *name = cs_skip_blanks(gap);
    const size_t length = strlen(name);
    if (length >= 2 && name[0] == '"' && strchr(name + 1, '"') == name + length - 1) {
        name[length - 1] = '\0';
        name++;
    }
    *gap = '\0';
    CS_PUSH(arena, ini->sections, (cs_section){kind, name, .line = lines->number});
}

static int copy_key(void *key, const char *section, const char *name, const char *value) {
    (void)section, (void)value;
    return snprintf(key, LONGEST_KEY + 1, "%s", name);
}

static void add_entry(cs_arena *arena, const cs_lines *lines, cs_ini *ini, char *line) {
    char head[LONGEST_KEY + 1];
    char key[LONGEST_KEY + 1] = "";
    snprintf(head, sizeof head, "%s", line);
    if (ini_parse_string(head, copy_key, key) != 0 || key[0] == '\0') {
        CS_REFUSE(lines, "expected 'key = value' or '[section]', not '%.60s'", line);
    }
    if (ini->sections.count == 0) {
        CS_REFUSE(lines, "'%s' stands before the first section; a comment starts with ';'", key);
    }
    const char *const value = cs_printf(arena, "%s", cs_skip_blanks(strpbrk(line, "=:") + 1));
    if (value[0] == '\0') {
        CS_REFUSE(lines, "%s has no value", key);
    }
    CS_PUSH(arena, ini->sections.items[ini->sections.count - 1].entries,
            (cs_entry){cs_printf(arena, "%s", key), value, lines->number});
}

typedef CS_VECTOR(char) characters;

static void append(cs_arena *arena, characters *text, const char *more, char last) {
    const int32_t length = (int32_t)strlen(more);
    text->items = cs_reserve(arena, text->items, &text->capacity, text->count + length + 2, 1);
    text->count += sprintf(text->items + text->count, "%s%c", more, last);
}

/* The next line that is neither blank nor a comment, or NULL. All lines are added to `text`. */
static char *next_statement(cs_lines *lines, characters *text) {
    for (char *line = cs_next_line(lines); line != NULL; line = cs_next_line(lines)) {
        if ((size_t)text->count + strlen(line) >= CS_MAX_SUITE_BYTES) {
            CS_REFUSE(lines, "the suite is larger than the limit of %d MiB",
                      CS_MAX_SUITE_BYTES >> 20);
        }
        append(lines->arena, text, line, '\n');
        line = without_comment(line);
        if (cs_is_content(line)) {
            return line;
        }
    }
    return NULL;
}

/* Queries hold commas of their own, and stand between semicolons. */
static bool is_unfinished(const cs_entry *entry, const char *line) {
    const char last = line[strlen(line) - 1];
    return last == ',' || (last == ';' && strncasecmp(entry->key, "only", strlen("only")) == 0);
}

/* A list goes on after a line that ends with a comma, unless a key or a section comes next. */
static bool continues_list(const char *line) {
    const char *const after_word = line + strcspn(line, " \t=/:");
    return line[0] != '[' && after_word[strspn(after_word, " \t")] != '=';
}

static char *read_rest_of_list(cs_lines *lines, characters *text, cs_entry *entry) {
    characters list = {0};
    append(lines->arena, &list, entry->value, ' ');
    char *line = next_statement(lines, text);
    for (bool open = true; open && line != NULL && continues_list(line);
         line = next_statement(lines, text)) {
        append(lines->arena, &list, line, ' ');
        open = is_unfinished(entry, line);
    }
    entry->value = trimmed(list.items);
    return line;
}

cs_ini cs_read_ini(cs_arena *arena, cs_source *source) {
    cs_lines *const lines = cs_lines_of(arena, source);
    cs_ini ini = {0};
    characters text = {0};
    char *line = next_statement(lines, &text);
    if (line != NULL && strpbrk(line, "[]=:") == NULL) {
        line = next_statement(lines, &text); /* that was a title */
    }
    while (line != NULL) {
        if (line[0] == '[') {
            add_section(arena, lines, &ini, line);
            line = next_statement(lines, &text);
            continue;
        }
        add_entry(arena, lines, &ini, line);
        const cs_section *const section = &ini.sections.items[ini.sections.count - 1];
        cs_entry *const entry = &section->entries.items[section->entries.count - 1];
        line = is_unfinished(entry, entry->value) ? read_rest_of_list(lines, &text, entry)
                                                  : next_statement(lines, &text);
    }
    ini.text = text.items;
    return ini;
}
