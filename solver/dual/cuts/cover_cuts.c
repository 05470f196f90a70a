#include "dual/cuts/cover_cuts.h"

#include "base/sort.h"
#include "model/virtual_tree.h"

enum { MOST_SETS = 8 };

/* A group has its turn once in so many rounds. */
enum { GROUP_PERIOD = 5, WORK_PER_NODE = 20 };

/* A node of a group's virtual tree, but for the root; parents come first. Along a path the lowest
 * edge is the least used, so no other edge makes a better cut. */
typedef struct node {
    int32_t column;
    int32_t parent; /* CS_NONE below the root */
    int32_t weight;
} node;

/* What a node does in the cut being tried. */
typedef struct share {
    int32_t weight; /* 0 in the knapsack-cover set */
    int32_t room;   /* what is still missing when the tree has come down to it */
    double flow;    /* from its children */
    bool capped;    /* it stands for its entire subtree */
} share;

struct cs_cover_cuts {
    const cs_kernel *kernel;
    CS_VECTOR(node) nodes;
    int32_t *start; /* per group, into nodes */
    share *shares;
    cs_keyed *by_value;
};

static void add_group(cs_arena *arena, cs_cover_cuts *cuts, int32_t group, cs_virtual_tree *span,
                      int32_t *weight) {
    const cs_kernel *const kernel = cuts->kernel;
    const cs_tree shape = {.parent = kernel->parent, .size = kernel->size};
    const int32_t first = kernel->groups.start[group];
    cs_virtual_tree_of(arena, &shape, kernel->groups.items + first,
                       cs_list_size(&kernel->groups, group), span);
    for (int32_t i = first; i < kernel->groups.start[group + 1]; i++) {
        weight[kernel->groups.items[i]] = kernel->weight[i];
    }
    const int32_t last = span->count - 2;
    for (int32_t i = last; i >= 0; i--) {
        const cs_virtual_node own = span->items[i];
        CS_PUSH(arena, cuts->nodes,
                (node){own.vertex - 1, own.parent > last ? CS_NONE : last - own.parent,
                       own.members > 0 ? weight[own.vertex] : 0});
    }
    cuts->start[group + 1] = cuts->nodes.count;
}

cs_cover_cuts *cs_cover_cuts_new(cs_arena *arena, const cs_kernel *kernel) {
    const int32_t n = kernel->vertex_count;
    cs_cover_cuts *const cuts = CS_NEW(arena, cs_cover_cuts, 1);
    *cuts = (cs_cover_cuts){.kernel = kernel,
                            .start = CS_NEW(arena, int32_t, kernel->groups.count + 1),
                            .shares = CS_NEW(arena, share, n),
                            .by_value = CS_NEW(arena, cs_keyed, n)};
    cs_virtual_tree span = {0};
    int32_t *const weight = CS_NEW(arena, int32_t, n);
    for (int32_t g = 0; g < kernel->groups.count; g++) {
        add_group(arena, cuts, g, &span, weight);
    }
    return cuts;
}

/* One group against one solution. */
typedef struct trial {
    const node *nodes;
    int32_t index, count, requirement;
    const double *x;
    share *shares;
    const cs_keyed *by_value; /* its members in the solution, most used first */
} trial;

/* Finds the best cut whose knapsack-cover set is the first `set_size` members. Returns its
 * violation, as a share of `residual`, the requirement that they leave. */
