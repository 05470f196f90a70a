/* Formats with a vertex and its neighbours on a line: NetworkX's adjacency lists, whose second kind
 * gives each neighbour a line of its own, and Cytoscape's SIF, which puts a relation between. */
#include "io/formats.h"

#include "io/edge_layout.h"
#include "io/header.h"
#include "io/named_graph.h"

#include <string.h>

enum { SIF_RELATION = 1, SIF_TARGETS = 2 };

/* The first sampled row from `top` on that starts with the name, or CS_NONE. */
static int32_t row_of(const cs_text_table *table, int32_t top, const char *name) {
    for (int32_t i = top; i < table->sample.count; i++) {
        if (strcmp(cs_row_field(&table->sample.items[i], 0), name) == 0) {
            return i;
        }
    }
    return CS_NONE;
}

/* How many rows at the top are a title or header: words that no later row has. */
static int32_t count_titles(const cs_text_table *table) {
    cs_names later = cs_names_in(table->lines->arena);
    int32_t titles = table->sample.count;
    for (int32_t i = table->sample.count - 1; i >= 0; i--) {
        const cs_text_row *const row = &table->sample.items[i];
        const int32_t known = later.list.count;
        bool shared = known == 0 || i >= CS_MOST_TITLE_ROWS || cs_is_number(cs_row_field(row, 0));
        for (int32_t k = 0; k < row->fields.count; k++) {
            const bool recurs = cs_names_add(&later, cs_row_field(row, k)) < known;
            shared = shared || (recurs && !cs_is_number(cs_row_field(row, k)));
        }
        titles = shared ? i : titles;
    }
    return table->sample.count > 0 ? titles : 0;
}

/* Cytoscape's abbreviations, and the words of Pathway Commons and the like. */
static bool is_known_relation(const char *word) {
    static const char *const parts[] = {"interact", "activat", "inhibit", "bind",     "regulat",
                                        "control",  "complex", "cataly",  "phosphor", NULL};
    return cs_mentions(word, parts) ||
           (strlen(word) == 2 && cs_is_letter(*word) && cs_is_letter(word[1]) &&
            strstr("pp pd pr rc cr gl pm mp", word) != NULL);
}

/* The first sampled row that is no title, or a header like "source interaction target". */
static int32_t sif_top(const cs_text_table *table) {
    const int32_t titles = count_titles(table);
    for (int32_t i = 0; i < titles; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        if (is_known_relation(cs_row_field(row, SIF_RELATION)) &&
            cs_role_fit(cs_row_field(row, 0), CS_ROLE_END) == CS_FIT_NONE &&
            !cs_names_pair_up(cs_row_field(row, 0), cs_row_field(row, SIF_TARGETS))) {
            return i;
        }
    }
    return titles;
}

/* The width of a header above row `top`, or at it, that names the ends of an edge; 0 for none. */
static int32_t edge_header_width(const cs_text_table *table, int32_t top) {
    for (int32_t i = -1; i <= top && i < table->sample.count; i++) {
        const cs_text_row *const row = i < 0 ? table->top_comment : &table->sample.items[i];
        if (row != NULL && cs_named_ends(table->lines->arena, row).count > 0) {
            return row->fields.count;
        }
    }
    return 0;
}

/* The second column holds words that are no vertices. Before a number such a word may be an end of
 * an edge 'u v cost', so that takes a known relation between numbered vertices. Other relations
 * must repeat, in a file that starts with its rows. */
