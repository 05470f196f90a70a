#include "dual/cuts/cover_cuts.h"

#include "base/sort.h"
#include "model/virtual_tree.h"

enum { MOST_GRANTS = 8 };

/* A group has its turn once in so many rounds. */
enum { GROUP_PERIOD = 5, WORK_PER_JOINT = 20 };

/* A node of a group's virtual tree, but for the root; parents come first. Along a path the lowest
 * edge is the least used, so no other edge makes a better cut. */
typedef struct joint {
    int32_t column;
    int32_t parent; /* CS_NONE below the root */
    int32_t weight;
} joint;

/* What a joint does in the cut being tried. */
typedef struct share {
    int32_t weight; /* 0 once granted */
    int32_t room;   /* what is still missing when the tree has come down to it */
    double flow;    /* from its children */
    bool capped;    /* it stands for its whole subtree */
} share;

struct cs_cover_cuts {
    const cs_kernel *kernel;
    CS_VECTOR(joint) joints;
    int32_t *start; /* per group, into joints */
    share *shares;
    cs_keyed *by_value;
};

static void add_group(cs_arena *arena, cs_cover_cuts *cuts, int32_t group, cs_virtual_tree *nodes,
                      int32_t *weight) {
    const cs_kernel *const kernel = cuts->kernel;
    const cs_tree shape = {.parent = kernel->parent, .size = kernel->size};
    const int32_t first = kernel->groups.start[group];
    cs_virtual_tree_of(arena, &shape, kernel->groups.items + first,
                       cs_list_size(&kernel->groups, group), nodes);
    for (int32_t i = first; i < kernel->groups.start[group + 1]; i++) {
        weight[kernel->groups.items[i]] = kernel->weight[i];
    }
    const int32_t last = nodes->count - 2;
    for (int32_t i = last; i >= 0; i--) {
        const cs_virtual_node node = nodes->items[i];
        CS_PUSH(arena, cuts->joints,
                (joint){node.vertex - 1, node.parent > last ? CS_NONE : last - node.parent,
                        node.members > 0 ? weight[node.vertex] : 0});
    }
    cuts->start[group + 1] = cuts->joints.count;
}

cs_cover_cuts *cs_cover_cuts_new(cs_arena *arena, const cs_kernel *kernel) {
    const int32_t n = kernel->vertex_count;
    cs_cover_cuts *const cuts = CS_NEW(arena, cs_cover_cuts, 1);
    *cuts = (cs_cover_cuts){.kernel = kernel,
                            .start = CS_NEW(arena, int32_t, kernel->groups.count + 1),
                            .shares = CS_NEW(arena, share, n),
                            .by_value = CS_NEW(arena, cs_keyed, n)};
    cs_virtual_tree nodes = {0};
    int32_t *const weight = CS_NEW(arena, int32_t, n);
    for (int32_t g = 0; g < kernel->groups.count; g++) {
        add_group(arena, cuts, g, &nodes, weight);
    }
    return cuts;
}

/* One group against one solution. */
typedef struct trial {
    const joint *joints;
    int32_t count, requirement;
    const double *x;
    share *shares;
    const cs_keyed *by_value; /* its members in the solution, most used first */
} trial;

/* Finds the best cut that grants the first `granted` members. Returns its violation, as a share of
 * `rest`, the requirement that they leave. */
static double try_granting(const trial *group, int32_t granted, int32_t rest) {
    share *const shares = group->shares;
    for (int32_t i = 0; i < group->count; i++) {
        shares[i] = (share){.weight = group->joints[i].weight};
    }
    for (int32_t i = 0; i < granted; i++) {
        shares[group->by_value[i].index].weight = 0;
    }
    for (int32_t i = 0; i < group->count; i++) {
        const int32_t above = group->joints[i].parent;
        const int32_t room = above == CS_NONE ? rest : shares[above].room - shares[above].weight;
        shares[i].room = room > 0 ? room : 0;
    }
    double total = 0;
    for (int32_t i = group->count - 1; i >= 0; i--) {
        const double value = group->x[group->joints[i].column];
        const double open = shares[i].flow + shares[i].weight * value;
        const double cap = shares[i].room * value;
        shares[i].capped =
            shares[i].weight >= shares[i].room || cap < open - CS_INTEGRALITY_TOLERANCE;
        const int32_t above = group->joints[i].parent;
        *(above == CS_NONE ? &total : &shares[above].flow) += shares[i].capped ? cap : open;
    }
    return 1 - total / rest;
}

static void add_cut(const trial *group, int32_t rest, cs_rows *rows) {
    share *const shares = group->shares;
    for (int32_t i = 0; i < group->count; i++) {
        const int32_t above = group->joints[i].parent;
        if (above != CS_NONE && shares[above].capped) {
            shares[i].capped = true;
        } else if (shares[i].capped || shares[i].weight > 0) {
            cs_add_term(rows, group->joints[i].column,
                        shares[i].capped ? shares[i].room : shares[i].weight);
        }
    }
    cs_end_row(rows, CS_AT_LEAST, rest);
}

/* Tries granting nothing, all members that are used in full, and then more and more. */
static void separate_group(const trial *group, int32_t used, double slack, cs_rows *rows) {
    int32_t whole = 0;
    int32_t most = 0;
    for (int32_t rest = group->requirement; most < used; most++) {
        rest -= group->joints[group->by_value[most].index].weight;
        if (rest <= 0) {
            break;
        }
        whole += -group->by_value[most].key > 1 - CS_INTEGRALITY_TOLERANCE;
    }
    const int32_t stride = (most - whole) / MOST_GRANTS + 1;
    double best_violation = slack;
    int32_t best = CS_NONE;
    int32_t best_rest = 0;
    for (int32_t granted = 0, rest = group->requirement; granted <= most; granted++) {
        rest -= granted == 0 ? 0 : group->joints[group->by_value[granted - 1].index].weight;
        if (granted == 0 || granted == whole ||
            (granted > whole && (most - granted) % stride == 0)) {
            const double violation = try_granting(group, granted, rest);
            if (violation > best_violation) {
                best_violation = violation;
                best = granted;
                best_rest = rest;
            }
        }
    }
    if (best != CS_NONE) {
        try_granting(group, best, best_rest);
        add_cut(group, best_rest, rows);
    }
}

void cs_separate_covers(cs_cover_cuts *cuts, cs_point point, cs_rows *rows) {
    const int32_t period = point.round == 0 ? 1 : GROUP_PERIOD;
    for (int32_t g = point.round % period; g < cuts->kernel->groups.count; g += period) {
        const trial group = {cuts->joints.items + cuts->start[g],
                             cuts->start[g + 1] - cuts->start[g],
                             cuts->kernel->requirement[g],
                             point.x,
                             cuts->shares,
                             cuts->by_value};
        int32_t used = 0;
        for (int32_t i = 0; group.requirement > 1 && i < group.count; i++) {
            const double value = point.x[group.joints[i].column];
            if (group.joints[i].weight > 0 && value > CS_INTEGRALITY_TOLERANCE) {
                cuts->by_value[used++] = (cs_keyed){-value, i};
            }
        }
        cs_sort_keyed(cuts->by_value, used);
        rows->work += WORK_PER_JOINT * (int64_t)group.count;
        separate_group(&group, used, point.slack, rows);
    }
}
