/* Once an edge list is read, its vertices show whether its lines were taken for what they are. */
#include "io/edge_layout.h"

#include "io/header.h"
#include "io/names.h"

#include <inttypes.h>
#include <string.h>

/* A list may start with its numbers of vertices and edges, or with one of them. */
static void check_counts(const cs_text_table *table, const cs_text_row *row,
                         const cs_instance *instance) {
    int64_t first = 0;
    int64_t last = 0;
    cs_parse_whole(cs_row_field(row, 0), &first);
    cs_parse_whole(cs_row_field(row, row->fields.count - 1), &last);
    if (row->fields.count == 2 ? first < instance->vertex_count || last != instance->edge_count
                               : first != instance->vertex_count && last != instance->edge_count) {
        CS_REFUSE_AT(table->lines, row->line,
                     "this line is no edge with a cost, and as a count it disagrees with the %d "
                     "vertices and %d edges that follow",
                     instance->vertex_count, instance->edge_count);
    }
}

/* In a list without costs, such counts look like an edge. */
static void check_first_pair(const cs_text_table *table, const cs_text_row *row,
                             const cs_instance *instance) {
    int64_t vertices = 0;
    int64_t edges = 0;
    const char *const highest =
        cs_vertex_name(instance, instance->vertex_count - 1, &(cs_name_buffer){0});
    if (row->fields.count == 2 && cs_parse_whole(cs_row_field(row, 0), &vertices) &&
        cs_parse_whole(cs_row_field(row, 1), &edges) && edges == instance->edge_count - 1 &&
        (vertices == instance->first_vertex + instance->vertex_count - 1 ||
         strcmp(cs_row_field(row, 0), highest) == 0)) {
        CS_REFUSE_AT(table->lines, row->line,
                     "the line may be an edge or the numbers of vertices and edges; put the header "
                     "'u v' below such numbers, or give --columns 1,2 for an edge");
    }
}

/* Sets apart names like Alder, alder, A, TP53 and 7. */
static int32_t shape_of(const char *name) {
    bool small = false;
    bool digit = false;
    for (const char *rest = name; *rest != '\0'; rest++) {
        small = small || (*rest >= 'a' && *rest <= 'z');
        digit = digit || cs_is_digit(*rest);
    }
    return (cs_lower(*name) != *name) + 2 * small + 4 * digit +
           8 * (*name != '\0' && name[1] == '\0');
}

/* Whether no other edge meets that end of the first. */
static bool is_only_in_first_edge(const cs_instance *instance, int32_t vertex) {
    for (int32_t e = 1; e < instance->edge_count; e++) {
        if (instance->edges[e].u == vertex || instance->edges[e].v == vertex) {
            return false;
        }
    }
    return true;
}

static bool is_named_unlike_the_rest(const cs_instance *instance, int32_t vertex) {
    const cs_edge first = instance->edges[0];
    const int32_t shape = shape_of(instance->vertex_names[vertex]);
    for (int32_t v = 0; v < instance->vertex_count; v++) {
        if (v != first.u && v != first.v && shape_of(instance->vertex_names[v]) == shape) {
            return false;
        }
    }
    return true;
}

