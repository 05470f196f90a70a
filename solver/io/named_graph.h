/* A graph whose vertices are whatever its edges name. */
#ifndef CS_IO_NAMED_GRAPH_H
#define CS_IO_NAMED_GRAPH_H

#include "io/lines.h"
#include "io/names.h"

typedef struct cs_respelling {
    const char *name, *plain;
    int64_t line;
} cs_respelling;

typedef struct cs_named_graph {
    const cs_lines *lines;
    cs_builder builder;
    /* While every name is a plain number, edges hold those numbers and `names` stays empty. */
    bool numbered;
    int32_t highest_number;
    cs_indices isolated; /* numbers that were named outside an edge */
    int32_t declared;    /* this many numbers, from 1 or else from 0, are vertices */
    cs_names names;
    /* The names that have a plainer spelling, such as 1e+05, each where it first stands. */
    CS_VECTOR(cs_respelling) respellings;
    bool fractions, words; /* whether some name is like 7.1, and whether some is no number */
} cs_named_graph;

cs_named_graph cs_named_graph_new(const cs_lines *lines);
void cs_add_named_vertex(cs_named_graph *graph, const char *name);
void cs_add_named_edge(cs_named_graph *graph, const char *u_name, const char *v_name, double cost);
cs_instance *cs_build_named_graph(cs_named_graph *graph);

#endif
