/* A list of edges, one to a row, whose vertices have names. */
#include "io/formats.h"

#include "base/number.h"
#include "io/attributes.h"
#include "io/edge_layout.h"
#include "io/names.h"
#include "io/values.h"
#include "model/limits.h"

#include <inttypes.h>
#include <string.h>

typedef struct reader {
    cs_table table;
    cs_edge_layout layout;
    cs_builder builder;
    cs_costs costs;
    bool unit_costs;                           /* a list without any cost is meant */
    int64_t line_with_cost, line_without_cost; /* the first of each, or 0 */
    /* While every name is a plain number, edges hold those numbers and `names` stays empty. */
    bool numbered;
    int32_t highest_number;
    cs_names names;
} reader;

static int32_t add_name(reader *input, const char *name) {
    const int32_t vertex = cs_names_add(&input->names, name);
    if (vertex == CS_MAX_VERTICES) {
        CS_REFUSE(input->table.lines, "there are more vertices than the limit of %d",
                  CS_MAX_VERTICES);
    }
    return vertex;
}

static void turn_numbers_into_names(reader *input) {
    input->numbered = false;
    for (int32_t e = 0; e < input->builder.edges.count; e++) {
        cs_edge *const edge = &input->builder.edges.items[e];
        edge->u = add_name(input, cs_format_number(edge->u).text);
        edge->v = add_name(input, cs_format_number(edge->v).text);
    }
}

/* The number that prints as this name, or CS_NONE. */
static int32_t plain_number(const char *name) {
    int64_t number = 0;
    const bool plain = cs_is_digit(*name) && (*name != '0' || name[1] == '\0') &&
                       cs_parse_integer(name, &number) && number <= CS_MAX_VERTICES;
    return plain ? (int32_t)number : CS_NONE;
}

static void add_edge(reader *input, const char *u_name, const char *v_name, double cost) {
    if (input->numbered) {
        const int32_t u = plain_number(u_name);
        const int32_t v = plain_number(v_name);
        if (u != CS_NONE && v != CS_NONE) {
            input->highest_number = u > input->highest_number ? u : input->highest_number;
            input->highest_number = v > input->highest_number ? v : input->highest_number;
            cs_add_edge(&input->builder, u, v, cost);
            return;
        }
        turn_numbers_into_names(input);
    }
    const int32_t u = add_name(input, u_name);
    cs_add_edge(&input->builder, u, add_name(input, v_name), cost);
}

static double read_cost(reader *input, char *field) {
    const cs_lines *const lines = input->table.lines;
    input->unit_costs = input->unit_costs || *field == '{';
    const char *const text = *field == '{' ? cs_cost_attribute(lines, field) : field;
    int64_t *const first = *text != '\0' ? &input->line_with_cost : &input->line_without_cost;
    *first = *first == 0 ? lines->number : *first;
    const double cost = *text != '\0' ? cs_read_cost(&input->costs, text) : 1;
    if (input->line_with_cost > 0 && input->line_without_cost > 0) {
        CS_REFUSE_AT(lines, input->line_without_cost,
                     "this edge has no cost, though the one on line %" PRId64 " has",
                     input->line_with_cost);
    }
    return cost;
}

/* "#1,2,3" is an edge that was commented out, but "#a,b,3" may be an edge of the vertex #a. */
static void check_marked_row(const reader *input) {
    const cs_row *const row = &input->table.row;
    const char *const first = cs_cell(row, 0);
    if (row->fields.count == input->layout.width && input->layout.u == 0 &&
        cs_is_number(cs_cell(row, input->layout.cost)) &&
        !(cs_is_number(first + strspn(first, "#%/")) &&
          cs_is_number(cs_cell(row, input->layout.v)))) {
        cs_refuse_marked_row(&input->table);
    }
}

static void read_row(reader *input) {
    const cs_row *const row = &input->table.row;
    const cs_edge_layout *const layout = &input->layout;
    if (row->fields.count > layout->width && !cs_is_comment(cs_cell(row, layout->width))) {
        CS_REFUSE(input->table.lines,
                  "the row has %d fields, not %d; put quotes around a name or cost that holds a "
                  "separator, or name the columns source, target and cost in a header",
                  row->fields.count, layout->width);
    }
    if (cs_same_word(cs_cell(row, layout->direction), "directed")) {
        CS_REFUSE(input->table.lines,
                  "directed arcs are not supported: covsteiner solves undirected graphs");
    }
    const char *const u = cs_cell(row, layout->u);
    const char *const v = cs_cell(row, layout->v);
    if (*u == '\0' || *v == '\0') {
        CS_REFUSE(input->table.lines, "expected an edge 'u v cost', but a vertex is missing%s%.60s",
                  *u == *v ? "" : " beside ", *u != '\0' ? u : v);
    }
    add_edge(input, u, v, read_cost(input, cs_cell(row, layout->cost)));
}

