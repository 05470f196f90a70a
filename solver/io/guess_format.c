/* The formats that a keyword gives away. Any other file is one of numbers, or an edge list. */
#include "io/guess_format.h"

#include "io/formats.h"
#include "io/guess_numbers.h"
#include "io/values.h"

#include <fnmatch.h>
#include <string.h>

enum { EXAMINED_LINES = 1000, SIGNED_LINES = 10, LONGEST_SIGNATURE = 100 };

#define LIST_EDGES "list its edges as 'u v cost'"
#define USE_NETWORKX(reader)                                                                       \
    "convert it with NetworkX's " reader " and write_weighted_edgelist, or " LIST_EDGES
#define RENAME_SIDE "both sides count from 1, so give one side other names and remove this line"
#define LIST_SETS "write it as OR-Library set cover"

/* A pattern for fnmatch, of a line in lower case with single blanks, and none after a %. */
typedef struct signature {
    const char *pattern;
    cs_format format; /* what reads it, if anything does */
    const char *name;
    const char *hint; /* NULL if it is read without being asked for */
} signature;

static const signature signatures[] = {
    {"%*matrixmarket *", CS_FORMAT_MATRIX_MARKET, "Matrix Market", NULL},
    {"p sp [0-9]* [0-9]*", CS_FORMAT_DIMACS, "DIMACS", NULL},
    {"%bip *", CS_FORMAT_DETECT, "a bipartite KONECT graph", RENAME_SIDE},
    {"%bip", CS_FORMAT_DETECT, "a bipartite KONECT graph", RENAME_SIDE},
    {"%asym *", CS_FORMAT_EDGES, "a directed KONECT graph",
     "give --format edges to read each arc as an edge"},
    {"p hs [0-9]* [0-9]*", CS_FORMAT_DETECT, "a hitting set instance", LIST_SETS},
    {"p sc [0-9]* [0-9]*", CS_FORMAT_DETECT, "DIMACS-style set cover", LIST_SETS},
    {"p edge* [0-9]* [0-9]*", CS_FORMAT_DETECT, "a DIMACS colouring graph", LIST_EDGES},
    {"p col [0-9]* [0-9]*", CS_FORMAT_DETECT, "a DIMACS colouring graph", LIST_EDGES},
    {"p m[ai][xn] [0-9]* [0-9]*", CS_FORMAT_DETECT, "a DIMACS flow network", LIST_EDGES},
    {"p aux sp co *", CS_FORMAT_DETECT, "a DIMACS file of coordinates", "give the .gr file"},
    {"<[?]xml*", CS_FORMAT_DETECT, "XML, such as GraphML or GEXF",
     USE_NETWORKX("read_graphml or read_gexf")},
    {"*<graphml*", CS_FORMAT_DETECT, "GraphML", USE_NETWORKX("read_graphml")},
    {"*<gexf*", CS_FORMAT_DETECT, "GEXF", USE_NETWORKX("read_gexf")},
    {"graph \\[*", CS_FORMAT_DETECT, "GML", USE_NETWORKX("read_gml")},
    {"graph\\[*", CS_FORMAT_DETECT, "GML", USE_NETWORKX("read_gml")},
    {"\\[", CS_FORMAT_DETECT, "GML or JSON", LIST_EDGES},
    {"\\*vertices [0-9]*", CS_FORMAT_DETECT, "a Pajek network", USE_NETWORKX("read_pajek")},
    {"*graph*{", CS_FORMAT_DETECT, "Graphviz's DOT", LIST_EDGES},
    {"{", CS_FORMAT_DETECT, "JSON", LIST_EDGES},
    {"{\"*\":*", CS_FORMAT_DETECT, "JSON", LIST_EDGES},
    {"edge_weight_type*:*", CS_FORMAT_DETECT, "TSPLIB, with coordinates or a distance matrix",
     LIST_EDGES},
};

static const signature *signature_of(const char *line) {
    char plain[LONGEST_SIGNATURE] = "";
    size_t size = 0;
    for (bool gap = false; *line != '\0' && size + 2 < sizeof plain; line++) {
        const bool blank = *line == ' ' || *line == '\t';
        if (!blank && gap && size > 0 && plain[size - 1] != '%') {
            plain[size++] = ' ';
        }
        if (!blank) {
            plain[size++] = cs_lower(*line);
        }
        gap = blank;
    }
    for (size_t i = 0; i < CS_COUNT(signatures); i++) {
        if (fnmatch(signatures[i].pattern, plain, 0) == 0) {
            return &signatures[i];
        }
    }
    return NULL;
}

static bool is_dimacs_comment(const char *line) {
    return *line == 'c' && (line[1] == '\0' || line[1] == ' ' || line[1] == '\t');
}

/* Only KONECT and Matrix Market sign in a comment. */
static cs_format signed_format(cs_lines *lines, bool edges_stated) {
    cs_lines *const preview = cs_lines_preview(lines->arena, lines);
    char *line = NULL;
    for (int32_t count = 0; count < SIGNED_LINES && (line = cs_next_line(preview)) != NULL;) {
        if (is_dimacs_comment(line)) {
            continue;
        }
        const bool content = cs_is_content(line);
        const signature *const found = content || count == 0 ? signature_of(line) : NULL;
        count += content;
        if (found == NULL || (!content && *found->pattern != '%')) {
            continue;
        }
        if (edges_stated && found->format == CS_FORMAT_EDGES) {
            return CS_FORMAT_EDGES;
        }
        if (found->hint != NULL) {
            CS_REFUSE(preview, "this is %s, which is not read; %s", found->name, found->hint);
        }
        if (edges_stated) {
            CS_REFUSE(preview, "this is %s, not an edge list; leave out --format and --columns",
                      found->name);
        }
        return found->format;
    }
    return CS_FORMAT_DETECT;
}

static bool is_stp(cs_lines *lines) {
    cs_lines *const preview = cs_preview_content(lines->arena, lines);
    int32_t count = 0;
    for (char *line = NULL; count < EXAMINED_LINES && (line = cs_next_content(preview)) != NULL;
         count++) {
        if (cs_is_stp_line(line)) {
            return true;
        }
    }
    if (count == 0) {
        CS_REFUSE_AT(lines, preview->number, "the file is empty, or holds only comments");
    }
    return false;
}

cs_format cs_guess_format(cs_lines *lines, const cs_options *options) {
    if (options->format != CS_FORMAT_DETECT && options->format != CS_FORMAT_EDGES) {
        return options->format;
    }
    const bool edges_stated = options->format == CS_FORMAT_EDGES || options->columns != NULL;
    /* Before is_stp, which may use up a long comment at the top. */
    const cs_format format = signed_format(lines, edges_stated);
    if (format != CS_FORMAT_DETECT) {
        return format;
    }
    if (options->format == CS_FORMAT_DETECT && is_stp(lines)) {
        return CS_FORMAT_STP;
    }
    if (edges_stated) {
        return CS_FORMAT_EDGES;
    }
    return cs_guess_from_numbers(lines, cs_options_give_groups(options));
}
