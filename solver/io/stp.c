/* SteinLib's STP: the sections of a file. */
#include "io/stp_sections.h"

#include "io/formats.h"

#include <string.h>

static const char padding[] = " \t\",;";

/* The letters that start a line. A longer word than any keyword is cut short. */
typedef struct keyword {
    char text[16];
    char *rest;
} keyword;

static keyword keyword_of(char *line) {
    keyword word = {0};
    word.rest = line + (*line == '"');
    for (size_t i = 0; i + 1 < sizeof word.text && cs_is_letter(*word.rest); i++) {
        word.text[i] = *word.rest++;
    }
    word.rest = cs_skip_blanks(word.rest + (*word.rest == '"'));
    return word;
}

static bool is_alone(const keyword *word, const char *text) {
    if (!cs_same_word(word->text, text)) {
        return false;
    }
    const char *const rest = word->rest + strspn(word->rest, padding);
    return *rest == '\0' || cs_is_comment(rest);
}

/* Lines that a spreadsheet has saved have a comma or a semicolon after the keyword. */
static void split(cs_stp *stp, char *line, const keyword *word) {
    const char separator = (char)(*word->rest == ';' || *word->rest == ',' ? *word->rest : ' ');
    if (separator == ';') {
        stp->costs.usual_mark = ',';
    }
    cs_split(stp->lines, line, separator, &stp->fields);
}

/* PACE's tools write comments as "c text". */
static bool says_nothing(const char *line, const keyword *word) {
    return cs_same_word(word->text, "c") || line[strspn(line, padding)] == '\0';
}

static void read_comment(cs_stp *stp, const keyword *word) {
    if (cs_same_word(word->text, "Problem")) {
        cs_stp_refuse_unsupported_title(stp, word->rest);
    } else if (cs_same_word(word->text, "Name") &&
               cs_try_split(stp->lines->arena, word->rest, CS_BLANKS, &stp->fields) &&
               stp->fields.count == 1) {
        stp->title = cs_printf(stp->builder.arena, "%s", stp->fields.items[0]);
    }
}

/* Lines that carry the problem must not be lost in a section that is skipped, or in none. */
static void check_skipped(const cs_stp *stp, const keyword *word) {
    static const char *const keywords[] = {"E", "T", "TG", "Root", "Requirement"};
    if (!cs_is_digit(word->rest[strspn(word->rest, padding)])) {
        return;
    }
    cs_stp_refuse_unsupported_keyword(stp, word->text);
    for (size_t i = 0; i < CS_COUNT(keywords); i++) {
        if (cs_same_word(word->text, keywords[i])) {
            CS_REFUSE(stp->lines, "a line '%s' belongs in SECTION %s", word->text,
                      i == 0 ? "Graph" : "Terminals");
        }
    }
}

typedef bool line_reader(cs_stp *stp);

static void read_line(cs_stp *stp, const char *section, line_reader *reader) {
    if (reader != cs_stp_names_line) {
        cs_drop_comment(&stp->fields);
    }
    if (stp->fields.count > 0 && !reader(stp)) {
        cs_stp_refuse_unsupported_keyword(stp, stp->fields.items[0]);
        CS_REFUSE(stp->lines, "SECTION %.60s has no keyword '%.60s'", section,
                  stp->fields.items[0]);
    }
}

static line_reader *reader_of(const cs_stp *stp, const char *section) {
    if (cs_same_word(section, "Graph")) {
        return cs_stp_graph_line;
    }
    if (cs_same_word(section, "Terminals")) {
        return cs_stp_terminals_line;
    }
    if (cs_same_word(section, "Names")) {
        return cs_stp_names_line;
    }
    cs_stp_check_skipped_section(stp, section);
    return NULL;
}