bool cs_is_sif(const cs_text_table *table) {
    const cs_text_row *const rows = table->sample.items;
    const int32_t top = sif_top(table);
    cs_names relations = cs_names_in(table->lines->arena);
    bool known = true;
    bool costs = true;
    bool linked = false; /* a source is also a target, or has two rows */
    for (int32_t i = top; i < table->sample.count; i++) {
        const char *const source = cs_row_field(&rows[i], 0);
        const char *const relation = cs_row_field(&rows[i], SIF_RELATION);
        const char *const target = cs_row_field(&rows[i], SIF_TARGETS);
        if (rows[i].fields.count == 1) {
            continue;
        }
        const bool is_cost = *target == '{' || (cs_is_number(target) &&
                                                !(cs_is_integer(source) && cs_is_integer(target)));
        if (*target == '\0' || is_cost || cs_looks_numeric(relation) ||
            row_of(table, top, relation) != CS_NONE) {
            return false;
        }
        cs_names_add(&relations, relation);
        known = known && is_known_relation(relation);
        costs = costs && rows[i].fields.count == 3 && cs_is_number(target);
        linked = linked || row_of(table, top, target) != CS_NONE || row_of(table, top, source) < i;
    }
    const int32_t header_width = edge_header_width(table, top);
    if (known) {
        return relations.list.count > 0 && header_width <= 3;
    }
    if (top > 0 || header_width > 0 || !linked) {
        return false;
    }
    if (costs && relations.list.count == 1 && table->sample.count > 2) {
        CS_REFUSE_AT(table->lines, rows->line,
                     "'%.60s' may be a vertex or a relation; give --format edges or --format sif",
                     relations.list.items[0]);
    }
    return !costs && 2 * relations.list.count <= table->sample.count;
}

static bool is_attributes(const char *field) {
    return *field == '{';
}

/* "u degree", then a line "v {attributes}" for each neighbour. */
bool cs_is_multiline_adjacency_list(const cs_text_table *table) {
    for (int32_t i = 1; i < table->sample.count; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        if (row->fields.count == 2 && is_attributes(cs_row_field(row, 1))) {
            return row[-1].fields.count == 2 && cs_is_integer(cs_row_field(row - 1, 1));
        }
    }
    return false;
}

/* NetworkX gives each vertex one row, and lists an edge at the end that comes first. So a neighbour
 * has a row; where the sample is not the whole file, not an earlier one, and is named like others.
 */
static bool could_be_neighbour(const cs_text_table *table, int32_t top, int32_t row,
                               const char *name) {
    const int32_t own = row_of(table, top, name);
    if (table->complete) {
        return own != CS_NONE;
    }
    return (own == CS_NONE || own >= row) &&
           cs_is_number(name) == cs_is_number(cs_row_field(&table->sample.items[row], 0));
}

static bool lists_neighbours(const cs_text_table *table, int32_t top) {
    const cs_text_row *const rows = table->sample.items;
    uint32_t widths = 0; /* a bit for each, after the first row, which may hold counts */
    for (int32_t i = top; i < table->sample.count; i++) {
        bool fits = row_of(table, top, cs_row_field(&rows[i], 0)) == i;
        for (int32_t k = 1; fits && k < rows[i].fields.count; k++) {
            fits = could_be_neighbour(table, top, i, cs_row_field(&rows[i], k));
        }
        if (!fits) {
            return false;
        }
        widths |= i > top ? 1U << rows[i].fields.count % 32 : 0;
    }
    /* The rows of an edge list are equally wide, and a triangular matrix starts with one number. */
    const int kinds = __builtin_popcount(widths);
    if (!table->complete || kinds == 0) {
        return kinds > 2;
    }
    const bool starts_alone = rows[top].fields.count == 1;
    const bool ends_alone = rows[table->sample.count - 1].fields.count == 1;
    return kinds > 1 ? ends_alone || !starts_alone : ends_alone && !starts_alone;
}

bool cs_is_adjacency_list(const cs_text_table *table) {
    const int32_t top = count_titles(table);
    return table->dated || cs_is_multiline_adjacency_list(table) ||
           (edge_header_width(table, top) == 0 && lists_neighbours(table, top));
}

static cs_instance *finish(cs_named_graph *graph, cs_text_table *table, bool unit_costs) {
    if (graph->builder.edges.count == 0) {
        CS_REFUSE(table->lines, "the file lists no edge");
    }
    cs_remark(table->lines, unit_costs ? "every cost 1" : "costs in the attributes");
    return cs_build_named_graph(graph);
}

static int64_t skip_titles(cs_text_table *table, int32_t top) {
    const int64_t first_line = top > 0 ? table->sample.items[top].line : 0;
    cs_remark_top(table, first_line, NULL);
    return first_line;
}

