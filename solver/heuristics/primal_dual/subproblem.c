#include "heuristics/primal_dual/garg.h"

#include "base/sort.h"

typedef struct piece {
    cs_arena *arena;
    cs_indices vertices, members;
    CS_VECTOR(cs_edge) edges;
    int32_t root;
} piece;

static cs_edge *sorted_edges(cs_arena *arena, const cs_problem *problem, double scale) {
    cs_keyed *const order = CS_NEW(cs_arena_new(arena), cs_keyed, problem->edge_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        order[e] = (cs_keyed){problem->edges[e].cost, e};
    }
    cs_sort_keyed(order, problem->edge_count);
    cs_edge *const edges = CS_NEW(arena, cs_edge, problem->edge_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        edges[e] = problem->edges[order[e].index];
        edges[e].cost *= scale;
    }
    cs_arena_free(cs_arena_of(order));
    return edges;
}

cs_problem *cs_whole_subproblem(cs_arena *arena, const cs_problem *problem, double scale) {
    cs_arena *const own = cs_arena_new(arena);
    int32_t *const vertices = CS_NEW(own, int32_t, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        vertices[v] = v;
    }
    cs_problem *const whole = CS_COPY(own, cs_problem, problem, 1);
    whole->input_vertex = vertices;
    whole->edges = sorted_edges(own, problem, scale);
    cs_problem_index(own, whole);
    return whole;
}

static cs_problem *subproblem_of(const piece *own, const int32_t *requirement) {
    const int32_t start[] = {0, own->members.count};
    cs_problem *const sub = CS_NEW(own->arena, cs_problem, 1);
    *sub = (cs_problem){.vertex_count = own->vertices.count,
                        .edge_count = own->edges.count,
                        .edges = own->edges.items,
                        .root = own->root,
                        .groups = {1, CS_COPY(own->arena, int32_t, start, 2), own->members.items},
                        .requirement = requirement,
                        .input_vertex = own->vertices.items};
    cs_problem_index(own->arena, sub);
    return sub;
}

void cs_split_subproblem(cs_arena *arena, const cs_problem *sub, const int32_t *part, int32_t count,
                         cs_problem **subproblems) {
    cs_arena *const scratch = cs_arena_new(arena);
    piece *const pieces = CS_NEW(scratch, piece, count);
    for (int32_t i = 0; i < count; i++) {
        pieces[i] = (piece){.arena = cs_arena_new(arena), .root = CS_NONE};
    }
    int32_t *const place = CS_NEW(scratch, int32_t, sub->vertex_count);
    for (int32_t v = 0; v < sub->vertex_count; v++) {
        if (part[v] != CS_NONE) {
            piece *const own = &pieces[part[v]];
            place[v] = own->vertices.count;
            own->root = v == sub->root ? place[v] : own->root;
            CS_PUSH(own->arena, own->vertices, sub->input_vertex[v]);
            if (cs_is_member(sub, v)) {
                CS_PUSH(own->arena, own->members, place[v]);
            }
        }
    }
    for (int32_t e = 0; e < sub->edge_count; e++) {
        const cs_edge edge = sub->edges[e];
        if (part[edge.u] != CS_NONE && part[edge.u] == part[edge.v]) {
            piece *const own = &pieces[part[edge.u]];
            CS_PUSH(own->arena, own->edges, (cs_edge){place[edge.u], place[edge.v], edge.cost});
        }
    }
    for (int32_t i = 0; i < count; i++) {
        subproblems[i] = subproblem_of(&pieces[i], sub->requirement);
    }
    cs_arena_free(scratch);
}
