/* The statements come from sqlite_master, so SQLite has parsed them: quotes and brackets match. */
#include "store/upgrade/definitions.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct token {
    const char *start, *end;
} token;

static const char *past(const char *text, const char *closer) {
    const char *const found = strstr(text, closer);
    return found == NULL ? text + strlen(text) : found + strlen(closer);
}

static const char *past_blanks(const char *text) {
    for (;;) {
        text += strspn(text, " \t\n\f\r");
        if (strncmp(text, "--", 2) != 0 && strncmp(text, "/*", 2) != 0) {
            return text;
        }
        text = past(text + 2, *text == '-' ? "\n" : "*/");
    }
}

static bool is_in_word(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || byte == '$' || (byte & 0x80) != 0;
}

/* A word, a quoted name or string, or one sign. It is empty at the end of the text. */
static token next_token(const char *text) {
    const char *const start = past_blanks(text);
    const char *end = start;
    if (*start == '[') {
        end = past(start, "]");
    } else if (*start == '"' || *start == '\'' || *start == '`') {
        /* A doubled quote goes on. */
        while (*end == *start) {
            end = past(end + 1, (const char[]){*start, '\0'});
        }
    } else if (is_in_word(*start)) {
        while (is_in_word(*end)) {
            end++;
        }
    } else if (*start != '\0') {
        end++;
    }
    return (token){start, end};
}

static bool is(token word, const char *text) {
    return (size_t)(word.end - word.start) == strlen(text) &&
           strncasecmp(word.start, text, strlen(text)) == 0;
}

static token token_after(const char *sql, const char *keyword) {
    token word = next_token(sql);
    while (*word.start != '\0' && !is(word, keyword)) {
        word = next_token(word.end);
    }
    return next_token(word.end);
}

static const char *replaced(cs_arena *arena, const char *sql, token old, const char *text) {
    return cs_printf(arena, "%.*s%s%s", (int)(old.start - sql), sql, text, old.end);
}

const char *cs_with_name_after(cs_arena *arena, const char *sql, const char *keyword,
                               const char *name) {
    return replaced(arena, sql, token_after(sql, keyword), name);
}

/* From the column's name to the end of its last constraint. */
static token column_of(const char *sql, int32_t number) {
    token word = token_after(sql, "(");
    token column = word;
    for (int32_t depth = 0; *word.start != '\0'; word = next_token(word.end)) {
        if (depth == 0 && (is(word, ",") || is(word, ")"))) {
            if (number-- == 0) {
                break;
            }
            column = next_token(word.end);
        } else {
            depth += is(word, "(") - is(word, ")");
            column.end = word.end;
        }
    }
    return column;
}

const char *cs_with_column(cs_arena *arena, const char *sql, int32_t to, const char *donor,
                           int32_t from) {
    const token span = column_of(donor, from);
    const char *const column = cs_printf(arena, ", %.*s", (int)(span.end - span.start), span.start);
    const char *const end = column_of(sql, to - 1).end;
    return replaced(arena, sql, (token){end, end}, column);
}

const char *cs_with_blob_for_any(cs_arena *arena, const char *sql) {
    for (token word = next_token(sql); *word.start != '\0'; word = next_token(word.end)) {
        const token type = next_token(next_token(word.end).end);
        if (is(word, ",") && is(type, "ANY")) {
            const char *const edited = replaced(arena, sql, type, "BLOB");
            word.end = edited + (word.end - sql);
            sql = edited;
        }
    }
    return sql;
}
