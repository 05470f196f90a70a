#include "lp/projected.h"

#include "lp/flows.h"
#include "lp/glpk/simplex.h"
#include "lp/scaling.h"

#include <math.h>

/* Of a requirement. Above GLPK's tolerance, so that no cut comes back, and below classes.c's. */
#define SHORTFALL 1e-8

struct cs_projected {
    cs_arena *arena;
    cs_scaled_costs scaled;
    cs_separator *separator;
    cs_tree_basis basis; /* in an arena of its own, with the crash */
    cs_crash *crash;
};

static void add_row(cs_simplex *simplex, const cs_cut *cut, bool tight) {
    const cs_row row = {0, cut->terms.count, cut->bound, CS_AT_LEAST};
    const int32_t added = cs_simplex_add_row(simplex, cut->terms.items, row, cut->scale);
    if (tight) {
        cs_simplex_start_tight(simplex, added);
    }
}

/* Column v is the edge above v; the root's stays unused. The rows are (3) and the tight cuts. */
static void load_basis(cs_simplex *simplex, const cs_tree_basis *basis) {
    const cs_tree *const core = basis->tree;
    for (int32_t v = 1; v < core->vertex_count; v++) {
        const int32_t parent = core->parent[v];
        const bool tied = basis->state[v] == CS_EDGE_TIED;
        if (parent > 0) {
            cs_term ends[] = {{parent, 1}, {v, -1}};
            add_row(simplex, &(cs_cut){.terms = {.items = ends, .count = 2}, .scale = 1}, tied);
        }
        if (basis->state[v] != CS_EDGE_OFF) {
            cs_simplex_start_column(simplex, v,
                                    tied && parent == 0 ? CS_START_AT_ONE : CS_START_BASIC);
        }
    }
    for (int32_t i = 0; i < basis->size; i++) {
        add_row(simplex, basis->tight[i], true);
    }
}

/* Reads x and adds a cut for each group that it does not serve; false if there was none. */
static bool cut_off(cs_simplex *simplex, const cs_tree *core, cs_separator *separator, double *x) {
    for (int32_t v = 1; v < core->vertex_count; v++) {
        x[v] = cs_simplex_value(simplex, v);
    }
    cs_make_monotone(core, x);
    bool added = false;
    for (int32_t g = 0; g < core->groups.count; g++) {
        cs_row cut;
        const cs_term *const terms = cs_find_cut(separator, g, x, SHORTFALL, &cut);
        if (terms != NULL) {
            cs_simplex_add_row(simplex, terms, cut, 1);
            added = true;
        }
    }
    return added;
}

cs_projected *cs_projected_new(cs_arena *arena, const cs_tree *core) {
    cs_projected *const lp = CS_NEW(arena, cs_projected, 1);
    lp->arena = arena;
    lp->scaled = cs_scale_costs(arena, core);
    lp->separator = cs_separator_new(arena, core);
    lp->basis = cs_tree_basis_new(cs_arena_new(arena), core, lp->scaled.cost);
    lp->crash = cs_crash_new(lp->basis.arena, &lp->basis, lp->separator);
    return lp;
}

cs_crash_status cs_pivot_until(cs_projected *lp, double work, cs_deadline deadline) {
    return cs_continue_crash(lp->crash, work, deadline);
}

bool cs_finish_projected(cs_projected *lp, cs_deadline deadline, double *x, double *lower_bound) {
    const cs_tree *const core = lp->basis.tree;
    bool feasible = cs_pivot_until(lp, HUGE_VAL, deadline) == CS_CRASH_FEASIBLE;
    if (cs_expired(deadline)) {
        return false;
    }
    cs_simplex *const simplex = cs_simplex_new(lp->arena, core->vertex_count, lp->scaled.cost);
    load_basis(simplex, &lp->basis);
    cs_arena_free(lp->basis.arena);

    for (bool optimal = false; !optimal;) {
        if (!(feasible ? cs_simplex_refine : cs_simplex_solve)(simplex, deadline)) {
            return false;
        }
        const bool served = !cut_off(simplex, core, lp->separator, x);
        optimal = feasible && served;
        feasible = served;
    }
    *lower_bound = ldexp(cs_simplex_lower_bound(simplex), lp->scaled.exponent);
    return true;
}
