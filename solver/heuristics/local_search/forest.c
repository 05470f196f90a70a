#include "heuristics/local_search/forest.h"

#include <math.h>

/* What a change to the forest costs, in units of work. */
enum { TOGGLE_WORK = 6, LINK_WORK = 2 };

cs_forest cs_forest_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort) {
    const int32_t n = problem->vertex_count;
    const cs_lists *const groups = &problem->groups;
    cs_forest forest = {
        .arena = arena,
        .problem = problem,
        .effort = effort,
        .vertices = cs_index_set_new(arena, n),
        .nodes = CS_NEW(arena, cs_forest_node, n),
        .fixed = CS_NEW(arena, bool, n),
        .ends = CS_NEW(arena, cs_edge_end, 2 * (int64_t)problem->edge_count),
        .demands = CS_NEW(arena, cs_demand, groups->count),
        .unmet = cs_index_set_new(arena, groups->count),
        .short_groups = groups->count,
    };
    for (int32_t v = 0; v < n; v++) {
        forest.nodes[v] = (cs_forest_node){CS_NONE, CS_NONE, 0, CS_NONE};
        forest.fixed[v] = v == problem->root;
    }
    for (int32_t g = 0; g < groups->count; g++) {
        forest.demands[g].surplus = -problem->requirement[g];
        cs_toggle(&forest.unmet, g);
        if (problem->requirement[g] == cs_list_size(groups, g)) {
            for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
                forest.fixed[groups->items[i]] = true;
            }
        }
    }
    return forest;
}

static double prize_at(const cs_demand *demand, int32_t surplus) {
    const double value = demand->level - demand->slope * surplus;
    return value > 0 ? value : 0;
}

static void toggle_vertex(cs_forest *forest, int32_t v) {
    const cs_lists *const groups_of = &forest->problem->groups_of;
    const bool held = cs_holds(forest, v);
    const int32_t step = held ? -1 : 1;
    cs_toggle(&forest->vertices, v);
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        cs_demand *const demand = &forest->demands[groups_of->items[i]];
        const int32_t with_v = demand->surplus + !held;
        demand->surplus += step;
        if (demand->relaxed) {
            forest->prize += step * prize_at(demand, with_v);
        } else if (with_v == 0) {
            cs_toggle(&forest->unmet, groups_of->items[i]);
        }
        forest->short_groups -= with_v == 0 ? step : 0;
    }
    forest->effort->work += TOGGLE_WORK + cs_list_size(groups_of, v);
}

void cs_set_relaxed(cs_forest *forest, int32_t group, bool relaxed) {
    cs_demand *const demand = &forest->demands[group];
    if (demand->relaxed != relaxed && demand->surplus < 0) {
        cs_toggle(&forest->unmet, group);
    }
    forest->relaxed_groups += relaxed - demand->relaxed;
    demand->relaxed = relaxed;
}

static void attach(cs_forest *forest, int32_t end, int32_t v, int32_t neighbour) {
    cs_forest_node *const node = &forest->nodes[v];
    forest->ends[end] = (cs_edge_end){node->first_end, CS_NONE, neighbour};
    if (node->first_end != CS_NONE) {
        forest->ends[node->first_end].previous = end;
    }
    node->first_end = end;
    node->degree++;
}

static void detach(cs_forest *forest, int32_t end, int32_t v) {
    const cs_edge_end old = forest->ends[end];
    if (old.next != CS_NONE) {
        forest->ends[old.next].previous = old.previous;
    }
    if (old.previous != CS_NONE) {
        forest->ends[old.previous].next = old.next;
    } else {
        forest->nodes[v].first_end = old.next;
    }
    forest->nodes[v].degree--;
}

/* Knuth's two-sum. A plain sum would forget an edge of 1e-6 once one of 1e9 had come and gone. */
static void add_cost(cs_forest *forest, double cost) {
    const double sum = forest->sum + cost;
    const double added = sum - forest->sum;
    forest->lost += (forest->sum - (sum - added)) + (cost - added);
    forest->sum = sum;
}

/* Makes `parent` the parent of v, by reversing the path from v to its top. */
static void attach_below(cs_forest *forest, int32_t v, int32_t parent, int32_t edge) {
    int32_t length = 0;
    for (; v != CS_NONE; length++) {
        const cs_forest_node old = forest->nodes[v];
        forest->nodes[v].parent = parent;
        forest->nodes[v].edge = edge;
        parent = v;
        edge = old.edge;
        v = old.parent;
    }
    forest->effort->work += length;
}

void cs_evert(cs_forest *forest, int32_t v) {
    attach_below(forest, v, CS_NONE, CS_NONE);
}

static int32_t nearer_its_top(const cs_forest *forest, int32_t u, int32_t v) {
    for (int32_t above_u = u, above_v = v;;) {
        if ((above_u = forest->nodes[above_u].parent) == CS_NONE) {
            return u;
        }
        if ((above_v = forest->nodes[above_v].parent) == CS_NONE) {
            return v;
        }
    }
}

