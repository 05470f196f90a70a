/* The special distance, or bottleneck Steiner distance, test (Duin and Volgenant, 1989). An edge is
 * not needed if another walk joins its ends in stretches from terminal to terminal, none of them
 * longer than the edge: without the edge a tree falls in two, and as it holds every terminal, one
 * stretch joins the halves.
 *
 * The walks follow the shortest paths of the Voronoi regions and Mehlhorn's (1988) spanning tree of
 * the terminals. No edge of those is dropped, so ties are safe. */
#include "presolve/voronoi.h"

#include "base/sort.h"

#include <math.h>

/* Kruskal's unions, by size and without shortcuts, so that lengths rise on the way up. */
typedef struct merger {
    int32_t parent, size;
    double length; /* of the link that gave it a parent */
} merger;

/* The terminal that stands for all that links of at most `length` join to this one. */
static int32_t class_of(const merger *mergers, int32_t terminal, double length) {
    while (mergers[terminal].parent != CS_NONE && mergers[terminal].length <= length) {
        terminal = mergers[terminal].parent;
    }
    return terminal;
}

static merger *span_terminals(const cs_changes *changes, const cs_nearest *nearest, bool *used) {
    const cs_problem *const problem = changes->problem;
    cs_keyed *const links = CS_NEW(changes->arena, cs_keyed, problem->edge_count);
    int32_t count = 0;
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        if (!changes->dropped[e] && nearest[edge.u].terminal != nearest[edge.v].terminal) {
            links[count++] = (cs_keyed){cs_link_length(nearest, edge), e};
        }
    }
    cs_sort_keyed(links, count);
    merger *const mergers = CS_NEW(changes->arena, merger, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        mergers[v] = (merger){CS_NONE, 1, 0};
    }
    for (int32_t i = 0; i < count; i++) {
        const cs_edge edge = problem->edges[links[i].index];
        const int32_t a = class_of(mergers, nearest[edge.u].terminal, HUGE_VAL);
        const int32_t b = class_of(mergers, nearest[edge.v].terminal, HUGE_VAL);
        if (a != b) {
            const int32_t larger = mergers[a].size >= mergers[b].size ? a : b;
            const int32_t smaller = a + b - larger;
            mergers[larger].size += mergers[smaller].size;
            mergers[smaller].parent = larger;
            mergers[smaller].length = links[i].key;
            used[links[i].index] = true;
        }
    }
    return mergers;
}

void cs_drop_by_special_distance(cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    const cs_nearest *const nearest = cs_voronoi_regions(changes);
    if (nearest == NULL) {
        return;
    }
    bool *const used = CS_NEW(changes->arena, bool, problem->edge_count);
    const merger *const mergers = span_terminals(changes, nearest, used);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        const cs_nearest u = nearest[edge.u];
        const cs_nearest v = nearest[edge.v];
        changes->dropped[e] |=
            !used[e] && u.last_edge != e && v.last_edge != e && u.distance <= edge.cost &&
            v.distance <= edge.cost &&
            class_of(mergers, u.terminal, edge.cost) == class_of(mergers, v.terminal, edge.cost);
    }
}
