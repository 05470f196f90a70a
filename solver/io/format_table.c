/* The table of formats, and their detection: by a line that only one format has, else by the file's
 * extension, else by the form of its first rows. */
#include "io/formats.h"

#include <fnmatch.h>
#include <string.h>

enum { EXAMINED_LINES = 1000, SIGNED_LINES = 10, LONGEST_SIGNATURE = 100 };

typedef struct format {
    cs_format id; /* CS_FORMAT_DETECT if nothing reads it */
    const char *name;
    /* Patterns for fnmatch, of a line in lower case with single blanks, and none after a %. */
    const char *signatures[3];
    const char *hint; /* for a format that is refused, unless it is asked for */
    cs_instance *(*read)(cs_lines *lines);
    cs_instance *(*read_with_columns)(cs_lines *lines, const cs_options *options);
    const char *extension;
    bool (*fits)(const cs_text_table *table);
} format;

#define EDGES "list its edges as 'u v cost'"
#define NETWORKX(reader)                                                                           \
    "convert it with NetworkX's " reader " and write_weighted_edgelist, or " EDGES
#define SETS "write it as OR-Library set cover"
#define ARCS "give --format edges to read each arc as an edge"
#define COUNTS " [0-9]* [0-9]*"
#define REFUSED(title, advice, ...)                                                                \
    { CS_FORMAT_DETECT, title, {__VA_ARGS__}, .hint = advice }

/* --format chooses the first row with its id. KONECT's "positive" counts parallel edges. */
/* clang-format off */
static const format formats[] = {
    {CS_FORMAT_STP, "STP", .read = cs_read_stp},
    {CS_FORMAT_EDGES, "an edge list", .read_with_columns = cs_read_edges},
    {CS_FORMAT_ORLIB, "OR-Library set cover", .read = cs_read_orlib},
    {CS_FORMAT_RAIL, "OR-Library set cover by columns (rail)", .read = cs_read_rail},
    {CS_FORMAT_ORLIB_STEINER, "an OR-Library Steiner file", .read = cs_read_orlib_steiner},
    {CS_FORMAT_DIMACS, "DIMACS", {"p sp" COUNTS}, .read = cs_read_dimacs},
    {CS_FORMAT_MATRIX_MARKET, "Matrix Market", {"%*matrixmarket *"}, .read = cs_read_matrix_market},
    {CS_FORMAT_METIS, "a METIS graph", .read = cs_read_metis, .extension = ".metis"},
    {CS_FORMAT_ADJLIST, "an adjacency list", .read_with_columns = cs_read_adjacency_list,
     .extension = ".adjlist", .fits = cs_is_adjacency_list},
    {CS_FORMAT_SIF, "SIF", .read = cs_read_sif, .extension = ".sif", .fits = cs_is_sif},
    {CS_FORMAT_EDGES, "a KONECT graph without costs", {"%sym positive*", "%sym unweighted*"},
     .read_with_columns = cs_read_edges_without_costs},
    {CS_FORMAT_EDGES, "a directed KONECT graph without costs",
     {"%asym positive*", "%asym unweighted*"}, ARCS, .read_with_columns = cs_read_edges_without_costs},
    {CS_FORMAT_EDGES, "a directed KONECT graph", {"%asym *"}, ARCS, .read_with_columns = cs_read_edges},
    REFUSED("a bipartite KONECT graph",
            "both sides count from 1, so give one side other names and remove this line", "%bip *", "%bip"),
    REFUSED("a hitting set instance", SETS, "p hs" COUNTS),
    REFUSED("DIMACS-style set cover", SETS, "p sc" COUNTS),
    REFUSED("a DIMACS colouring graph", EDGES, "p edge*" COUNTS, "p col" COUNTS),
    REFUSED("a DIMACS flow network", EDGES, "p m[ai][xn]" COUNTS),
    REFUSED("a DIMACS file of coordinates", "give the .gr file", "p aux sp co *"),
    REFUSED("XML, such as GraphML or GEXF", NETWORKX("read_graphml or read_gexf"),
            "<[?]xml*", "*<graphml*", "*<gexf*"),
    REFUSED("GML", NETWORKX("read_gml"), "graph \\[*", "graph\\[*"),
    REFUSED("GML or JSON", EDGES, "\\["),
    REFUSED("a Pajek network", NETWORKX("read_pajek"), "\\*vertices [0-9]*"),
    REFUSED("Graphviz's DOT", EDGES, "*graph*{"),
    REFUSED("JSON", EDGES, "{", "{\"*\":*"),
    REFUSED("TSPLIB, with coordinates or a distance matrix", EDGES, "edge_weight_type*:*"),
};
/* clang-format on */

