#include "lp/projected.h"

#include "glpk/simplex.h"
#include "lp/flows.h"
#include "lp/group_tree.h"
#include "lp/scaling.h"

#include <math.h>

#define VIOLATION 1e-8

/* The most flow below a vertex is the lesser of r x and what its members and children can take.
 * The vertices where r x is less, and the members above them, make the group's tightest cut. */
static bool add_cut(cs_arena *arena, cs_simplex *simplex, cs_group_tree nodes, double requirement,
                    const double *x, double *most, cs_terms *terms) {
    const int32_t root = nodes.count - 1;
    for (int32_t i = 0; i <= root; i++) {
        most[i] = nodes.items[i].members * x[nodes.items[i].vertex];
    }
    for (int32_t i = 0; i < root; i++) {
        most[nodes.items[i].parent] += fmin(most[i], requirement * x[nodes.items[i].vertex]);
    }
    if (most[root] >= requirement * (1 - VIOLATION)) {
        return false;
    }
    terms->count = 0;
    for (int32_t i = root - 1; i >= 0; i--) {
        const cs_group_node node = nodes.items[i];
        const bool hidden = most[node.parent] < 0;
        const bool capped = most[i] > requirement * x[node.vertex];
        if (!hidden && (capped || node.members > 0)) {
            CS_PUSH(arena, *terms, (cs_term){node.vertex - 1, capped ? requirement : node.members});
        }
        most[i] = hidden || capped ? -1 : 0;
    }
    cs_simplex_add_row(simplex, (cs_row){terms->items, terms->count, CS_AT_LEAST,
                                         requirement - nodes.items[root].members});
    return true;
}

bool cs_solve_projected(cs_arena *arena, const cs_tree *core, cs_deadline deadline, double *x,
                        double *lower_bound) {
    const int32_t n = core->vertex_count;
    const cs_lists *const groups = &core->groups;
    const cs_scaled_costs scaled = cs_scale_costs(arena, core);
    cs_simplex *const simplex = cs_simplex_new(arena, n - 1, scaled.cost + 1);
    for (int32_t v = 1; v < n; v++) {
        if (core->parent[v] > 0) {
            const cs_term terms[] = {{core->parent[v] - 1, 1}, {v - 1, -1}};
            cs_simplex_add_row(simplex, (cs_row){terms, 2, CS_AT_LEAST, 0});
        }
    }
    cs_group_tree *const spans = CS_NEW(arena, cs_group_tree, groups->count);
    for (int32_t g = 0; g < groups->count; g++) {
        cs_span_members(arena, core, groups->items + groups->start[g], cs_list_size(groups, g),
                        &spans[g]);
    }
    double *const most = CS_NEW(arena, double, n);
    cs_terms terms = {0};
    for (;;) {
        cs_make_monotone(core, x);
        int32_t added = 0;
        for (int32_t g = 0; g < groups->count; g++) {
            added += add_cut(arena, simplex, spans[g], core->requirement[g], x, most, &terms);
        }
        if (added == 0) {
            *lower_bound = ldexp(cs_simplex_lower_bound(simplex), scaled.exponent);
            return true;
        }
        if (!cs_simplex_solve(simplex, deadline)) {
            return false;
        }
        for (int32_t v = 1; v < n; v++) {
            x[v] = cs_simplex_value(simplex, v - 1);
        }
    }
}
