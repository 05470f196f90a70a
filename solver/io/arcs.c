/* DIMACS shortest-path files, Matrix Market and METIS, which list arcs between numbered vertices.
 */
#include "io/formats.h"

#include "base/number.h"
#include "io/values.h"
#include "model/limits.h"

#include <stdlib.h>

typedef struct arc {
    cs_edge edge;
    int64_t line;
} arc;

typedef struct reader {
    cs_lines *lines;
    cs_fields fields;
    cs_costs costs;
    int32_t vertices, declared_arcs;
    int64_t line_of_counts;
    CS_VECTOR(arc) arcs;
} reader;

static bool next_fields(reader *input) {
    for (char *line = NULL; (line = cs_next_content(input->lines)) != NULL;) {
        if (cs_lower(*line) != 'c') {
            cs_split(input->lines, line, CS_BLANKS, &input->fields);
            cs_drop_comment(&input->fields);
            if (input->fields.count > 0) {
                return true;
            }
        }
    }
    return false;
}

static void read_counts(reader *input, const char *vertices, const char *arcs) {
    input->vertices =
        cs_read_count(input->lines, vertices, CS_MAX_VERTICES, "the number of vertices");
    input->declared_arcs = cs_read_count(input->lines, arcs, CS_MAX_EDGES, "the number of arcs");
    input->line_of_counts = input->lines->number;
    if (input->vertices == 0) {
        CS_REFUSE(input->lines, "the graph has no vertices");
    }
}

/* `fields` are the arc's head and, if it has one, its cost. */
static void add_arc(reader *input, int32_t tail, char *const *fields, bool has_cost) {
    if (input->arcs.count == input->declared_arcs) {
        CS_REFUSE(input->lines, "the line follows the last of the %d entries declared",
                  input->declared_arcs);
    }
    const int32_t head = cs_read_vertex(input->lines, fields[0], input->vertices);
    const double cost = has_cost ? cs_read_cost(&input->costs, fields[1]) : 1;
    CS_PUSH(input->lines->arena, input->arcs, (arc){{tail, head, cost}, input->lines->number});
}

static void read_arc(reader *input, int32_t first) {
    char *const *const fields = input->fields.items + first;
    add_arc(input, cs_read_vertex(input->lines, fields[0], input->vertices), fields + 1,
            input->fields.count > first + 2);
}

static cs_edge upwards(cs_edge edge) {
    return edge.u <= edge.v ? edge : (cs_edge){edge.v, edge.u, edge.cost};
}

static int compare_as_edges(const void *left, const void *right) {
    const cs_edge a = upwards(((const arc *)left)->edge);
    const cs_edge b = upwards(((const arc *)right)->edge);
    if (a.u != b.u || a.v != b.v) {
        return a.u != b.u ? a.u - b.u : a.v - b.v;
    }
    return (a.cost > b.cost) - (a.cost < b.cost);
}

static void check_symmetry(reader *input) {
    arc *const arcs = input->arcs.items;
    if (input->arcs.count > 0) {
        qsort(arcs, (size_t)input->arcs.count, sizeof *arcs, compare_as_edges);
    }
    for (int32_t first = 0, end = 0; first < input->arcs.count; first = end) {
        const cs_edge edge = arcs[first].edge;
        bool returns = false;
        for (; end < input->arcs.count && compare_as_edges(&arcs[first], &arcs[end]) == 0; end++) {
            returns = returns || arcs[end].edge.u == edge.v;
        }
        if (!returns) {
            CS_REFUSE_AT(input->lines, arcs[first].line,
                         "the graph is directed, not symmetric: no arc leads back from %d to %d at "
                         "the cost %s; if each line is an undirected edge, list them as 'u v cost'",
                         edge.v + 1, edge.u + 1, cs_format_number(edge.cost).text);
        }
    }
}

/* With `paired`, an edge is listed once in each direction. */
static cs_instance *finish(reader *input, bool paired) {
    cs_lines *const lines = input->lines;
    if (input->arcs.count < input->declared_arcs) {
        CS_REFUSE(lines, "the file is cut short: it lists %d of the %d entries declared",
                  input->arcs.count, input->declared_arcs);
    }
    cs_check_decimal_marks(&input->costs);
    cs_check_unused(lines, input->line_of_counts, input->vertices, 2 * input->arcs.count,
                    "vertices");
    cs_builder builder = cs_builder_new(lines->arena);
    builder.vertex_count = input->vertices;
    for (int32_t i = 0; i < input->arcs.count; i++) {
        const cs_edge edge = input->arcs.items[i].edge;
        if (!paired || edge.u <= edge.v) {
            cs_add_edge(&builder, edge.u, edge.v, edge.cost);
        }
    }
    if (paired) {
        check_symmetry(input);
        cs_remark(lines, "two opposite arcs as one edge");
    }
    return cs_build(&builder);
}

cs_instance *cs_read_dimacs(cs_lines *lines) {
    reader input = {.lines = lines, .costs = cs_costs_of(lines, CS_BLANKS)};
    const cs_fields *const fields = &input.fields;
    if (!next_fields(&input) || fields->count != 4 || !cs_same_word(fields->items[0], "p") ||
        !cs_same_word(fields->items[1], "sp")) {
        CS_REFUSE(lines, "expected DIMACS's line 'p sp vertices arcs'");
    }
    read_counts(&input, fields->items[2], fields->items[3]);
    while (next_fields(&input)) {
        if (fields->count != 4 || !cs_same_word(fields->items[0], "a")) {
            CS_REFUSE(lines, "expected an arc 'a u v cost', or a comment 'c text'");
        }
        read_arc(&input, 1);
    }
    return finish(&input, true);
}

typedef struct matrix_kind {
    bool pattern, general;
} matrix_kind;

