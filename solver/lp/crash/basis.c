#include "lp/crash/basis.h"

#include "lp/crash/dense.h"

#include <string.h>

/* A product with fewer than one entry in this many goes entry by entry. */
enum { SPARSE = 6 };

static void *grown(cs_arena *room, const void *items, int64_t count, int64_t capacity,
                   size_t size) {
    void *const copy = cs_allocate(room, capacity, size);
    return count > 0 ? memcpy(copy, items, (size_t)count * size) : copy;
}

static void grow(cs_tree_basis *basis) {
    const cs_tree_basis old = *basis;
    const int32_t capacity = old.capacity + (old.capacity / 2 / CS_LANES + 2) * CS_LANES;
    const int32_t clusters = CS_FIRST_FREE_CLUSTER + capacity;
    cs_arena *const room = cs_arena_new(basis->arena);
    basis->room = room;
    basis->capacity = capacity;
    basis->clusters = grown(room, old.clusters, old.cluster_count, clusters, sizeof(cs_cluster));
    basis->tight = grown(room, old.tight, old.size, capacity, sizeof(cs_cut *));
    basis->dual = grown(room, old.dual, old.size, capacity, sizeof(double));
    basis->multipliers = CS_NEW(room, double, capacity);
    basis->load = CS_NEW(room, double, capacity);
    basis->loaded = CS_NEW(room, int32_t, capacity);
    basis->inverse = CS_NEW(room, double, (int64_t)clusters *capacity);
    for (int32_t c = 0; c < old.cluster_count; c++) {
        memcpy(cs_inverse_row(basis, c), cs_inverse_row(&old, c),
               (size_t)old.size * sizeof(double));
    }
    cs_arena_free(old.room);
}

cs_tree_basis cs_tree_basis_new(cs_arena *arena, const cs_tree *tree, const double *cost) {
    const int32_t n = tree->vertex_count;
    cs_tree_basis basis = {
        .arena = arena,
        .tree = tree,
        .state = CS_NEW(arena, int8_t, n),
        .cluster_of = CS_NEW(arena, int32_t, n),
        .cuts_at = CS_NEW(arena, cs_incidences, n),
        .reduced_cost = grown(arena, cost, n, n + CS_LANES, sizeof *cost),
    };
    memset(basis.state + 1, CS_EDGE_OFF, (size_t)n - 1);
    grow(&basis);
    basis.cluster_count = CS_FIRST_FREE_CLUSTER;
    basis.cluster_of[0] = CS_ROOT_CLUSTER;
    basis.clusters[CS_ROOT_CLUSTER].x = 1;
    return basis;
}

double cs_express_row(cs_tree_basis *basis, const cs_cut *row) {
    cs_cluster *const clusters = basis->clusters;
    for (int32_t c = 0; c < basis->cluster_count; c++) {
        clusters[c].shift = 0;
    }
    for (int32_t t = 0; t < row->terms.count; t++) {
        clusters[basis->cluster_of[row->terms.items[t].column]].shift += cs_coefficient(row, t);
    }
    memset(basis->multipliers, 0, (size_t)basis->capacity * sizeof(double));
    for (int32_t t = 0; t < row->terms.count; t++) {
        const int32_t c = basis->cluster_of[row->terms.items[t].column];
        if (c >= CS_FIRST_FREE_CLUSTER && clusters[c].shift != 0) {
            cs_add_multiple(basis->multipliers, clusters[c].shift, cs_inverse_row(basis, c),
                            basis->size);
            clusters[c].shift = 0;
        }
    }
    return cs_dot(basis->multipliers, basis->multipliers, basis->size);
}

/* Moves `top` and all that is tied to it, and adds `sign` times their coefficients to the load. */
static void move_piece(cs_tree_basis *basis, int32_t top, int32_t cluster, double sign) {
    const int32_t *const size = basis->tree->size;
    for (int32_t v = top; v < top + size[top];) {
        if (v > top && basis->state[v] != CS_EDGE_TIED) {
            v += size[v];
            continue;
        }
        basis->cluster_of[v] = cluster;
        const cs_incidences at = basis->cuts_at[v++];
        for (int32_t i = 0; sign != 0 && i < at.count; i++) {
            basis->load[at.items[i].cut->position] += sign * at.items[i].coefficient;
        }
    }
}

/* Sets each shift so that the tight cuts stay tight under the load, which it clears. */
static void bear_load(cs_tree_basis *basis) {
    double *const load = basis->load;
    int32_t count = 0;
    for (int32_t i = 0; i < basis->size; i++) {
        basis->loaded[count] = i;
        count += load[i] != 0;
    }
    basis->clusters[CS_ZERO_CLUSTER].shift = basis->clusters[CS_ROOT_CLUSTER].shift = 0;
    for (int32_t c = CS_FIRST_FREE_CLUSTER; c < basis->cluster_count; c++) {
        const double *const row = cs_inverse_row(basis, c);
        double sum = 0;
        if (count * SPARSE > basis->size) {
            sum = cs_dot(row, load, basis->size);
        } else {
            for (int32_t i = 0; i < count; i++) {
                sum += row[basis->loaded[i]] * load[basis->loaded[i]];
            }
        }
        basis->clusters[c].shift = -sum;
    }
    memset(load, 0, (size_t)basis->size * sizeof *load);
}

