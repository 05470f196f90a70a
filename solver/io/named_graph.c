#include "io/named_graph.h"

#include "base/number.h"
#include "io/values.h"
#include "model/limits.h"

#include <string.h>

cs_named_graph cs_named_graph_new(const cs_lines *lines) {
    const cs_builder builder = cs_builder_new(lines->arena);
    return (cs_named_graph){.lines = lines,
                            .builder = builder,
                            .numbered = true,
                            .names = {.arena = builder.arena, .scratch = lines->arena}};
}

static int32_t add_name(cs_named_graph *graph, const char *name) {
    const int32_t vertex = cs_names_add(&graph->names, name);
    if (vertex == CS_MAX_VERTICES) {
        CS_REFUSE(graph->lines, "there are more vertices than the limit of %d", CS_MAX_VERTICES);
    }
    return vertex;
}

static void turn_numbers_into_names(cs_named_graph *graph) {
    graph->numbered = false;
    for (int32_t e = 0; e < graph->builder.edges.count; e++) {
        cs_edge *const edge = &graph->builder.edges.items[e];
        edge->u = add_name(graph, cs_format_number(edge->u).text);
        edge->v = add_name(graph, cs_format_number(edge->v).text);
    }
}

/* The number that prints as this name, or CS_NONE. */
static int32_t plain_number(const char *name) {
    int64_t number = 0;
    const bool plain = cs_is_digit(*name) && (*name != '0' || name[1] == '\0') &&
                       cs_parse_integer(name, &number) && number <= CS_MAX_VERTICES;
    return plain ? (int32_t)number : CS_NONE;
}

void cs_add_named_edge(cs_named_graph *graph, const char *u_name, const char *v_name, double cost) {
    if (graph->numbered) {
        const int32_t u = plain_number(u_name);
        const int32_t v = plain_number(v_name);
        if (u != CS_NONE && v != CS_NONE) {
            graph->highest_number = u > graph->highest_number ? u : graph->highest_number;
            graph->highest_number = v > graph->highest_number ? v : graph->highest_number;
            cs_add_edge(&graph->builder, u, v, cost);
            return;
        }
        turn_numbers_into_names(graph);
    }
    cs_names_expect(&graph->names, v_name);
    const int32_t u = add_name(graph, u_name);
    cs_add_edge(&graph->builder, u, add_name(graph, v_name), cost);
}

/* Vertices go in the order of their numbers, so that the list gives the same instance as STP. */
static int32_t *rank_numbers(cs_named_graph *graph) {
    cs_builder *const builder = &graph->builder;
    int32_t *const rank = cs_filled(graph->lines->arena, graph->highest_number + 1, CS_NONE);
    for (int32_t e = 0; e < builder->edges.count; e++) {
        rank[builder->edges.items[e].u] = rank[builder->edges.items[e].v] = 0;
    }
    for (int32_t number = 0; number <= graph->highest_number; number++) {
        rank[number] = rank[number] == CS_NONE ? CS_NONE : cs_add_vertex(builder);
    }
    for (int32_t e = 0; e < builder->edges.count; e++) {
        builder->edges.items[e].u = rank[builder->edges.items[e].u];
        builder->edges.items[e].v = rank[builder->edges.items[e].v];
    }
    return rank;
}

static cs_instance *build_numbered(cs_named_graph *graph) {
    const int32_t *const rank = rank_numbers(graph);
    cs_instance *const instance = cs_build(&graph->builder);
    instance->first_vertex = rank[0] == CS_NONE;
    if (instance->first_vertex + instance->vertex_count <= graph->highest_number) {
        for (int32_t number = 0; number <= graph->highest_number; number++) {
            if (rank[number] != CS_NONE) {
                add_name(graph, cs_format_number(number).text);
            }
        }
    }
    return instance;
}

/* pandas writes 7.0 in a column that had a gap and 7 in the other. Names like 7.1 show that the
 * point is no such accident. */
static void refuse_respelled_numbers(const cs_named_graph *graph) {
    const char *respelled = NULL;
    for (int32_t v = 0; v < graph->names.list.count; v++) {
        const char *const name = graph->names.list.items[v];
        int64_t number = 0;
        if (strchr(name, '.') == NULL) {
            continue;
        }
        if (!cs_parse_whole(name, &number)) {
            return;
        }
        const cs_number_text whole = cs_format_number((double)number);
        respelled = cs_names_find(&graph->names, whole.text) != CS_NONE ? name : respelled;
    }
    if (respelled != NULL) {
        CS_REFUSE_AT(graph->lines, 0,
                     "vertex %s is also written without its decimals; write it one way", respelled);
    }
}

cs_instance *cs_build_named_graph(cs_named_graph *graph) {
    if (graph->numbered &&
        graph->highest_number > 2 * graph->builder.edges.count + CS_MAX_UNUSED_VERTICES) {
        turn_numbers_into_names(graph);
    }
    refuse_respelled_numbers(graph);
    graph->builder.vertex_count = graph->names.list.count;
    cs_instance *const instance =
        graph->numbered ? build_numbered(graph) : cs_build(&graph->builder);
    instance->vertex_names = graph->names.list.items;
    return instance;
}
