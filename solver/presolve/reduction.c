#include "presolve/reduction.h"

#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/trim.h"

cs_reduction *cs_reduction_new(cs_arena *arena, const cs_problem *original, cs_set without) {
    cs_reduction *const reduction = CS_NEW(arena, cs_reduction, 1);
    cs_arena *const stage = cs_arena_new(arena);
    *reduction =
        (cs_reduction){.original = original,
                       .problem = *original,
                       .without = without,
                       .vertex = CS_NEW(stage, int32_t, original->vertex_count),
                       .inner = cs_lists_by_key(stage, original->edge_count, 0, NULL, NULL),
                       .arena = arena,
                       .stage = stage};
    for (int32_t v = 0; v < original->vertex_count; v++) {
        reduction->vertex[v] = v;
    }
    return reduction;
}

cs_subtree cs_lift_tree(cs_arena *arena, const cs_reduction *reduction, cs_subtree tree) {
    cs_arena *const scratch = cs_arena_new(arena);
    bool *const held = CS_NEW(scratch, bool, reduction->original->vertex_count);
    held[reduction->vertex[tree.vertex]] = true;
    for (int32_t i = 0; i < reduction->fixed.count; i++) {
        held[reduction->fixed.items[i]] = true;
    }
    for (int32_t i = 0; i < tree.edge_count; i++) {
        const int32_t e = tree.edges[i];
        const cs_edge edge = reduction->problem.edges[e];
        held[reduction->vertex[edge.u]] = held[reduction->vertex[edge.v]] = true;
        for (int32_t j = reduction->inner.start[e]; j < reduction->inner.start[e + 1]; j++) {
            held[reduction->inner.items[j]] = true;
        }
    }
    const cs_subtree lifted = cs_trim(arena, reduction->original, held);
    cs_arena_free(scratch);
    return lifted;
}

static bool is_followed(const cs_reduction *reduction, const bool *held, int32_t e) {
    const cs_edge edge = reduction->problem.edges[e];
    bool followed = held[reduction->vertex[edge.u]] && held[reduction->vertex[edge.v]];
    for (int32_t j = reduction->inner.start[e]; j < reduction->inner.start[e + 1]; j++) {
        followed = followed && held[reduction->inner.items[j]];
    }
    return followed;
}

/* The greedy tree, where the edges among the given tree's vertices cost next to nothing. */
cs_subtree cs_project_tree(cs_arena *arena, const cs_reduction *reduction, cs_subtree tree,
                           cs_deadline deadline) {
    const double discount = 1e-6;
    cs_arena *const scratch = cs_arena_new(arena);
    bool *const held = CS_NEW(scratch, bool, reduction->original->vertex_count);
    held[tree.vertex] = true;
    for (int32_t i = 0; i < tree.edge_count; i++) {
        const cs_edge edge = reduction->original->edges[tree.edges[i]];
        held[edge.u] = held[edge.v] = true;
    }
    cs_problem discounted = reduction->problem;
    cs_arc *const arcs = CS_COPY(scratch, cs_arc, discounted.arcs, 2 * discounted.edge_count);
    for (int32_t a = 0; a < 2 * discounted.edge_count; a++) {
        arcs[a].cost *= is_followed(reduction, held, arcs[a].edge) ? discount : 1;
    }
    discounted.arcs = arcs;
    int32_t start = discounted.root;
    for (int32_t v = 0; v < discounted.vertex_count && start == CS_NONE; v++) {
        start = held[reduction->vertex[v]] ? v : CS_NONE;
    }
    const cs_grown grown = cs_grow(scratch, &discounted, start == CS_NONE ? 0 : start, deadline);
    const cs_subtree projected = cs_trim(arena, &reduction->problem, grown.held);
    cs_arena_free(scratch);
    return projected;
}
