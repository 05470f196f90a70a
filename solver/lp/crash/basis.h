/* A basis of the projected LP that spends no row on monotonicity.
 *
 * Each edge is tied to its parent's x, off at 0, or free. An edge that is not tied, with all that
 * is tied to it, is a cluster and has one x. There are as many free clusters as tight cuts, and
 * only that square matrix is inverted: a few hundred rows, where the whole basis has one for each
 * edge.
 */
#ifndef CS_LP_CRASH_BASIS_H
#define CS_LP_CRASH_BASIS_H

#include "lp/rows.h"
#include "model/tree.h"

/* The value is the sign that the edge's reduced cost must have. */
typedef enum cs_edge_state { CS_EDGE_TIED = -1, CS_EDGE_FREE, CS_EDGE_OFF } cs_edge_state;

/* All that is off counts as one cluster, and the root's is another. Free ones follow. */
enum { CS_ZERO_CLUSTER, CS_ROOT_CLUSTER, CS_FIRST_FREE_CLUSTER };

/* Its terms sum to at least its bound. The basis sees both times `scale`. */
typedef struct cs_cut {
    cs_terms terms;
    int32_t bound;
    double scale;
    int32_t position; /* among the tight cuts */
    double violation; /* while it is not tight, as is the next */
    double weight;    /* the squared length of the dual step that would take it in */
} cs_cut;

static inline double cs_coefficient(const cs_cut *cut, int32_t term) {
    return cut->terms.items[term].coefficient * cut->scale;
}

typedef struct cs_cluster {
    double x;
    double shift;   /* of x, per unit of the constraint that the last pivot let go */
    double overlap; /* of its row of the inverse with the last pivot's multipliers */
    int32_t top;
} cs_cluster;

typedef struct cs_incidence {
    const cs_cut *cut;
    double coefficient;
} cs_incidence;

typedef CS_VECTOR(cs_incidence) cs_incidences;

typedef struct cs_tree_basis {
    cs_arena *arena;
    const cs_tree *tree;

    /* Per vertex. */
    int8_t *state; /* a cs_edge_state */
    int32_t *cluster_of;
    double *reduced_cost; /* of the edge with all that is tied to it from below */
    cs_incidences *cuts_at;

    int32_t cluster_count;
    cs_cluster *clusters;

    /* Per tight cut. */
    int32_t size, capacity;
    cs_cut **tight;
    double *dual;
    double *multipliers; /* with which they add up to the entering row, on the free clusters */
    double *load;        /* on their left sides, from edges that have changed cluster */
    int32_t *loaded;
    int64_t term_count;

    double *inverse; /* per cluster, `capacity` values: its x per unit of each cut's bound */
    cs_arena *room;  /* of all that grows with `capacity` */
} cs_tree_basis;

static inline double *cs_inverse_row(const cs_tree_basis *basis, int32_t cluster) {
    return basis->inverse + (int64_t)cluster * basis->capacity;
}

/* A constraint: a cut, or else that an edge is at least 0 (CS_EDGE_OFF) or at most its parent
 * (CS_EDGE_TIED).
 */
typedef struct cs_constraint {
    cs_cut *cut;
    int32_t vertex;
    cs_edge_state state;
} cs_constraint;

/* Every edge is off, which is dual feasible. */
cs_tree_basis cs_tree_basis_new(cs_arena *arena, const cs_tree *tree, const double *cost);

/* Fills `multipliers` for the row, and returns their squared length. */
double cs_express_row(cs_tree_basis *basis, const cs_cut *row);

/* Turns an edge whose parent is in no free cluster from off to tied, or back. */
void cs_flip_edge(cs_tree_basis *basis, int32_t v);

/* Brings x up to date after flips. */
void cs_settle_flips(cs_tree_basis *basis);

/* A pivot has three parts. The first lets a tight constraint go, and fills each `shift`. */
void cs_release(cs_tree_basis *basis, cs_constraint leaving);

/* The second moves x until the row last expressed is tight, and updates the inverse and each
 * `overlap`. Returns the pivot element. */
double cs_move_to_row(cs_tree_basis *basis, const cs_cut *row);

/* The third records that row's constraint as tight, with this dual value. */
void cs_tighten(cs_tree_basis *basis, cs_constraint entering, double pivot, double dual);

#endif