static void read_section(cs_stp *stp, const char *section) {
    line_reader *const reader = reader_of(stp, section);
    if (cs_same_word(section, "Coordinates")) {
        stp->line_of_coordinates = stp->lines->number;
    }
    const bool comment = cs_same_word(section, "Comment") || cs_same_word(section, "Comments");
    for (char *line = NULL; (line = cs_next_content(stp->lines)) != NULL;) {
        const keyword word = keyword_of(line);
        if (is_alone(&word, "END")) {
            return;
        }
        if (cs_same_word(word.text, "SECTION") || is_alone(&word, "EOF")) {
            CS_REFUSE(stp->lines, "SECTION %.60s has no END before this line", section);
        }
        if (comment) {
            read_comment(stp, &word);
        } else if (reader == NULL) {
            check_skipped(stp, &word);
        } else if (!says_nothing(line, &word)) {
            split(stp, line, &word);
            read_line(stp, section, reader);
        }
    }
    CS_REFUSE(stp->lines, "the file is cut short: it ends inside SECTION %.60s", section);
}

static const char *section_name(const cs_stp *stp, const keyword *word) {
    const char *const name = word->rest + strspn(word->rest, padding);
    size_t length = strcspn(name, "\",;#");
    while (length > 0 && strchr(padding, name[length - 1]) != NULL) {
        length--;
    }
    return cs_printf(stp->lines->arena, "%.*s", (int)length, name);
}

/* Whatever stands before the first section is a title. Returns whether EOF was met. */
static bool read_sections(cs_stp *stp) {
    bool begun = false;
    bool ended = false;
    for (char *line = NULL; (line = cs_next_content(stp->lines)) != NULL;) {
        const keyword word = keyword_of(line);
        if (cs_same_word(word.text, "SECTION")) {
            if (ended) {
                CS_REFUSE(stp->lines, "a SECTION follows EOF; a file holds one instance");
            }
            begun = true;
            read_section(stp, section_name(stp, &word));
        } else if (is_alone(&word, "EOF")) {
            ended = true;
        } else if (!says_nothing(line, &word)) {
            check_skipped(stp, &word);
            if (begun && !ended) {
                CS_REFUSE(stp->lines, "expected SECTION or EOF, not '%.60s'", line);
            }
        }
    }
    return ended;
}

bool cs_is_stp_line(char *line) {
    static const char *const magic[] = {"33d32945", NULL};
    const keyword first = keyword_of(line);
    const keyword second = keyword_of(first.rest + strspn(first.rest, padding));
    return cs_same_word(first.text, "SECTION")
               ? is_alone(&second, "Graph") || is_alone(&second, "Comment") ||
                     is_alone(&second, "Terminals")
               : cs_mentions(line, magic);
}

cs_instance *cs_read_stp(cs_lines *lines) {
    cs_stp stp = {.lines = lines,
                  .costs = cs_costs_of(lines, CS_BLANKS),
                  .builder = cs_builder_new(lines->arena)};
    const bool ended = read_sections(&stp);
    if (stp.line_of_coordinates > 0 && stp.builder.edges.count == 0 && stp.edges.count == 0 &&
        stp.nodes.count != 1) {
        CS_REFUSE_AT(
            lines, stp.line_of_coordinates,
            "the file has coordinates but no edges, as a rectilinear or Euclidean instance "
            "does; build a graph on the points, such as their Hanan grid");
    }
    if (stp.nodes.line == 0) {
        CS_REFUSE(lines, "the file has no SECTION Graph with a line 'Nodes count'");
    }
    if (!ended && stp.builder.member_vertices.count == 0 && stp.builder.root == CS_NONE) {
        CS_REFUSE(lines, "the file is cut short: it has neither terminals nor EOF");
    }
    const int32_t first_vertex = cs_stp_finish_graph(&stp);
    cs_stp_finish_terminals(&stp);
    cs_instance *const instance = cs_build(&stp.builder);
    instance->first_vertex = first_vertex;
    instance->title = stp.title;
    cs_stp_finish_names(&stp, instance);
    return instance;
}
