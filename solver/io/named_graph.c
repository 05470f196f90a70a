#include "io/named_graph.h"

#include "base/number.h"
#include "io/values.h"
#include "model/limits.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

cs_named_graph cs_named_graph_new(const cs_lines *lines) {
    const cs_builder builder = cs_builder_new(lines->arena);
    return (cs_named_graph){.lines = lines,
                            .builder = builder,
                            .numbered = true,
                            .names = {.arena = builder.arena, .scratch = lines->arena}};
}

/* R writes 100000 as 1e+05, and pandas 7 as 7.0, in one column and not in the other. */
static void note_spelling(cs_named_graph *graph, const char *name) {
    cs_arena *const arena = graph->lines->arena;
    const char *plain = cs_composed_name(arena, name);
    double number = 0;
    if (!cs_looks_numeric(name) || !cs_parse_decimal(name, &number)) {
        graph->words = true;
    } else if (strpbrk(name, ".,eE") != NULL) {
        const bool whole = number == floor(number) && fabs(number) <= 0x1p53;
        graph->fractions = graph->fractions || !whole;
        plain = whole ? cs_printf(arena, "%" PRId64, (int64_t)number) : name;
    }
    if (plain != name) {
        CS_PUSH(arena, graph->respellings, (cs_respelling){name, plain, graph->lines->number});
    }
}

static int32_t add_name(cs_named_graph *graph, const char *name) {
    const int32_t known = graph->names.list.count;
    const int32_t vertex = cs_names_add(&graph->names, name);
    if (vertex == CS_MAX_VERTICES) {
        CS_REFUSE(graph->lines, "there are more vertices than the limit of %d", CS_MAX_VERTICES);
    }
    if (vertex == known) {
        note_spelling(graph, graph->names.list.items[vertex]);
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
    for (int32_t i = 0; i < graph->isolated.count; i++) {
        add_name(graph, cs_format_number(graph->isolated.items[i]).text);
    }
}

/* Whether the graph is still numbered after this name, which is then *number as it prints. */
static bool stays_numbered(cs_named_graph *graph, const char *name, int32_t *number) {
    int64_t parsed = 0;
    if (graph->numbered && !(cs_is_digit(*name) && (*name != '0' || name[1] == '\0') &&
                             cs_parse_integer(name, &parsed) && parsed <= CS_MAX_VERTICES)) {
        turn_numbers_into_names(graph);
    }
    *number = graph->numbered ? (int32_t)parsed : 0;
    graph->highest_number = *number > graph->highest_number ? *number : graph->highest_number;
    return graph->numbered;
}

void cs_add_named_vertex(cs_named_graph *graph, const char *name) {
    int32_t number = 0;
    if (stays_numbered(graph, name, &number)) {
        CS_PUSH(graph->lines->arena, graph->isolated, number);
    } else {
        add_name(graph, name);
    }
}

void cs_add_named_edge(cs_named_graph *graph, const char *u_name, const char *v_name, double cost) {
    int32_t u = 0;
    int32_t v = 0;
    if (!stays_numbered(graph, u_name, &u) || !stays_numbered(graph, v_name, &v)) {
        cs_names_prefetch(&graph->names, v_name);
        u = add_name(graph, u_name);
        v = add_name(graph, v_name);
    }
    cs_add_edge(&graph->builder, u, v, cost);
}

/* Vertices go in the order of their numbers, so that the list gives the same instance as STP. */
static int32_t *rank_numbers(cs_named_graph *graph) {
    cs_builder *const builder = &graph->builder;
    int32_t *const rank = cs_filled(graph->lines->arena,
                                    (int64_t)graph->highest_number + graph->declared + 1, CS_NONE);
    for (int32_t e = 0; e < builder->edges.count; e++) {
        rank[builder->edges.items[e].u] = rank[builder->edges.items[e].v] = 0;
    }
    for (int32_t i = 0; i < graph->isolated.count; i++) {
        rank[graph->isolated.items[i]] = 0;
    }
    const int32_t last_declared = graph->declared - (rank[0] != CS_NONE);
    for (int32_t number = 1; graph->highest_number <= last_declared && number <= last_declared;
         number++) {
        rank[number] = 0;
    }
    graph->highest_number =
        last_declared > graph->highest_number ? last_declared : graph->highest_number;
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

/* Names like 7.1 show that 7.0 is no accident, and names like 1f5 that 1e5 is none. */
static bool is_meant_as_written(const cs_named_graph *graph, const char *name) {
    const char *const exponent = strpbrk(name, "eE");
    return cs_is_number(name) &&
           (exponent == NULL ? graph->fractions : exponent[1] != '+' && graph->words);
}

static void refuse_two_spellings(const cs_named_graph *graph) {
    cs_arena *const arena = graph->lines->arena;
    cs_names seen = cs_names_in(arena);
    for (int32_t i = 0; i < graph->respellings.count; i++) {
        const cs_respelling found = graph->respellings.items[i];
        const int32_t before = seen.list.count;
        if (is_meant_as_written(graph, found.name) ||
            (cs_names_find(&graph->names, found.plain) == CS_NONE &&
             cs_names_add(&seen, found.plain) == before)) {
            continue;
        }
        CS_REFUSE_AT(
            graph->lines, found.line,
            "vertex %.60s is also written another way; write it as %.60s everywhere%s", found.name,
            found.plain,
            cs_is_number(found.name) ? "" : ", with accents in one Unicode form (NFC, not NFD)");
    }
}

cs_instance *cs_build_named_graph(cs_named_graph *graph) {
    if (graph->numbered && graph->highest_number > 2 * graph->builder.edges.count +
                                                       graph->isolated.count +
                                                       CS_MAX_UNUSED_VERTICES) {
        turn_numbers_into_names(graph);
    }
    refuse_two_spellings(graph);
    graph->builder.vertex_count = graph->names.list.count;
    cs_instance *const instance =
        graph->numbered ? build_numbered(graph) : cs_build(&graph->builder);
    instance->vertex_names = graph->names.list.items;
    return instance;
}
