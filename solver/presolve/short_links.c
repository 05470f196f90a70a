/* The nearest-vertex and short-link tests (Polzin and Vahdati Daneshmand, 2001). Take the shortest
 * path from a terminal to another, and a cut between the two that the path crosses once: around the
 * terminal, or around its Voronoi region. A tree crosses that cut on its own way between them. If
 * every other edge of the cut is as long as the whole path, the tree can take the path instead, so
 * the path's edge in the cut is bought.
 *
 * A region that a bought edge touches waits for the next round, since its cuts have changed. */
#include "presolve/voronoi.h"

#include <math.h>

/* Per terminal, the edge at which its shortest path to another leaves its region. */
static int32_t *shortest_links(const cs_changes *changes, const cs_nearest *nearest) {
    const cs_problem *const problem = changes->problem;
    int32_t *const link = cs_filled(changes->arena, problem->vertex_count, CS_NONE);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        const int32_t ends[] = {nearest[edge.u].terminal, nearest[edge.v].terminal};
        for (int32_t i = 0; i < 2 && ends[0] != ends[1]; i++) {
            if (link[ends[i]] == CS_NONE ||
                cs_link_length(nearest, edge) <
                    cs_link_length(nearest, problem->edges[link[ends[i]]])) {
                link[ends[i]] = e;
            }
        }
    }
    return link;
}

/* Per terminal, the least cost of any other edge out of its region. */
static double *other_exits(const cs_changes *changes, const cs_nearest *nearest,
                           const int32_t *link) {
    const cs_problem *const problem = changes->problem;
    double *const least = CS_NEW(changes->arena, double, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        least[v] = HUGE_VAL;
    }
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        const int32_t ends[] = {nearest[edge.u].terminal, nearest[edge.v].terminal};
        for (int32_t i = 0; i < 2 && ends[0] != ends[1]; i++) {
            if (link[ends[i]] != e && edge.cost < least[ends[i]]) {
                least[ends[i]] = edge.cost;
            }
        }
    }
    return least;
}

static bool others_reach(const cs_problem *problem, int32_t v, int32_t edge, double length) {
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        if (problem->arcs[a].edge != edge && problem->arcs[a].cost < length) {
            return false;
        }
    }
    return true;
}

void cs_fix_short_links(cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    const cs_nearest *const nearest = cs_voronoi_regions(changes);
    if (nearest == NULL) {
        return;
    }
    const int32_t *const link = shortest_links(changes, nearest);
    const double *const other_exit = other_exits(changes, nearest, link);
    bool *const touched = CS_NEW(changes->arena, bool, problem->vertex_count);
    for (int32_t t = 0; t < problem->vertex_count; t++) {
        if (link[t] == CS_NONE || touched[t]) {
            continue;
        }
        const cs_edge border = problem->edges[link[t]];
        const double length = cs_link_length(nearest, border);
        const int32_t inside = nearest[border.u].terminal == t ? border.u : border.v;
        const int32_t first = inside == t ? link[t] : nearest[inside].first_edge;
        const int32_t e = other_exit[t] >= length                   ? link[t]
                          : others_reach(problem, t, first, length) ? first
                                                                    : CS_NONE;
        if (e != CS_NONE) {
            changes->fixed[e] = true;
            touched[nearest[problem->edges[e].u].terminal] = true;
            touched[nearest[problem->edges[e].v].terminal] = true;
        }
    }
}
