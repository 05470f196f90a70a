#include "polish/forest.h"

/* What a change to the forest costs, in the meter's units. */
enum { TOGGLE_WORK = 8, LINK_WORK = 2 };

cs_forest cs_forest_new(cs_arena *arena, const cs_problem *problem, cs_meter *meter) {
    const int32_t n = problem->vertex_count;
    cs_forest forest = {
        .arena = arena,
        .problem = problem,
        .meter = meter,
        .vertices = cs_index_set_new(arena, n),
        .edges = cs_index_set_new(arena, problem->edge_count),
        .leaves = cs_index_set_new(arena, n),
        .degree = CS_NEW(arena, int32_t, n),
        .first_end = cs_filled(arena, n, CS_NONE),
        .ends = CS_NEW(arena, cs_edge_end, 2 * (int64_t)problem->edge_count),
        .surplus = CS_NEW(arena, int32_t, problem->groups.count),
        .unmet = cs_index_set_new(arena, problem->groups.count),
    };
    for (int32_t g = 0; g < problem->groups.count; g++) {
        forest.surplus[g] = -problem->requirement[g];
        cs_toggle(&forest.unmet, g);
    }
    return forest;
}

static void toggle_vertex(cs_forest *forest, int32_t v) {
    const cs_lists *const groups_of = &forest->problem->groups_of;
    const int32_t step = cs_holds(forest, v) ? -1 : 1;
    const int32_t turning_point = step > 0 ? 0 : -1;
    cs_toggle(&forest->vertices, v);
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const int32_t g = groups_of->items[i];
        forest->surplus[g] += step;
        if (forest->surplus[g] == turning_point) {
            cs_toggle(&forest->unmet, g);
        }
    }
    forest->meter->work += TOGGLE_WORK + cs_list_size(groups_of, v);
}

static void attach(cs_forest *forest, int32_t end, int32_t v, int32_t neighbour) {
    const int32_t next = forest->first_end[v];
    forest->ends[end] = (cs_edge_end){next, CS_NONE, neighbour};
    if (next != CS_NONE) {
        forest->ends[next].previous = end;
    }
    forest->first_end[v] = end;
    if (++forest->degree[v] <= 2) {
        cs_toggle(&forest->leaves, v);
    }
}

static void detach(cs_forest *forest, int32_t end, int32_t v) {
    const cs_edge_end old = forest->ends[end];
    if (old.next != CS_NONE) {
        forest->ends[old.next].previous = old.previous;
    }
    if (old.previous != CS_NONE) {
        forest->ends[old.previous].next = old.next;
    } else {
        forest->first_end[v] = old.next;
    }
    if (forest->degree[v]-- <= 2) {
        cs_toggle(&forest->leaves, v);
    }
}

/* Knuth's two-sum. A plain sum would forget an edge of 1e-6 once one of 1e9 had come and gone. */
static void add_cost(cs_forest *forest, double cost) {
    const double sum = forest->sum + cost;
    const double added = sum - forest->sum;
    forest->lost += (forest->sum - (sum - added)) + (cost - added);
    forest->sum = sum;
}

static void toggle_edge(cs_forest *forest, int32_t e) {
    const cs_edge edge = forest->problem->edges[e];
    if (cs_has(&forest->edges, e)) {
        detach(forest, 2 * e, edge.u);
        detach(forest, 2 * e + 1, edge.v);
        add_cost(forest, -edge.cost);
    } else {
        attach(forest, 2 * e, edge.u, edge.v);
        attach(forest, 2 * e + 1, edge.v, edge.u);
        add_cost(forest, edge.cost);
    }
    cs_toggle(&forest->edges, e);
    forest->meter->work += TOGGLE_WORK;
}

void cs_toggle_vertex(cs_forest *forest, int32_t v) {
    CS_PUSH(forest->arena, forest->journal, ~v);
    toggle_vertex(forest, v);
}

void cs_toggle_edge(cs_forest *forest, int32_t e) {
    CS_PUSH(forest->arena, forest->journal, e);
    toggle_edge(forest, e);
}

void cs_forest_commit(cs_forest *forest) {
    forest->journal.count = 0;
}

void cs_forest_undo(cs_forest *forest) {
    while (forest->journal.count > 0) {
        const int32_t entry = forest->journal.items[--forest->journal.count];
        if (entry < 0) {
            toggle_vertex(forest, ~entry);
        } else {
            toggle_edge(forest, entry);
        }
    }
}

void cs_forest_clear(cs_forest *forest) {
    while (forest->edges.count > 0) {
        cs_toggle_edge(forest, forest->edges.items[forest->edges.count - 1]);
    }
    while (forest->vertices.count > 0) {
        cs_toggle_vertex(forest, forest->vertices.items[forest->vertices.count - 1]);
    }
    forest->sum = forest->lost = 0;
}

void cs_forest_load(cs_forest *forest, cs_subtree tree) {
    cs_forest_clear(forest);
    toggle_vertex(forest, tree.vertex);
    for (int32_t i = 0; i < tree.edge_count; i++) {
        const cs_edge edge = forest->problem->edges[tree.edges[i]];
        if (!cs_holds(forest, edge.u)) {
            toggle_vertex(forest, edge.u);
        }
        if (!cs_holds(forest, edge.v)) {
            toggle_vertex(forest, edge.v);
        }
        toggle_edge(forest, tree.edges[i]);
    }
    cs_forest_commit(forest);
}

bool cs_is_needed(const cs_forest *forest, int32_t v) {
    const cs_lists *const groups_of = &forest->problem->groups_of;
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        forest->meter->work++;
        if (forest->surplus[groups_of->items[i]] <= 0) {
            return true;
        }
    }
    return v == forest->problem->root;
}

int32_t cs_pluck(cs_forest *forest, int32_t leaf) {
    const int32_t end = forest->first_end[leaf];
    const int32_t neighbour = forest->ends[end].neighbour;
    cs_toggle_edge(forest, end / 2);
    cs_toggle_vertex(forest, leaf);
    return neighbour;
}

int32_t cs_strip(cs_forest *forest, int32_t v) {
    while (forest->degree[v] == 1 && !cs_is_needed(forest, v)) {
        v = cs_pluck(forest, v);
    }
    return v;
}

double cs_chain_cost(const cs_forest *forest, int32_t leaf) {
    double cost = 0;
    for (int32_t end = forest->first_end[leaf];;) {
        cost += forest->problem->edges[end / 2].cost;
        forest->meter->work += LINK_WORK;
        const int32_t v = forest->ends[end].neighbour;
        if (forest->degree[v] != 2 || cs_is_needed(forest, v)) {
            return cost;
        }
        const cs_edge_end back = forest->ends[end ^ 1];
        end = back.next != CS_NONE ? back.next : back.previous;
    }
}
