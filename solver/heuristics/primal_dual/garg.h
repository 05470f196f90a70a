/* The parts of Garg's algorithm; r_mst.c puts them together. Why its factor is 2, at a
 * multiplier p:
 *
 * The bound. Let S be the least cluster that holds a feasible tree T. Each moat inside S either
 * crosses T, or was paid for by members outside T. So T costs at least p r less what S had left
 * when it formed; for the root's cluster that remainder may be negative. For trees in no cluster
 * the same holds with what is left at the end. Call that bound B. Let the living members of a
 * cluster pay for its moat in proportion to what they have left, and the root for its own. Then B
 * is what is paid by the root and any r members that include all with something left.
 *
 * The tree. Take a start of the pruned tree's order, ending at w. At any time its clusters form a
 * tree in which only w's can be a dead leaf. Counting degrees, it costs at most twice the moats
 * that it touches and w is not in, and its own members paid for those. With r members that is at
 * most 2B, provided that it holds every member with something left.
 *
 * The threshold. Just below and above the critical multiplier the moats are the same, and only the
 * order of simultaneous events differs. If no member survives on both sides, nothing is left and
 * any start will do. Otherwise, two bisections find two orders that differ by one swap, with pruned
 * trees F of fewer than r members and E of at least r. The tree is F, which holds every member with
 * something left, together with the shortest start of E that makes r. The count above still holds
 * if both have the same forest. If not, the swap exchanged two edges between the same two clusters,
 * and the added part can close a cycle of clusters. That adds 2 to the degrees, but only while w's
 * cluster meets F, whose members pay for it.
 *
 * So the best tree is within twice the bound for all trees but those inside clusters with a weaker
 * bound, and these are smaller problems of the same kind. */
#ifndef CS_HEURISTICS_PRIMAL_DUAL_GARG_H
#define CS_HEURISTICS_PRIMAL_DUAL_GARG_H

#include "base/deadline.h"
#include "model/problem.h"

/* subproblem.c: a subproblem is a connected part of a problem with one group, in which the optimum
 * may lie. It is a problem itself, and its input vertices are those of the whole. Its edges, and so
 * each vertex's arcs, ascend by cost. Each has an arena of its own. */

static inline bool cs_is_member(const cs_problem *sub, int32_t v) {
    return cs_list_size(&sub->groups_of, v) > 0;
}

/* With each cost times `scale`. */
cs_problem *cs_whole_subproblem(cs_arena *arena, const cs_problem *problem, double scale);

/* The subproblems that the vertices with part[v] = 0, 1, ... count - 1 induce; CS_NONE is in none.
 */
void cs_split_subproblem(cs_arena *arena, const cs_problem *sub, const int32_t *part, int32_t count,
                         cs_problem **subproblems);

/* moats.c: moat growing for one Lagrange multiplier. Each member brings that much to its cluster,
 * and a cluster spends it on growing its moat; the root's never runs out. An edge that the moats
 * fill merges two clusters. Growth ends when one living cluster is left. */

/* A history lists events: an edge e that merged two clusters, or CS_DEATH(v) when the cluster of
 * member v first had nothing left. The macro is its own inverse. */
#define CS_DEATH(v) (-1 - (v))

/* Cluster v is vertex v alone, and each merge adds the next. */
typedef struct cs_cluster {
    int32_t parent; /* or CS_NONE */
    double bound;   /* on the feasible trees in it that are in neither of its halves */
} cs_cluster;

typedef struct cs_moats {
    cs_indices history;
    cs_indices survivors; /* the members that never died, but for the root */
    CS_VECTOR(cs_cluster) clusters;
    double outer_bound; /* on the feasible trees in no cluster; a cluster of all has it too */
} cs_moats;

/* Without a root, the group must need two members or more. False if the deadline came first. */
bool cs_grow_moats(cs_arena *arena, const cs_problem *sub, double multiplier, cs_deadline deadline,
                   cs_moats *moats);

/* pruning.c: the tree that a history of moats leaves once the dead branches are pruned: the least
 * one that holds the survivors and, with any vertex of a cluster, the members that lived in that
 * cluster. */

/* Each start of the order is connected. It has finished every cluster that it entered, and gone on
 * through every dead one, but for the clusters around its last vertex. */
typedef struct cs_pruned {
    cs_indices order;
    int32_t members;
} cs_pruned;

/* The order starts at the leader, which is the root or a survivor. An edge of the history that
 * closes a cycle is ignored. */
cs_pruned cs_prune_forest(cs_arena *arena, const cs_problem *sub, cs_indices history,
                          int32_t leader);

/* ties.c: at the multiplier where the pruned tree first has enough members, many events may tie,
 * and the pruned tree may jump by many branches. Breaking the ties one at a time leaves a jump by
 * one. */

typedef struct cs_jump {
    cs_pruned few, enough;
} cs_jump;

/* The root, or a member that survives at both multipliers; CS_NONE if there is none. */
int32_t cs_common_leader(cs_arena *arena, const cs_problem *sub, const cs_moats *few,
                         const cs_moats *enough);

/* The pruned tree of `few` lacks members, that of `enough` does not, and the leader survives in
 * both. Returns two such trees whose histories mix these, and differ by a swap of neighbouring
 * events.
 */
cs_jump cs_break_ties(cs_arena *arena, const cs_problem *sub, cs_indices few, cs_indices enough,
                      int32_t leader);

/* multiplier_search.c: the search in one subproblem for the multiplier at which the pruned tree
 * first has r members. */

/* What the subproblems share. */
typedef struct cs_multiplier_search {
    cs_arena *arena;
    double precision;
    cs_deadline deadline;
    cs_indices best; /* the vertices of the cheapest tree so far, in the whole problem */
    double cost;     /* infinite until there is one */
} cs_multiplier_search;

/* Whether the best tree is within twice this bound, up to rounding errors. */
static inline bool cs_is_within_twice(const cs_multiplier_search *search, double bound) {
    return search->cost <= 2 * bound * (1 + 1e-7);
}

/* Improves the best tree, and raises `bound`, which is on all trees in the subproblem. Returns
 * moats whose outer bound the best tree is within twice of, or NULL at the deadline or a cost of 0.
 */
const cs_moats *cs_search_multiplier(cs_arena *arena, cs_multiplier_search *search,
                                     const cs_problem *sub, double *bound);

#endif
