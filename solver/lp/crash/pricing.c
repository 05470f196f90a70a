/* Dual steepest edge, with lengths measured in the cuts' dual values alone: the other dual values
 * follow from these. */
#include "lp/crash/pivot.h"

#include "lp/crash/dense.h"

#include <math.h>

/* Of x, or of a cut's bound. */
#define TOLERANCE 1e-10

/* Keeps a score finite. */
#define LEAST_WEIGHT 1e-12

typedef CS_VECTOR(cs_cut *) cut_list;

struct cs_pool {
    cs_arena *arena;
    cs_tree_basis *basis;
    cs_separator *separator;
    cut_list cuts;
    cut_list spare;   /* kept for their room */
    double *x, *mean; /* per vertex: at this refill, and over all with halving weights */
};

cs_pool *cs_pool_new(cs_arena *arena, cs_tree_basis *basis, cs_separator *separator) {
    const int32_t n = basis->tree->vertex_count;
    cs_pool *const pool = CS_NEW(arena, cs_pool, 1);
    *pool = (cs_pool){arena, basis, separator, .x = CS_NEW(arena, double, n),
                      .mean = CS_NEW(arena, double, n)};
    pool->mean[0] = 1;
    return pool;
}

/* With length 1, so that the weights of all cuts are on one scale. */
static void add_cut(cs_pool *pool, const cs_term *terms, cs_row row, double violation) {
    cs_cut *const cut = pool->spare.count > 0 ? pool->spare.items[--pool->spare.count]
                                              : CS_NEW(pool->arena, cs_cut, 1);
    cut->terms.items =
        cs_reserve(pool->arena, cut->terms.items, &cut->terms.capacity, row.count, sizeof(cs_term));
    cut->terms.count = row.count;
    double square = 0;
    for (int32_t t = 0; t < row.count; t++) {
        cut->terms.items[t] = terms[t];
        square += (double)terms[t].coefficient * terms[t].coefficient;
    }
    cut->bound = row.bound;
    cut->scale = 1 / sqrt(square);
    cut->violation = violation * cut->scale;
    cut->weight = 1 + cs_express_row(pool->basis, cut);
    CS_PUSH(pool->arena, pool->cuts, cut);
}

/* Adds the group's tightest cut at `point`, if x violates it. */
static bool try_cut_at(cs_pool *pool, int32_t group, const double *point) {
    cs_row row;
    const cs_term *const terms = cs_find_cut(pool->separator, group, point, TOLERANCE, &row);
    if (terms == NULL) {
        return false;
    }
    double violation = row.bound;
    for (int32_t t = 0; t < row.count; t++) {
        violation -= terms[t].coefficient * pool->x[terms[t].column];
    }
    if (violation <= TOLERANCE * row.bound) {
        return false;
    }
    add_cut(pool, terms, row, violation);
    return true;
}

void cs_refill_pool(cs_pool *pool) {
    const cs_tree_basis *const basis = pool->basis;
    for (int32_t i = 0; i < pool->cuts.count; i++) {
        CS_PUSH(pool->arena, pool->spare, pool->cuts.items[i]);
    }
    pool->cuts.count = 0;
    for (int32_t v = 0; v < basis->tree->vertex_count; v++) {
        pool->x[v] = basis->clusters[basis->cluster_of[v]].x;
        pool->mean[v] = (pool->mean[v] + pool->x[v]) / 2;
    }
    /* x swings from round to round, and cuts at the mean are more often the ones that stay. */
    for (int32_t g = 0; g < basis->tree->groups.count; g++) {
        if (!try_cut_at(pool, g, pool->mean)) {
            try_cut_at(pool, g, pool->x);
        }
    }
}

static cs_entering steepest_bound(const cs_tree_basis *basis, double *best_score) {
    cs_entering best = {0};
    for (int32_t c = CS_FIRST_FREE_CLUSTER; c < basis->cluster_count; c++) {
        const cs_cluster *const cluster = &basis->clusters[c];
        const bool negative = cluster->x < -TOLERANCE;
        const int32_t limit =
            negative ? CS_ZERO_CLUSTER : basis->cluster_of[basis->tree->parent[cluster->top]];
        const double violation = negative ? -cluster->x : cluster->x - basis->clusters[limit].x;
        if (violation > TOLERANCE) {
            const double weight =
                LEAST_WEIGHT + cs_squared_distance(cs_inverse_row(basis, c),
                                                   cs_inverse_row(basis, limit), basis->size);
            if (violation * violation > *best_score * weight) {
                *best_score = violation * violation / weight;
                best = (cs_entering){{NULL, cluster->top, negative ? CS_EDGE_OFF : CS_EDGE_TIED},
                                     violation};
            }
        }
    }
    return best;
}

cs_entering cs_choose_entering(cs_pool *pool) {
    double best_score = 0;
    const cs_entering bound = steepest_bound(pool->basis, &best_score);
    int32_t best = CS_NONE;
    for (int32_t i = 0; i < pool->cuts.count; i++) {
        const cs_cut *const cut = pool->cuts.items[i];
        if (cut->violation * fabs(cut->violation) > best_score * cut->weight &&
            cut->violation > TOLERANCE * (cut->bound * cut->scale)) {
            best_score = cut->violation * cut->violation / cut->weight;
            best = i;
        }
    }
    if (best == CS_NONE) {
        return bound;
    }
    cs_cut *const cut = pool->cuts.items[best];
    pool->cuts.items[best] = pool->cuts.items[--pool->cuts.count];
    return (cs_entering){{.cut = cut}, cut->violation};
}

/* Forrest and Goldfarb's recurrence for the weights. */
void cs_update_pool(cs_pool *pool, cs_cut *released, double pivot, double weight) {
    const cs_tree_basis *const basis = pool->basis;
    if (released != NULL) {
        released->weight = 2; /* its own dual value, and its multiplier of 1 while it was tight */
        CS_PUSH(pool->arena, pool->cuts, released);
    }
    for (int32_t i = 0; i < pool->cuts.count; i++) {
        cs_cut *const cut = pool->cuts.items[i];
        cs_cluster sum = {0};
        for (int32_t t = 0; t < cut->terms.count; t++) {
            const int32_t column = cut->terms.items[t].column;
            const double coefficient = cs_coefficient(cut, t);
            const cs_cluster *const cluster = &basis->clusters[basis->cluster_of[column]];
            sum.x += coefficient * cluster->x;
            sum.shift += coefficient * cluster->shift;
            sum.overlap += coefficient * cluster->overlap;
        }
        const double ratio = sum.shift / pivot;
        const double updated = cut->weight + ratio * (ratio * weight - 2 * sum.overlap);
        cut->weight = updated > 1 ? updated : 1;
        cut->violation = cut->bound * cut->scale - sum.x;
    }
}