static cs_instance *read_neighbours(cs_text_table *table, int32_t top, int32_t first_column) {
    cs_named_graph graph = cs_named_graph_new(table->lines);
    const cs_text_row *const row = &table->row;
    for (const int64_t first_line = skip_titles(table, top); cs_next_row(table, first_line);) {
        if (table->row_is_marked) {
            continue;
        }
        char *const source = cs_row_field(row, 0);
        if (*source == '\0' || (first_column == SIF_TARGETS && row->fields.count == 2)) {
            CS_REFUSE(table->lines, "expected %s; put tabs between names that hold spaces",
                      first_column == SIF_TARGETS ? "'source relation target ...'"
                                                  : "a vertex and its neighbours");
        }
        if (source[1] != '\0' && strchr(source, '\0')[-1] == ':') {
            strchr(source, '\0')[-1] = '\0';
        }
        cs_add_named_vertex(&graph, source);
        for (int32_t i = first_column; i < row->fields.count; i++) {
            const char *const target = cs_row_field(row, i);
            if (is_attributes(target) ||
                (cs_is_number(target) && !cs_is_integer(target) && !cs_is_number(source))) {
                CS_REFUSE(table->lines, "'%.60s' is no neighbour; for costs, give --columns",
                          target);
            }
            if (*target != '\0') {
                cs_add_named_edge(&graph, source, target, 1);
            }
        }
    }
    return finish(&graph, table, true);
}

cs_instance *cs_read_sif(cs_lines *lines) {
    cs_text_table table = cs_table_of(lines, 2);
    return read_neighbours(&table, sif_top(&table), SIF_TARGETS);
}

static cs_instance *read_multiline(cs_text_table *table, const char *attribute) {
    cs_lines *const lines = table->lines;
    cs_named_graph graph = cs_named_graph_new(lines);
    cs_costs costs = cs_costs_of(lines, CS_BLANKS);
    const cs_text_row *const rows = table->sample.items;
    int32_t top = 0;
    while (rows[top].fields.count != 2 || !cs_is_integer(cs_row_field(&rows[top], 1))) {
        top++;
    }
    const char *source = NULL;
    int32_t left = 0;
    int32_t with_cost = 0;
    for (const int64_t first_line = skip_titles(table, top); cs_next_row(table, first_line);) {
        char *const second = cs_row_field(&table->row, 1);
        if (table->row_is_marked) {
            continue;
        }
        if (table->row.fields.count != 2 || is_attributes(second) != (left > 0)) {
            CS_REFUSE(lines,
                      "expected '%s' of an adjacency list; put tabs between names that hold spaces",
                      left > 0 ? "neighbour {attributes}" : "vertex degree");
        }
        if (left-- == 0) {
            source = cs_printf(lines->arena, "%s", cs_row_field(&table->row, 0));
            left = cs_read_count(lines, second, INT32_MAX, "the degree");
            cs_add_named_vertex(&graph, source);
            continue;
        }
        const char *const cost = cs_cost_attribute(lines, second, attribute).value;
        cs_add_named_edge(&graph, source, cs_row_field(&table->row, 0),
                          *cost != '\0' ? cs_read_cost(&costs, cost) : 1);
        with_cost += *cost != '\0';
        if (with_cost > 0 && with_cost < graph.builder.edges.count) {
            CS_REFUSE(lines, "some edges up to here have a cost, and some have none");
        }
    }
    if (left > 0) {
        CS_REFUSE(lines, "the file is cut short: vertex %.60s lacks %d of its neighbours", source,
                  left);
    }
    return finish(&graph, table, with_cost == 0);
}

cs_instance *cs_read_adjacency_list(cs_lines *lines, const cs_options *options) {
    cs_text_table table = cs_table_of(lines, 2);
    const char *const columns = options->columns;
    const bool multiline = cs_is_multiline_adjacency_list(&table);
    if (columns != NULL && (!multiline || strncmp(columns, "1,2,", strlen("1,2,")) != 0)) {
        cs_fail_at(lines->arena, CS_ERROR_USAGE, lines->file, 0,
                   "an adjacency list takes only --columns 1,2,NAME, for an attribute");
    }
    if (multiline) {
        return read_multiline(&table, columns != NULL ? columns + strlen("1,2,") : NULL);
    }
    /* In a part of a file, words that do not recur may be vertices. */
    const int32_t titles = count_titles(&table);
    const bool sure =
        titles > 0 &&
        (cs_is_number(cs_row_field(&table.sample.items[titles], 0)) ||
         (table.complete && lists_neighbours(&table, titles) && !lists_neighbours(&table, 0)));
    return read_neighbours(&table, sure ? titles : 0, 1);
}
