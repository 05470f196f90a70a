#include "heuristics/local_search/search_state.h"

#include "base/heap.h"

enum { VERTICES_BETWEEN_CLOCKS = 8192 };

static bool may_go_on(int32_t v, cs_deadline deadline) {
    return (v + 1) % VERTICES_BETWEEN_CLOCKS != 0 || !cs_expired(deadline);
}

/* Numbers vertices and edges breadth first from `start`. Returns the new number of each vertex. */
static int32_t *copy_graph(cs_arena *arena, cs_arena *scratch, const cs_problem *old, int32_t start,
                           cs_relabelled *relabelled, cs_deadline deadline) {
    cs_problem *const copy = &relabelled->problem;
    cs_edge *const edges = CS_NEW(arena, cs_edge, old->edge_count);
    int32_t *const new_vertex = cs_filled(scratch, old->vertex_count, CS_NONE);
    relabelled->old_vertex[copy->vertex_count] = start;
    new_vertex[start] = copy->vertex_count++;
    for (int32_t u = 0; u < copy->vertex_count && may_go_on(u, deadline); u++) {
        const int32_t v = relabelled->old_vertex[u];
        for (int32_t a = old->arc_start[v]; a < old->arc_start[v + 1]; a++) {
            const cs_arc arc = old->arcs[a];
            if (new_vertex[arc.head] == CS_NONE) {
                relabelled->old_vertex[copy->vertex_count] = arc.head;
                new_vertex[arc.head] = copy->vertex_count++;
            }
            if (new_vertex[arc.head] > u) {
                relabelled->old_edge[copy->edge_count] = arc.edge;
                edges[copy->edge_count++] = (cs_edge){u, new_vertex[arc.head], arc.cost};
            }
        }
    }
    copy->edges = edges;
    return new_vertex;
}

static const cs_arc *sorted_arcs(cs_arena *arena, cs_arena *scratch, const cs_problem *problem,
                                 cs_deadline deadline) {
    cs_arc *const arcs = CS_NEW(arena, cs_arc, 2 * (int64_t)problem->edge_count);
    cs_heap heap = cs_heap_new(scratch, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count && may_go_on(v, deadline); v++) {
        const int32_t first = problem->arc_start[v];
        for (int32_t a = first; a < problem->arc_start[v + 1]; a++) {
            cs_heap_lower(&heap, a - first, problem->arcs[a].cost);
        }
        for (int32_t a = first; heap.count > 0; a++) {
            arcs[a] = problem->arcs[first + cs_heap_pop(&heap).item];
        }
    }
    return arcs;
}

static cs_subtree copy_tree(cs_arena *arena, cs_arena *scratch, const cs_relabelled *relabelled,
                            cs_subtree tree) {
    const int32_t edge_count = relabelled->problem.edge_count;
    int32_t *const new_edge = CS_NEW(scratch, int32_t, edge_count);
    for (int32_t e = 0; e < edge_count; e++) {
        new_edge[relabelled->old_edge[e]] = e;
    }
    int32_t *const edges = CS_NEW(arena, int32_t, tree.edge_count);
    for (int32_t i = 0; i < tree.edge_count; i++) {
        edges[i] = new_edge[tree.edges[i]];
    }
    return (cs_subtree){0, tree.edge_count, edges, tree.cost};
}

cs_relabelled *cs_relabel(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                          cs_deadline deadline) {
    cs_relabelled *const relabelled = CS_NEW(arena, cs_relabelled, 1);
    cs_problem *const copy = &relabelled->problem;
    cs_arena *const scratch = cs_arena_new(arena);
    relabelled->old_vertex = CS_NEW(arena, int32_t, problem->vertex_count);
    relabelled->old_edge = CS_NEW(arena, int32_t, problem->edge_count);
    const int32_t *const new_vertex =
        copy_graph(arena, scratch, problem, tree.vertex, relabelled, deadline);
    if (cs_expired(deadline)) {
        cs_arena_free(scratch);
        return NULL;
    }
    copy->root = problem->root == CS_NONE ? CS_NONE : new_vertex[problem->root];
    copy->groups = cs_lists_renamed(arena, &problem->groups, new_vertex, problem->vertex_count);
    copy->requirement = problem->requirement;
    cs_problem_index(scratch, copy);
    copy->arc_start = CS_COPY(arena, int32_t, copy->arc_start, copy->vertex_count + 1);
    copy->groups_of = cs_lists_transpose(arena, &copy->groups, copy->vertex_count);
    copy->arcs = sorted_arcs(arena, scratch, copy, deadline);
    relabelled->tree = copy_tree(arena, scratch, relabelled, tree);
    cs_arena_free(scratch);
    return cs_expired(deadline) ? NULL : relabelled;
}

cs_subtree cs_original_tree(cs_arena *arena, const cs_relabelled *relabelled, cs_subtree tree) {
    cs_subtree original =
        cs_subtree_of(arena, &relabelled->problem, tree.vertex, tree.edges, tree.edge_count);
    original.vertex = relabelled->old_vertex[tree.vertex];
    for (int32_t i = 0; i < tree.edge_count; i++) {
        original.edges[i] = relabelled->old_edge[tree.edges[i]];
    }
    return original;
}