/* "Roads in 2024" and "gene1,gene2" have the form of an edge, which then meets no other. */
static void check_first_edge(const cs_text_table *table, const cs_text_row *row,
                             const cs_instance *instance, bool has_costs) {
    const cs_edge first = instance->edges[0];
    if (instance->vertex_names == NULL || cs_is_number(cs_row_field(row, 0)) ||
        !is_only_in_first_edge(instance, first.u)) {
        return;
    }
    const bool blanks = table->separator == CS_BLANKS;
    const bool apart = is_only_in_first_edge(instance, first.v);
    const bool unlike = apart && instance->edge_count > 1 + has_costs &&
                        (is_named_unlike_the_rest(instance, first.u) ||
                         is_named_unlike_the_rest(instance, first.v));
    const bool titled =
        cs_is_title_word(cs_row_field(row, 0)) && (apart || cs_is_number(cs_row_field(row, 1)));
    if ((blanks && titled) || (unlike && (blanks || !has_costs)) ||
        (apart && cs_named_ends(table->lines->arena, row).count > 0 && instance->edge_count > 2)) {
        CS_REFUSE_AT(table->lines, row->line,
                     "'%.60s' may be an edge, or a title or header; give --columns %s for an edge, "
                     "or start the line with '# '",
                     row->text, has_costs ? "1,2,3" : "1,2");
    }
    if (apart) {
        cs_remark(table->lines, "line %" PRId64 " '%.60s' as an edge that meets no other",
                  row->line, row->text);
    }
}

static void check_title(const cs_text_table *table, const cs_edge_layout *layout,
                        const cs_text_row *row, cs_vertex_finder *finder) {
    const int32_t known = (cs_find_vertex(finder, cs_row_field(row, layout->u)) != CS_NONE) +
                          (cs_find_vertex(finder, cs_row_field(row, layout->v)) != CS_NONE);
    /* One word of a long title may well be a vertex. */
    if (known > (row->fields.count > 3 && !cs_could_be_cost(cs_row_field(row, 2)))) {
        CS_REFUSE_AT(table->lines, row->line,
                     "the line names a vertex but is not an edge 'u v cost'; correct it, or "
                     "start it with '# ' if it is a title or header");
    }
}

/* "#a b 3" is an edge that was commented out if a is a vertex, and may else be an edge of #a. */
static void check_commented(const cs_text_table *table, const cs_edge_layout *layout,
                            const cs_text_row *row, cs_vertex_finder *finder, bool has_costs) {
    const char *const name = cs_row_field(row, 0);
    const char *const other = cs_row_field(row, layout->u + layout->v);
    const char *const last = cs_row_field(row, has_costs ? layout->cost : row->fields.count - 1);
    const bool shaped = *last == '{' || (has_costs ? cs_is_number(last) : row->fields.count == 2);
    if (layout->u * layout->v == 0 && shaped && row->fields.count <= layout->width &&
        !cs_is_number(name) && cs_role_fit(name, CS_ROLE_END) == CS_FIT_NONE &&
        cs_find_vertex(finder, name) == CS_NONE &&
        (*last == '{' || *other == '%' || cs_find_vertex(finder, other) != CS_NONE)) {
        cs_refuse_marked_row(table, row->line, cs_printf(table->lines->arena, "#%s", name));
    }
}

void cs_check_edge_guesses(const cs_text_table *table, const cs_edge_layout *layout,
                           const cs_instance *instance, bool has_costs) {
    const cs_text_row *const rows = table->sample.items;
    if (layout->first_line == 0 && !layout->stated && table->sample.count > 1) {
        check_first_pair(table, &rows[0], instance);
    }
    if (layout->header == NULL && !layout->stated && table->sample.count > layout->title_rows + 1) {
        check_first_edge(table, &rows[layout->title_rows], instance, has_costs);
    }
    const bool words = instance->vertex_names != NULL && !cs_is_number(instance->vertex_names[0]);
    const int32_t commented = words ? table->commented.count : 0;
    if (layout->title_rows == 0 && commented == 0) {
        return;
    }
    cs_vertex_finder *const finder = cs_vertex_finder_new(table->lines->arena, instance);
    for (int32_t i = 0; i < layout->title_rows; i++) {
        const cs_text_row *const row = &rows[i];
        if (row->fields.count <= 2 && cs_count_fields(row, cs_is_integer) == row->fields.count) {
            check_counts(table, row, instance);
        } else {
            check_title(table, layout, row, finder);
        }
    }
    for (int32_t i = 0; i < commented; i++) {
        check_commented(table, layout, &table->commented.items[i], finder, has_costs);
    }
}
