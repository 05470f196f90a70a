#include "io/table.h"

#include "io/values.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

enum {
    SAMPLE_ROWS = 100,
    COMMENTED_ROWS = 1000,
    LONGEST_COMMENTED_LINE = 1000,
    LONGEST_SAMPLED_LINE = 1 << 16
};

/* The earlier one wins a tie. */
static const char separators[] = {'\t', ';', ',', '|', CS_BLANKS};

/* In "a,b,3 # note". Only after a number, since a name may be "Room #3". */
static void drop_trailing_comment(cs_fields *fields) {
    for (int32_t i = 1; i < fields->count; i++) {
        char *const field = fields->items[i];
        char *const blank = cs_looks_numeric(field) ? strpbrk(field, " \t") : NULL;
        if (blank != NULL && cs_is_comment(cs_skip_blanks(blank))) {
            *blank = '\0';
            fields->count = i + 1;
        }
    }
}

/* A mark and then a blank. A spreadsheet puts such a comment in quotes if it holds a separator. */
static bool is_comment_cell(char *field) {
    char *const text = field + strspn(field, "#%/");
    return cs_is_comment(field) && (*text == '\0' || cs_skip_blanks(text) > text);
}

static cs_fields split_copy(cs_arena *arena, const char *line, char separator, char **copy) {
    cs_fields fields = {0};
    *copy = cs_printf(arena, "%.*s", LONGEST_SAMPLED_LINE, line);
    if (!cs_try_split(arena, *copy, separator, &fields)) {
        return (cs_fields){0};
    }
    drop_trailing_comment(&fields);
    return fields;
}

/* As when a comma splits (0, 0) (0, 1) or a "Paris, TX", whose fields lie between blanks. */
static bool splits_a_name(const char *left, const char *right) {
    const char *const bracket = strrchr(left, '(');
    const char *const quote = strrchr(left, '"');
    return (strstr(left, " {'") != NULL && strchr(left, '}') == NULL) ||
           (bracket != NULL && strchr(bracket, ')') == NULL && strchr(right, ')') != NULL) ||
           (quote != NULL && quote > left && quote[-1] == ' ' && strchr(right, '"') != NULL);
}

/* 0 if the line is no row under this separator, 2 if it is a full one, and 1 between. */
static int32_t fit(cs_arena *arena, const char *line, char separator, int32_t width) {
    char *copy = NULL;
    const cs_fields fields = split_copy(arena, line, separator, &copy);
    int32_t filled = 0;
    bool has_costs = width == 2;
    for (int32_t i = 0; i < fields.count; i++) {
        const char *const field = fields.items[i];
        const bool enclosed = strchr("\"({", line[field - copy]) != NULL;
        if ((separator == CS_BLANKS && !enclosed && strpbrk(field, ",;") != NULL &&
             !cs_is_number(field)) ||
            (separator == ',' && i > 0 && splits_a_name(fields.items[i - 1], field)) ||
            (separator == '\t' && *field == '\0' && i > 0 && i < width - 1)) {
            return 0;
        }
        filled += *field != '\0';
        has_costs = has_costs || cs_is_number(field) || *field == '{';
    }
    const bool splits_cells = separator == CS_BLANKS && filled > width &&
                              strchr(line, '\t') != NULL && strchr(line, ' ') != NULL;
    return (filled >= 2) + (filled >= width && has_costs && !splits_cells);
}

typedef struct sampled_line {
    int64_t number;
    const char *text;
} sampled_line;