void cs_flip_edge(cs_tree_basis *basis, int32_t v) {
    const bool on = basis->state[v] == CS_EDGE_OFF;
    basis->state[v] = on ? CS_EDGE_TIED : CS_EDGE_OFF;
    if (basis->cluster_of[basis->tree->parent[v]] == CS_ROOT_CLUSTER) {
        move_piece(basis, v, on ? CS_ROOT_CLUSTER : CS_ZERO_CLUSTER, on ? 1 : -1);
    }
}

static void advance(cs_tree_basis *basis, double step) {
    for (int32_t c = CS_FIRST_FREE_CLUSTER; c < basis->cluster_count; c++) {
        basis->clusters[c].x += step * basis->clusters[c].shift;
    }
}

void cs_settle_flips(cs_tree_basis *basis) {
    bear_load(basis);
    advance(basis, 1);
}

static void copy_cluster(cs_tree_basis *basis, int32_t to, int32_t from) {
    basis->clusters[to] = basis->clusters[from];
    memcpy(cs_inverse_row(basis, to), cs_inverse_row(basis, from),
           (size_t)basis->capacity * sizeof(double));
}

static void free_edge(cs_tree_basis *basis, int32_t v) {
    const int32_t cluster = basis->cluster_count++;
    copy_cluster(basis, cluster, basis->cluster_of[v]);
    basis->clusters[cluster].top = v;
    basis->state[v] = CS_EDGE_FREE;
    basis->reduced_cost[v] = 0;
    move_piece(basis, v, cluster, 1);
    bear_load(basis);
    basis->clusters[cluster].shift += 1;
}

/* The last tight cut takes the place of this one. */
static void loosen_cut(cs_tree_basis *basis, const cs_cut *cut) {
    for (int32_t t = 0; t < cut->terms.count; t++) {
        cs_incidences *const at = &basis->cuts_at[cut->terms.items[t].column];
        int32_t i = --at->count;
        while (at->items[i].cut != cut) {
            i--;
        }
        at->items[i] = at->items[at->count];
    }
    basis->term_count -= cut->terms.count;
    const int32_t place = cut->position;
    const int32_t last = --basis->size;
    const double multiplier = basis->multipliers[place];
    for (int32_t c = 0; c < basis->cluster_count; c++) {
        double *const row = cs_inverse_row(basis, c);
        basis->clusters[c].shift = row[place];
        basis->clusters[c].overlap = row[place] * multiplier;
        row[place] = row[last];
        row[last] = 0;
    }
    basis->tight[place] = basis->tight[last];
    basis->tight[place]->position = place;
    basis->dual[place] = basis->dual[last];
    basis->multipliers[place] = basis->multipliers[last];
    basis->multipliers[last] = 0;
}

void cs_release(cs_tree_basis *basis, cs_constraint leaving) {
    if (leaving.cut != NULL) {
        loosen_cut(basis, leaving.cut);
        return;
    }
    free_edge(basis, leaving.vertex);
    for (int32_t c = 0; c < basis->cluster_count; c++) {
        basis->clusters[c].overlap = 0;
    }
}

double cs_move_to_row(cs_tree_basis *basis, const cs_cut *row) {
    double violation = row->bound * row->scale;
    double pivot = 0;
    for (int32_t t = 0; t < row->terms.count; t++) {
        const cs_cluster *const cluster =
            &basis->clusters[basis->cluster_of[row->terms.items[t].column]];
        violation -= cs_coefficient(row, t) * cluster->x;
        pivot += cs_coefficient(row, t) * cluster->shift;
    }
    const double scale = 1 / pivot;
    advance(basis, violation * scale);
    for (int32_t c = CS_FIRST_FREE_CLUSTER; c < basis->cluster_count; c++) {
        cs_cluster *const cluster = &basis->clusters[c];
        cluster->overlap += cs_dot_and_add_multiple(
            cs_inverse_row(basis, c), -cluster->shift * scale, basis->multipliers, basis->size);
    }
    return pivot;
}

static void tighten_cut(cs_tree_basis *basis, cs_cut *cut, double pivot, double dual) {
    cut->position = basis->size++;
    basis->tight[cut->position] = cut;
    basis->dual[cut->position] = dual;
    basis->term_count += cut->terms.count;
    for (int32_t c = CS_FIRST_FREE_CLUSTER; c < basis->cluster_count; c++) {
        cs_inverse_row(basis, c)[cut->position] = basis->clusters[c].shift / pivot;
    }
    for (int32_t t = 0; t < cut->terms.count; t++) {
        const int32_t column = cut->terms.items[t].column;
        CS_PUSH(basis->arena, basis->cuts_at[column], (cs_incidence){cut, cs_coefficient(cut, t)});
    }
    if (basis->size == basis->capacity) {
        grow(basis);
    }
}

/* The last cluster takes the place of the one that ends. */
static void fix_edge(cs_tree_basis *basis, int32_t v, cs_edge_state state, double dual) {
    const int32_t place = basis->cluster_of[v];
    const int32_t last = --basis->cluster_count;
    basis->state[v] = (int8_t)state;
    basis->reduced_cost[v] = basis->state[v] * dual;
    move_piece(basis, v,
               state == CS_EDGE_TIED ? basis->cluster_of[basis->tree->parent[v]] : CS_ZERO_CLUSTER,
               0);
    if (place != last) {
        copy_cluster(basis, place, last);
        move_piece(basis, basis->clusters[place].top, place, 0);
    }
}

void cs_tighten(cs_tree_basis *basis, cs_constraint entering, double pivot, double dual) {
    if (entering.cut != NULL) {
        tighten_cut(basis, entering.cut, pivot, dual);
    } else {
        fix_edge(basis, entering.vertex, entering.state, dual);
    }
}