static matrix_kind read_banner(reader *input) {
    cs_lines *const lines = input->lines;
    char *line = cs_next_line(lines);
    while (line != NULL && *cs_skip_blanks(line) == '\0') {
        line = cs_next_line(lines);
    }
    if (line != NULL) {
        cs_split(lines, line, CS_BLANKS, &input->fields);
    }
    char *const *const words = input->fields.items;
    if (input->fields.count != 5 || !cs_same_word(words[1], "matrix")) {
        CS_REFUSE(lines,
                  "expected a line like '%%%%MatrixMarket matrix coordinate real symmetric'");
    }
    const matrix_kind kind = {cs_same_word(words[3], "pattern"), cs_same_word(words[4], "general")};
    if (!cs_same_word(words[2], "coordinate") ||
        !(kind.pattern || cs_same_word(words[3], "real") || cs_same_word(words[3], "integer")) ||
        !(kind.general || cs_same_word(words[4], "symmetric"))) {
        CS_REFUSE(lines,
                  "Matrix Market of the kind '%.20s %.20s %.20s' is not read; write a symmetric "
                  "coordinate matrix that is real, integer or pattern",
                  words[2], words[3], words[4]);
    }
    return kind;
}

cs_instance *cs_read_matrix_market(cs_lines *lines) {
    reader input = {.lines = lines, .costs = cs_costs_of(lines, CS_BLANKS)};
    const cs_fields *const fields = &input.fields;
    const matrix_kind kind = read_banner(&input);
    if (!next_fields(&input) || fields->count != 3) {
        CS_REFUSE(lines, "expected the numbers of rows, columns and entries");
    }
    read_counts(&input, fields->items[0], fields->items[2]);
    const int32_t columns =
        cs_read_count(lines, fields->items[1], CS_MAX_VERTICES, "the number of columns");
    if (columns != input.vertices) {
        CS_REFUSE(lines, "the matrix is %d by %d, but that of a graph is square", input.vertices,
                  columns);
    }
    while (next_fields(&input)) {
        if (fields->count != 3 - kind.pattern) {
            CS_REFUSE(lines, "expected an entry 'row column%s'", kind.pattern ? "" : " cost");
        }
        read_arc(&input, 0);
    }
    cs_remark(lines, kind.pattern ? "every cost 1" : "each entry as a cost");
    return finish(&input, kind.general);
}

/* The digits of METIS's third number say whether a line starts with a size, whether weights follow,
 * and whether each neighbour has a cost. Returns how many numbers precede the neighbours. */
static int32_t read_metis_header(reader *input, bool *has_costs) {
    const cs_fields *const fields = &input->fields;
    if (!next_fields(input) || (!cs_looks_numeric(fields->items[0]) && !next_fields(input)) ||
        fields->count < 2 || fields->count > 4) {
        CS_REFUSE(input->lines, "expected METIS's line 'vertices edges [format [weights]]'");
    }
    read_counts(input, fields->items[0], fields->items[1]);
    input->declared_arcs *= 2;
    const int32_t code =
        fields->count > 2 ? cs_read_count(input->lines, fields->items[2], 111, "the format") : 0;
    const int32_t weights = fields->count > 3 ? cs_read_count(input->lines, fields->items[3], 1000,
                                                              "the number of weights")
                                              : 1;
    *has_costs = code % 10 > 0;
    return code / 100 + (code / 10 % 10 > 0 ? weights : 0);
}

/* Line v lists the neighbours of v. Of a preview, only arcs between its own lines are checked. */
cs_instance *cs_read_metis(cs_lines *lines) {
    reader input = {.lines = lines, .costs = cs_costs_of(lines, CS_BLANKS)};
    bool has_costs = false;
    const int32_t first = read_metis_header(&input, &has_costs);
    cs_indices vertex_of = {0}; /* for each line that is not blank */
    int32_t listed = 0;
    for (char *line = NULL; (line = cs_next_line(lines)) != NULL;) {
        listed += !cs_is_comment(cs_skip_blanks(line)) && listed <= input.vertices;
        cs_split(lines, line, CS_BLANKS, &input.fields);
        cs_drop_comment(&input.fields);
        if (input.fields.count == 0) {
            continue;
        }
        if (input.fields.count < first || (input.fields.count - first) % (1 + has_costs) != 0) {
            CS_REFUSE(lines, "the line does not have the form that the first line declares");
        }
        for (int32_t i = first; i < input.fields.count; i += 1 + has_costs) {
            add_arc(&input, vertex_of.count, input.fields.items + i, has_costs);
        }
        CS_PUSH(lines->arena, vertex_of, listed - 1);
    }
    /* A blank line is a vertex without neighbours, unless every vertex has another line. */
    const bool blanks_count = vertex_of.count > 0 && vertex_of.count != input.vertices;
    if (blanks_count && vertex_of.items[vertex_of.count - 1] >= input.vertices) {
        CS_REFUSE_AT(lines, input.line_of_counts, "%d vertices are declared, but more lines follow",
                     input.vertices);
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < input.arcs.count; i++) {
        arc read = input.arcs.items[i];
        read.edge.u = blanks_count ? vertex_of.items[read.edge.u] : read.edge.u;
        if (read.edge.u == read.edge.v) {
            CS_REFUSE_AT(lines, read.line, "vertex %d lists itself", read.edge.u + 1);
        }
        input.arcs.items[kept] = read;
        kept += !lines->partial || read.edge.v < listed;
    }
    if (lines->partial) {
        input.declared_arcs = input.arcs.count = kept;
        input.vertices = listed;
    }
    cs_remark(lines, "%s%s", has_costs ? "edge weights as costs" : "every cost 1",
              first > 0 ? ", vertex weights ignored" : "");
    return finish(&input, true);
}