static void toggle_edge(cs_forest *forest, int32_t e) {
    const cs_edge edge = forest->problem->edges[e];
    cs_forest_node *const u = &forest->nodes[edge.u];
    cs_forest_node *const v = &forest->nodes[edge.v];
    if (u->edge == e || v->edge == e) {
        cs_forest_node *const lower = u->edge == e ? u : v;
        lower->parent = lower->edge = CS_NONE;
        detach(forest, 2 * e, edge.u);
        detach(forest, 2 * e + 1, edge.v);
        add_cost(forest, -edge.cost);
        forest->edge_count--;
    } else {
        const int32_t lower = v->degree == 0 ? edge.v : nearer_its_top(forest, edge.u, edge.v);
        attach_below(forest, lower, edge.u + edge.v - lower, e);
        attach(forest, 2 * e, edge.u, edge.v);
        attach(forest, 2 * e + 1, edge.v, edge.u);
        add_cost(forest, edge.cost);
        forest->edge_count++;
    }
    forest->effort->work += TOGGLE_WORK;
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
    forest->prize = 0;
}

void cs_forest_undo(cs_forest *forest, int32_t length) {
    while (forest->journal.count > length) {
        const int32_t entry = forest->journal.items[--forest->journal.count];
        if (entry < 0) {
            toggle_vertex(forest, ~entry);
        } else {
            toggle_edge(forest, entry);
        }
    }
}

void cs_forest_clear(cs_forest *forest) {
    while (forest->vertices.count > 0) {
        const int32_t v = forest->vertices.items[forest->vertices.count - 1];
        while (cs_degree(forest, v) > 0) {
            cs_toggle_edge(forest, forest->nodes[v].first_end / 2);
        }
        cs_toggle_vertex(forest, v);
    }
    forest->sum = forest->lost = 0;
}

/* Breadth first, so that no piece has to be turned around. */
void cs_forest_load(cs_forest *forest, cs_subtree tree) {
    const cs_problem *const problem = forest->problem;
    cs_arena *const scratch = cs_arena_new(forest->arena);
    bool *const chosen = CS_NEW(scratch, bool, problem->edge_count);
    for (int32_t i = 0; i < tree.edge_count; i++) {
        chosen[tree.edges[i]] = true;
    }
    cs_forest_clear(forest);
    toggle_vertex(forest, tree.vertex);
    for (int32_t i = 0; i < forest->vertices.count; i++) {
        const int32_t v = forest->vertices.items[i];
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            if (chosen[arc.edge] && !cs_holds(forest, arc.head)) {
                toggle_vertex(forest, arc.head);
                toggle_edge(forest, arc.edge);
            }
        }
        forest->effort->work += problem->arc_start[v + 1] - problem->arc_start[v];
    }
    cs_arena_free(scratch);
    cs_forest_commit(forest);
}

bool cs_is_needed(const cs_forest *forest, int32_t v) {
    const cs_lists *const groups_of = &forest->problem->groups_of;
    if (forest->fixed[v]) {
        return true;
    }
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const cs_demand *const demand = &forest->demands[groups_of->items[i]];
        forest->effort->work++;
        if (demand->relaxed || demand->surplus <= 0) {
            return true;
        }
    }
    return false;
}

double cs_prize_of(const cs_forest *forest, int32_t v) {
    const cs_lists *const groups_of = &forest->problem->groups_of;
    const bool held = cs_holds(forest, v);
    if (held && forest->fixed[v]) {
        return HUGE_VAL;
    }
    double worth = 0;
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const cs_demand *const demand = &forest->demands[groups_of->items[i]];
        forest->effort->work++;
        if (demand->relaxed) {
            worth += prize_at(demand, demand->surplus + !held);
        } else if (held && demand->surplus <= 0) {
            return HUGE_VAL;
        }
    }
    return worth;
}

int32_t cs_remove_leaf(cs_forest *forest, int32_t leaf) {
    const int32_t end = forest->nodes[leaf].first_end;
    const int32_t neighbour = forest->ends[end].neighbour;
    cs_toggle_edge(forest, end / 2);
    cs_toggle_vertex(forest, leaf);
    return neighbour;
}

int32_t cs_remove_spare_chain(cs_forest *forest, int32_t v) {
    while (cs_degree(forest, v) == 1 && !cs_is_needed(forest, v)) {
        v = cs_remove_leaf(forest, v);
    }
    return v;
}

double cs_chain_cost(const cs_forest *forest, int32_t leaf) {
    double cost = 0;
    for (int32_t end = forest->nodes[leaf].first_end;;) {
        cost += forest->problem->edges[end / 2].cost;
        forest->effort->work += LINK_WORK;
        const int32_t v = forest->ends[end].neighbour;
        if (cs_degree(forest, v) != 2 || cs_is_needed(forest, v)) {
            return cost;
        }
        const cs_edge_end back = forest->ends[end ^ 1];
        end = back.next != CS_NONE ? back.next : back.previous;
    }
}