/* A row counts once for each of its lines, since another separator would see that many rows. */
static char best_separator(cs_lines *lines, int32_t width) {
    char best = CS_BLANKS;
    int64_t best_score = 0;
    for (size_t s = 0; s < CS_COUNT(separators); s++) {
        cs_lines *const preview = cs_preview_content(cs_arena_new(lines->arena), lines);
        int64_t score = 0;
        int64_t count = 0;
        for (char *line = NULL;
             count < SAMPLE_ROWS && (line = cs_next_record(preview, separators[s])) != NULL;) {
            if (cs_is_content(line)) {
                const int64_t points = fit(preview->arena, line, separators[s], width);
                /* The first line may be a title, whose words would count for blanks. */
                score = count == 1 && separators[s] == CS_BLANKS ? 0 : score;
                score += ((count > 0 ? 2 : 1) + 2 * preview->continuations) * points;
                count += 1 + preview->continuations;
            }
        }
        best = (char)(score > best_score ? separators[s] : best);
        best_score = score > best_score ? score : best_score;
        cs_arena_free(preview->arena);
    }
    return best;
}

static int32_t empty_on_the_left(const cs_fields *fields) {
    int32_t count = 0;
    while (count < fields->count && fields->items[count][0] == '\0') {
        count++;
    }
    return count;
}

static void drop_margin(const cs_text_table *table, cs_fields *fields) {
    if (table->margin > 0 && empty_on_the_left(fields) >= table->margin) {
        fields->count -= table->margin;
        memmove(fields->items, fields->items + table->margin,
                (size_t)fields->count * sizeof(char *));
    }
}

static cs_text_row row_of(const cs_text_table *table, sampled_line line) {
    char *copy = NULL;
    cs_text_row row = {line.number,
                       split_copy(table->lines->arena, line.text, table->separator, &copy),
                       line.text, 0};
    for (int32_t i = 0; i < row.fields.count && i < CHAR_BIT; i++) {
        row.quoted |= (uint32_t)(line.text[row.fields.items[i] - copy] == '"') << i;
    }
    return row;
}

static void split_sample(cs_text_table *table, const sampled_line *sample, int32_t count) {
    int32_t margin = CS_NONE;
    for (int32_t i = 0; i < count; i++) {
        const cs_text_row row = row_of(table, sample[i]);
        if (row.fields.count > 1) {
            const int32_t empty = empty_on_the_left(&row.fields);
            margin = margin == CS_NONE || empty < margin ? empty : margin;
        }
        if (row.fields.count > 1 ||
            (row.fields.count == 1 && !is_comment_cell(row.fields.items[0]))) {
            CS_PUSH(table->lines->arena, table->sample, row);
        }
    }
    table->margin = margin == CS_NONE ? 0 : margin;
    for (int32_t i = 0; i < table->sample.count; i++) {
        drop_margin(table, &table->sample.items[i].fields);
    }
}

cs_text_table cs_table_of(cs_lines *lines, int32_t width) {
    cs_arena *const arena = lines->arena;
    cs_text_table table = {.lines = lines, .separator = best_separator(lines, width)};
    cs_lines *const preview = cs_preview_content(arena, lines);
    sampled_line sample[SAMPLE_ROWS];
    sampled_line comment = {0, ""};
    int32_t count = 0;
    for (char *line = NULL;
         count < SAMPLE_ROWS && (line = cs_next_record(preview, table.separator)) != NULL;) {
        if (cs_is_content(line)) {
            sample[count++] = (sampled_line){preview->number,
                                             cs_printf(arena, "%.*s", LONGEST_SAMPLED_LINE, line)};
        } else if (count == 0 && cs_is_comment(line)) {
            table.dated = table.dated || (preview->number == 2 && strncmp(line, "# GMT ", 6) == 0);
            comment = (sampled_line){preview->number, cs_printf(arena, "%.*s", LONGEST_SAMPLED_LINE,
                                                                line + strspn(line, "#%/"))};
        }
    }
    table.complete = count < SAMPLE_ROWS && !preview->partial;
    split_sample(&table, sample, count);
    const cs_text_row top_comment = row_of(&table, comment);
    table.top_comment =
        top_comment.fields.count > 0 ? CS_COPY(arena, cs_text_row, &top_comment, 1) : NULL;
    return table;
}