static const format *const formats_end = formats + CS_COUNT(formats);

static const format *format_of(cs_format id) {
    const format *row = formats;
    while (row->id != id) {
        row++;
    }
    return row;
}

/* Only KONECT and Matrix Market sign in a comment. */
static const format *format_of_line(char *line) {
    const bool comment = !cs_is_content(line);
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
    for (const format *row = formats; row < formats_end; row++) {
        for (size_t i = 0; i < CS_COUNT(row->signatures) && row->signatures[i] != NULL; i++) {
            if ((!comment || *row->signatures[i] == '%') &&
                fnmatch(row->signatures[i], plain, 0) == 0) {
                return row;
            }
        }
    }
    return NULL;
}

static const format *by_signature(cs_lines *lines, bool edges_stated) {
    cs_lines *const preview = cs_lines_preview(lines->arena, lines);
    const format *found = NULL;
    char *line = NULL;
    for (int32_t count = 0;
         found == NULL && count < SIGNED_LINES && (line = cs_next_line(preview)) != NULL;) {
        const bool dimacs_comment = *line == 'c' && strchr(" \t", line[1]) != NULL;
        found =
            !dimacs_comment && (count == 0 || cs_is_content(line)) ? format_of_line(line) : NULL;
        count += !dimacs_comment && cs_is_content(line);
    }
    if (found == NULL || (edges_stated && found->id == CS_FORMAT_EDGES)) {
        return found;
    }
    if (found->hint != NULL) {
        CS_REFUSE(preview, "this is %s, which is not read; %s", found->name, found->hint);
    }
    if (edges_stated) {
        CS_REFUSE(preview, "this is %s, not an edge list; leave out --format and --columns",
                  found->name);
    }
    return found;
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

static const format *by_rows(cs_lines *lines, const cs_text_table *table, bool graph_meant) {
    for (const format *row = formats; row < formats_end; row++) {
        if (row->extension != NULL && cs_has_extension(lines, row->extension)) {
            return row;
        }
    }
    cs_arena *const scratch = cs_arena_new(lines->arena);
    const cs_number_clues numbers = cs_examine_numbers(scratch, lines, graph_meant);
    cs_arena_free(scratch);
    if (numbers.valid != CS_FORMAT_DETECT) {
        return format_of(numbers.valid);
    }
    for (const format *row = formats; row < formats_end; row++) {
        if (row->fits != NULL && row->fits(table)) {
            return row;
        }
    }
    if (cs_line_of_matrix(table) > 0) {
        CS_REFUSE_AT(lines, cs_line_of_matrix(table),
                     "this looks like a distance or adjacency matrix, which is not read; " EDGES
                     ", or give --columns if it is such a list");
    }
    if (numbers.hitting_set) {
        CS_REFUSE_AT(lines, 0,
                     "this looks like a hitting set instance with a set on each line, which is not "
                     "read; " SETS ", or give --format edges if it lists edges");
    }
    return format_of(numbers.fallback);
}

static const format *detect(cs_lines *lines, const cs_options *options) {
    const bool edges_stated = options->format == CS_FORMAT_EDGES || options->columns != NULL;
    /* Before is_stp, which may use up a long comment at the top. */
    const format *const found = by_signature(lines, edges_stated);
    if (found != NULL || options->format == CS_FORMAT_EDGES) {
        return found != NULL ? found : format_of(CS_FORMAT_EDGES);
    }
    if (is_stp(lines)) {
        return format_of(CS_FORMAT_STP);
    }
    const cs_text_table table = cs_table_of(lines, 3);
    if (edges_stated) {
        return format_of(cs_is_multiline_adjacency_list(&table) ? CS_FORMAT_ADJLIST
                                                                : CS_FORMAT_EDGES);
    }
    return by_rows(lines, &table, cs_options_give_groups(options));
}

cs_instance *cs_read_any_format(cs_lines *lines, const cs_options *options, const char **name) {
    const bool open = options->format == CS_FORMAT_DETECT || options->format == CS_FORMAT_EDGES;
    const format *const row = open ? detect(lines, options) : format_of(options->format);
    if (options->columns != NULL && row->read_with_columns == NULL) {
        cs_fail_at(lines->arena, CS_ERROR_USAGE, lines->file, 0,
                   "--columns is for edge lists, but this is %s", row->name);
    }
    *name = row->name;
    return row->read != NULL ? row->read(lines) : row->read_with_columns(lines, options);
}