/* Vertices go in the order of their numbers, so that the list gives the same instance as STP. */
static int32_t *rank_numbers(reader *input) {
    cs_builder *const builder = &input->builder;
    int32_t *const rank = cs_filled(input->table.lines->arena, input->highest_number + 1, CS_NONE);
    for (int32_t e = 0; e < builder->edges.count; e++) {
        rank[builder->edges.items[e].u] = rank[builder->edges.items[e].v] = 0;
    }
    for (int32_t number = 0; number <= input->highest_number; number++) {
        rank[number] = rank[number] == CS_NONE ? CS_NONE : cs_add_vertex(builder);
    }
    for (int32_t e = 0; e < builder->edges.count; e++) {
        builder->edges.items[e].u = rank[builder->edges.items[e].u];
        builder->edges.items[e].v = rank[builder->edges.items[e].v];
    }
    return rank;
}

static cs_instance *build_numbered(reader *input) {
    const int32_t *const rank = rank_numbers(input);
    cs_instance *const instance = cs_build(&input->builder);
    instance->first_vertex = rank[0] == CS_NONE;
    if (instance->first_vertex + instance->vertex_count <= input->highest_number) {
        for (int32_t number = 0; number <= input->highest_number; number++) {
            if (rank[number] != CS_NONE) {
                add_name(input, cs_format_number(number).text);
            }
        }
    }
    return instance;
}

/* pandas writes 7.0 in a column that had a gap and 7 in the other. Names like 7.1 show that the
 * point is no such accident. */
static void refuse_respelled_numbers(const reader *input) {
    const char *respelled = NULL;
    for (int32_t v = 0; v < input->names.list.count; v++) {
        const char *const name = input->names.list.items[v];
        int64_t number = 0;
        if (strchr(name, '.') == NULL) {
            continue;
        }
        if (!cs_parse_whole(name, &number)) {
            return;
        }
        const cs_number_text whole = cs_format_number((double)number);
        respelled = cs_names_find(&input->names, whole.text) != CS_NONE ? name : respelled;
    }
    if (respelled != NULL) {
        CS_REFUSE_AT(input->table.lines, 0,
                     "vertex %s is also written without its decimals; write it one way", respelled);
    }
}

static cs_instance *build(reader *input) {
    if (input->numbered &&
        input->highest_number > 2 * input->builder.edges.count + CS_MAX_UNUSED_VERTICES) {
        turn_numbers_into_names(input);
    }
    refuse_respelled_numbers(input);
    input->builder.vertex_count = input->names.list.count;
    cs_instance *const instance =
        input->numbered ? build_numbered(input) : cs_build(&input->builder);
    instance->vertex_names = input->names.list.items;
    return instance;
}

cs_instance *cs_read_edges(cs_lines *lines, bool unit_costs) {
    reader input = {.table = cs_table_of(lines, 3),
                    .builder = cs_builder_new(lines->arena),
                    .unit_costs = unit_costs,
                    .numbered = true};
    input.layout = cs_edge_layout_of(&input.table);
    input.costs = cs_costs_of(lines, input.table.separator);
    input.names = (cs_names){.arena = input.builder.arena, .scratch = lines->arena};
    while (cs_next_row(&input.table, input.layout.first_line)) {
        if (input.table.row_is_marked) {
            check_marked_row(&input);
        } else if (!cs_row_repeats(&input.table, input.layout.header)) {
            read_row(&input);
        }
    }
    if (input.builder.edges.count == 0) {
        CS_REFUSE(lines, "the file lists no edge 'u v cost'");
    }
    if (input.line_without_cost > 0 && !input.unit_costs) {
        CS_REFUSE_AT(lines, input.line_without_cost,
                     "this is not STP, OR-Library or a list 'u v cost'; for a list of edges that "
                     "all cost 1, give --format edges");
    }
    cs_check_decimal_marks(&input.costs);
    cs_instance *const instance = build(&input);
    cs_check_edge_titles(&input.table, &input.layout, instance);
    return instance;
}
