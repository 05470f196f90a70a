/* A list of edges, one to a row, whose vertices have names. */
#include "io/formats.h"

#include "io/edge_layout.h"
#include "io/header.h"
#include "io/named_graph.h"
#include "model/limits.h"

#include <inttypes.h>
#include <string.h>

#define OTHER_FORMATS "; for an adjacency list or SIF, give --format"

typedef struct reader {
    cs_text_table table;
    cs_edge_layout layout;
    cs_named_graph graph;
    cs_costs costs;
    bool unit_costs;                           /* a list without any cost is meant */
    int64_t line_with_cost, line_without_cost; /* the first of each, or 0 */
    /* The first row like "#a,b", which could be an edge if the list turns out to have no costs. */
    const char *marked_pair;
    int64_t line_of_marked_pair;
    const char *attribute;     /* the key of the first cost that stood in {...} */
    const cs_text_row *header; /* the layout's, or a title that is as wide as the rows; or NULL */
    int32_t reverse;           /* the column of pgRouting's cost from v to u, or CS_NONE */
    int64_t cheaper_reverses;
} reader;

static double read_cost(reader *input, char *field) {
    const cs_lines *const lines = input->table.lines;
    if (*field == '\0' && input->layout.header != NULL && input->layout.cost != CS_NONE) {
        CS_REFUSE(lines, "this edge has no cost in the column '%.60s'",
                  cs_row_field(input->layout.header, input->layout.cost));
    }
    if (*field == '\0' && input->layout.stated && input->layout.cost != CS_NONE) {
        CS_REFUSE(lines, "this edge has no cost in %s",
                  cs_column_label(&input->table, NULL, input->layout.cost));
    }
    input->unit_costs = input->unit_costs || *field == '{';
    const char *text = field;
    if (*field == '{') {
        const cs_attribute cost = cs_cost_attribute(lines, field, input->layout.attribute);
        text = cost.value;
        if (input->attribute == NULL && *text != '\0') {
            input->attribute = cs_printf(lines->arena, "attribute %.60s", cost.key);
        }
    }
    if (cs_is_letter(*text) && input->layout.header == NULL && !cs_looks_numeric(text)) {
        CS_REFUSE(lines, "the cost '%.60s' is not a finite number" OTHER_FORMATS, text);
    }
    int64_t *const first = *text != '\0' ? &input->line_with_cost : &input->line_without_cost;
    *first = *first == 0 ? lines->number : *first;
    const double cost = *text != '\0' ? cs_read_cost(&input->costs, text) : 1;
    if (input->line_with_cost > 0 && input->line_without_cost > 0) {
        CS_REFUSE_AT(lines, input->line_without_cost,
                     "this edge has no cost, though the one on line %" PRId64 " has" OTHER_FORMATS,
                     input->line_with_cost);
    }
    return cost;
}

/* "#1,2,3" is an edge that was commented out, but "#a,b,3" may be an edge of the vertex #a. */
static void check_marked_row(reader *input) {
    const cs_text_row *const row = &input->table.row;
    const char *const first = cs_row_field(row, 0);
    const char *const text = first + strspn(first, "#%/");
    const char *const cost = cs_row_field(row, input->layout.cost);
    if (row->fields.count > input->layout.width || input->layout.u != 0 ||
        (cs_is_number(text) && cs_is_number(cs_row_field(row, input->layout.v)))) {
        return;
    }
    if (cs_is_number(cost) || *cost == '{') {
        cs_refuse_marked_row(&input->table, row->line, first);
    }
    if (row->fields.count == 2 && input->marked_pair == NULL &&
        cs_role_fit(text, CS_ROLE_END) == CS_FIT_NONE) {
        input->marked_pair = cs_printf(input->table.lines->arena, "%s", first);
        input->line_of_marked_pair = row->line;
    }
}

/* "1 -- 2" has the form of an edge from 1 to a vertex "--" that costs 2. */
static bool is_arrow(const char *field) {
    return field[strspn(field, "-=<>")] == '\0' && strpbrk(field, "-=") != NULL;
}

/* As in "a b 3#note". Only after a last cost, since a name may hold the mark. */
static void drop_comment_in_cost(cs_text_row *row, const cs_edge_layout *layout) {
    char *const mark = layout->cost > layout->u && layout->cost > layout->v &&
                               cs_is_digit(*cs_row_field(row, layout->cost))
                           ? strchr(cs_row_field(row, layout->cost), '#')
                           : NULL;
    if (mark != NULL) {
        *mark = '\0';
        row->fields.count = layout->cost + 1;
    }
}

static void read_row(reader *input) {
    cs_text_row *const row = &input->table.row;
    const cs_edge_layout *const layout = &input->layout;
    drop_comment_in_cost(row, layout);
    if (row->fields.count < layout->least_width ||
        (row->fields.count > layout->width && !cs_is_comment(cs_row_field(row, layout->width)))) {
        CS_REFUSE(input->table.lines,
                  "the row has %d fields, not %d; put quotes around a name or cost that holds a "
                  "separator, or give --columns" OTHER_FORMATS,
                  row->fields.count, layout->width);
    }
    if (cs_same_word(cs_row_field(row, layout->direction), "directed")) {
        CS_REFUSE(input->table.lines,
                  "directed arcs are not supported: covsteiner solves undirected graphs");
    }
    const char *const u = cs_row_field(row, layout->u);
    const char *const v = cs_row_field(row, layout->v);
    if (*u == '\0' || *v == '\0') {
        CS_REFUSE(input->table.lines,
                  "expected an edge 'u v cost', but a vertex is missing%s%.60s" OTHER_FORMATS,
                  *u == *v ? "" : " beside ", *u != '\0' ? u : v);
    }
    if (layout->header == NULL && !layout->stated && is_arrow(v)) {
        CS_REFUSE(input->table.lines,
                  "'%.60s' may join two vertices or be a name; write edges as 'u v cost', and put "
                  "that header above them if it is a name",
                  v);
    }
    const double cost = read_cost(input, cs_row_field(row, layout->cost));
    double reverse = cost;
    input->cheaper_reverses += input->reverse != CS_NONE &&
                               cs_parse_decimal(cs_row_field(row, input->reverse), &reverse) &&
                               reverse < cost;
    cs_add_named_edge(&input->graph, u, v, cost);
}