static void keep_commented(cs_text_table *table, char *text) {
    if (table->commented.count == COMMENTED_ROWS || cs_skip_blanks(text) > text ||
        strlen(text) > LONGEST_COMMENTED_LINE) {
        return;
    }
    for (char *mark = text; (mark = strchr(mark, '#')) != NULL;) {
        *mark = '%';
    }
    cs_text_row row = row_of(table, (sampled_line){table->row.line, text});
    row.text = NULL;
    if (row.fields.count > 0) {
        CS_PUSH(table->lines->arena, table->commented, row);
    }
}

static bool split_row(cs_text_table *table, char *line) {
    char *const start = cs_skip_blanks(line);
    if (*start == '#' && table->separator == CS_BLANKS) {
        keep_commented(table, start + 1);
        return false;
    }
    cs_fields *const fields = &table->row.fields;
    table->row_is_marked = cs_is_comment(start);
    if (!table->row_is_marked) {
        cs_split(table->lines, line, table->separator, fields);
    } else if (!cs_try_split(table->lines->arena, line, table->separator, fields)) {
        return false;
    }
    drop_trailing_comment(fields);
    drop_margin(table, fields);
    return fields->count > 0 &&
           !((table->row_is_marked || fields->count == 1) && is_comment_cell(fields->items[0]));
}

bool cs_next_row(cs_text_table *table, int64_t first_line) {
    for (char *line = NULL; (line = cs_next_record(table->lines, table->separator)) != NULL;) {
        table->row.line = table->lines->number;
        if (table->row.line < first_line && cs_is_content(line) &&
            strlen(line) > LONGEST_SAMPLED_LINE) {
            CS_REFUSE(table->lines,
                      "the line is no row of data, and longer than the limit of %d KiB for a title "
                      "or header",
                      LONGEST_SAMPLED_LINE >> 10);
        }
        if (split_row(table, line) && (table->row.line >= first_line || table->row_is_marked)) {
            return true;
        }
    }
    return false;
}

char *cs_row_field(const cs_text_row *row, int32_t column) {
    const cs_fields *const fields = &row->fields;
    return column >= 0 && column < fields->count ? fields->items[column]
                                                 : strchr(fields->items[0], '\0');
}

int32_t cs_count_fields(const cs_text_row *row, bool (*test)(const char *field)) {
    int32_t count = 0;
    for (int32_t i = 0; i < row->fields.count; i++) {
        count += test(row->fields.items[i]);
    }
    return count;
}

bool cs_row_repeats(const cs_text_table *table, const cs_text_row *header) {
    bool same = header != NULL && header->fields.count == table->row.fields.count;
    for (int32_t i = 0; same && i < header->fields.count; i++) {
        same = strcmp(header->fields.items[i], table->row.fields.items[i]) == 0;
    }
    return same;
}

void cs_remark_top(const cs_text_table *table, int64_t first_line, const cs_text_row *header) {
    for (int32_t i = 0; i < table->sample.count && table->sample.items[i].line < first_line; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        if (header == NULL || row->line != header->line) {
            cs_remark(table->lines, "line %" PRId64 " '%.60s' as a title", row->line, row->text);
        }
    }
    if (header != NULL) {
        cs_remark(table->lines, "line %" PRId64 " '%.120s' as the header", header->line,
                  header->text);
    } else {
        cs_remark(table->lines, "no header");
    }
}

const char *cs_column_label(const cs_text_table *table, const cs_text_row *header, int32_t column) {
    const char *const name = header != NULL ? cs_row_field(header, column) : "";
    return cs_printf(table->lines->arena, "column %d%s%.60s%s", table->margin + column + 1,
                     *name != '\0' ? " '" : "", name, *name != '\0' ? "'" : "");
}

void cs_refuse_marked_row(const cs_text_table *table, int64_t line, const char *first_field) {
    CS_REFUSE_AT(table->lines, line,
                 "'%.60s' may start a comment or be a name; put a space after a comment's mark, or "
                 "quotes around a name",
                 first_field);
}