static double try_cover_set(const trial *group, int32_t set_size, int32_t residual) {
    share *const shares = group->shares;
    for (int32_t i = 0; i < group->count; i++) {
        shares[i] = (share){.weight = group->nodes[i].weight};
    }
    for (int32_t i = 0; i < set_size; i++) {
        shares[group->by_value[i].index].weight = 0;
    }
    for (int32_t i = 0; i < group->count; i++) {
        const int32_t above = group->nodes[i].parent;
        const int32_t room =
            above == CS_NONE ? residual : shares[above].room - shares[above].weight;
        shares[i].room = room > 0 ? room : 0;
    }
    double total = 0;
    for (int32_t i = group->count - 1; i >= 0; i--) {
        const double value = group->x[group->nodes[i].column];
        const double open = shares[i].flow + shares[i].weight * value;
        const double cap = shares[i].room * value;
        shares[i].capped =
            shares[i].weight >= shares[i].room || cap < open - CS_INTEGRALITY_TOLERANCE;
        const int32_t above = group->nodes[i].parent;
        *(above == CS_NONE ? &total : &shares[above].flow) += shares[i].capped ? cap : open;
    }
    return 1 - total / residual;
}

static void add_cut(const trial *group, int32_t residual, cs_rows *rows) {
    share *const shares = group->shares;
    CS_WITNESS(rows, CS_RULE_SUBTREES, CS_WITNESS_GROUP, group->index, CS_WITNESS_NUMBER, residual);
    for (int32_t i = 0; i < group->count; i++) {
        const int32_t above = group->nodes[i].parent;
        if (above != CS_NONE && shares[above].capped) {
            shares[i].capped = true;
        } else if (shares[i].capped || shares[i].weight > 0) {
            cs_add_term(rows, group->nodes[i].column,
                        shares[i].capped ? shares[i].room : shares[i].weight);
            CS_WITNESS(rows, group->nodes[i].column);
        } else if (group->nodes[i].weight > 0) {
            CS_WITNESS(rows, CS_WITNESS_MINUS, group->nodes[i].column);
        }
    }
    cs_end_row(rows, CS_AT_LEAST, residual);
}

/* Tries as the set no members, all that are used in full, and then more and more. */
static void separate_group(const trial *group, int32_t used, double slack, cs_rows *rows) {
    int32_t full = 0;
    int32_t most = 0;
    for (int32_t residual = group->requirement; most < used; most++) {
        residual -= group->nodes[group->by_value[most].index].weight;
        if (residual <= 0) {
            break;
        }
        full += -group->by_value[most].key > 1 - CS_INTEGRALITY_TOLERANCE;
    }
    const int32_t stride = (most - full) / MOST_SETS + 1;
    double best_violation = slack;
    int32_t best = CS_NONE;
    int32_t best_rest = 0;
    for (int32_t set_size = 0, residual = group->requirement; set_size <= most; set_size++) {
        residual -= set_size == 0 ? 0 : group->nodes[group->by_value[set_size - 1].index].weight;
        if (set_size == 0 || set_size == full ||
            (set_size > full && (most - set_size) % stride == 0)) {
            const double violation = try_cover_set(group, set_size, residual);
            if (violation > best_violation) {
                best_violation = violation;
                best = set_size;
                best_rest = residual;
            }
        }
    }
    if (best != CS_NONE) {
        try_cover_set(group, best, best_rest);
        add_cut(group, best_rest, rows);
    }
}

void cs_separate_covers(cs_cover_cuts *cuts, cs_point point, cs_rows *rows) {
    const int32_t period = point.round == 0 ? 1 : GROUP_PERIOD;
    for (int32_t g = point.round % period; g < cuts->kernel->groups.count; g += period) {
        const trial group = {cuts->nodes.items + cuts->start[g],
                             g,
                             cuts->start[g + 1] - cuts->start[g],
                             cuts->kernel->requirement[g],
                             point.x,
                             cuts->shares,
                             cuts->by_value};
        int32_t used = 0;
        for (int32_t i = 0; group.requirement > 1 && i < group.count; i++) {
            const double value = point.x[group.nodes[i].column];
            if (group.nodes[i].weight > 0 && value > CS_INTEGRALITY_TOLERANCE) {
                cuts->by_value[used++] = (cs_keyed){-value, i};
            }
        }
        cs_sort_keyed(cuts->by_value, used);
        rows->work += WORK_PER_NODE * (int64_t)group.count;
        separate_group(&group, used, point.slack, rows);
    }
}