/* A title as wide as the rows is the header, though its names were not understood. */
static const cs_text_row *row_of_names(const reader *input) {
    const int32_t titles = input->layout.title_rows;
    const cs_text_row *const rows = input->table.sample.items;
    if (input->layout.header != NULL || titles == 0) {
        return input->layout.header;
    }
    return rows[titles - 1].fields.count == rows[titles].fields.count ? &rows[titles - 1] : NULL;
}

static void remark_layout(const reader *input) {
    const cs_text_table *const table = &input->table;
    const cs_edge_layout *const layout = &input->layout;
    const cs_text_row *const names = input->header;
    cs_remark_top(table, layout->first_line, names);
    cs_remark(table->lines, "ends in %s and %s", cs_column_label(table, names, layout->u),
              cs_column_label(table, names, layout->v));
    if (input->line_with_cost == 0) {
        cs_remark(table->lines, "every cost 1");
    } else {
        cs_remark(table->lines, "cost in %s",
                  input->attribute != NULL ? input->attribute
                                           : cs_column_label(table, names, layout->cost));
    }
    if (input->cheaper_reverses > 0) {
        cs_remark(table->lines,
                  "warning: %s is lower on %" PRId64
                  " of the rows, but is ignored, since edges are undirected",
                  cs_column_label(table, names, input->reverse), input->cheaper_reverses);
    }
}

/* The n of a line "n m", or of PACE's "p tw n m", above the m edges. */
static void declare_vertices(reader *input) {
    const cs_text_table *const table = &input->table;
    for (int32_t i = 0;
         i < table->sample.count && table->sample.items[i].line < input->layout.first_line; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        const int32_t first = cs_same_word(cs_row_field(row, 0), "p") ? 2 : 0;
        int64_t edges = 0;
        if (row != input->layout.header && row->fields.count == first + 2 &&
            cs_is_integer(cs_row_field(row, first)) &&
            cs_parse_whole(cs_row_field(row, first + 1), &edges) &&
            edges == input->graph.builder.edges.count) {
            input->graph.declared = cs_read_count(table->lines, cs_row_field(row, first),
                                                  CS_MAX_VERTICES, "the number of vertices");
            cs_check_unused(table->lines, row->line, input->graph.declared, 2 * (int32_t)edges,
                            "vertices");
        }
    }
}

static cs_instance *read_edges(cs_lines *lines, const char *columns, bool unit_costs) {
    reader input = {.table = cs_table_of(lines, 3),
                    .graph = cs_named_graph_new(lines),
                    .unit_costs = unit_costs};
    input.layout = columns != NULL ? cs_stated_edge_layout(&input.table, columns)
                                   : cs_guess_edge_layout(&input.table);
    input.header = row_of_names(&input);
    const cs_indices reverse =
        input.header != NULL ? cs_columns_for(lines->arena, input.header, CS_ROLE_REVERSE_COST)
                             : (cs_indices){0};
    input.reverse = reverse.count > 0 && input.layout.cost != CS_NONE ? reverse.items[0] : CS_NONE;
    input.costs = cs_costs_of(lines, input.table.separator);
    while (cs_next_row(&input.table, input.layout.first_line)) {
        if (input.table.row_is_marked) {
            check_marked_row(&input);
        } else if (!cs_row_repeats(&input.table, input.layout.header)) {
            read_row(&input);
        }
    }
    if (input.graph.builder.edges.count == 0) {
        CS_REFUSE(lines, "the file lists no edge 'u v cost'");
    }
    if (input.line_without_cost > 0 && !input.unit_costs) {
        CS_REFUSE_AT(lines, input.line_without_cost,
                     "this is not STP, OR-Library or a list 'u v cost'; for a list of edges that "
                     "all cost 1, give --format edges");
    }
    if (input.line_without_cost > 0 && input.marked_pair != NULL && !input.graph.numbered) {
        cs_refuse_marked_row(&input.table, input.line_of_marked_pair, input.marked_pair);
    }
    cs_check_decimal_marks(&input.costs);
    declare_vertices(&input);
    cs_instance *const instance = cs_build_named_graph(&input.graph);
    remark_layout(&input);
    cs_check_edge_guesses(&input.table, &input.layout, instance, input.line_with_cost > 0);
    return instance;
}

/* Any two words make an edge without a cost, so that takes a sign that a graph is meant. */
cs_instance *cs_read_edges(cs_lines *lines, const cs_options *options) {
    return read_edges(lines, options->columns,
                      options->format == CS_FORMAT_EDGES || options->columns != NULL ||
                          cs_options_give_groups(options));
}

cs_instance *cs_read_edges_without_costs(cs_lines *lines, const cs_options *options) {
    return read_edges(lines, options->columns != NULL ? options->columns : "1,2", true);
}
