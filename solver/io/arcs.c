/* DIMACS shortest-path files and Matrix Market, which list arcs between numbered vertices. */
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

static void read_arc(reader *input, int32_t first) {
    char *const *const fields = input->fields.items + first;
    if (input->arcs.count == input->declared_arcs) {
        CS_REFUSE(input->lines, "the line follows the last of the %d entries declared",
                  input->declared_arcs);
    }
    arc read = {.line = input->lines->number};
    read.edge.u = cs_read_vertex(input->lines, fields[0], input->vertices);
    read.edge.v = cs_read_vertex(input->lines, fields[1], input->vertices);
    read.edge.cost = input->fields.count > first + 2 ? cs_read_cost(&input->costs, fields[2]) : 1;
    CS_PUSH(input->lines->arena, input->arcs, read);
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
