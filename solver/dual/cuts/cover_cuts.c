#include "dual/cuts/cover_cuts.h"

#include "model/virtual_tree.h"

#include <math.h>

/* With many groups, each has its turn once in a few rounds. */
enum { GROUPS_PER_ROUND = 32, LONGEST_PERIOD = 4, WORK_PER_NODE = 6 };

/* The knapsack-cover set is the members whose x is above one of these, in turn. */
static const double thresholds[] = {0.95, 0.75, 0.55};

/* Cuts are sought at a point this far above x, as in the in-out method of Ben-Ameur and Neto
 * (2007). Of cuts that tie at x that finds one with few terms, which lasts longer. */
#define LIFT 0.003
#define FULL_LIFT_SLACK 0.04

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
    int32_t above;  /* the weight of its ancestors */
    double flow;    /* from its children */
    bool capped;    /* it stands for its entire subtree */
} share;

struct cs_cover_cuts {
    const cs_kernel *kernel;
    CS_VECTOR(node) nodes;
    int32_t *start; /* per group, into nodes */
    int32_t most_nodes;
    double *lift; /* per column: larger for the top of a larger subtree */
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
    cuts->most_nodes = last + 1 > cuts->most_nodes ? last + 1 : cuts->most_nodes;
}

cs_cover_cuts *cs_cover_cuts_new(cs_arena *arena, const cs_kernel *kernel) {
    const int32_t n = kernel->vertex_count;
    cs_cover_cuts *const cuts = CS_NEW(arena, cs_cover_cuts, 1);
    *cuts = (cs_cover_cuts){.kernel = kernel,
                            .start = CS_NEW(arena, int32_t, kernel->groups.count + 1),
                            .lift = CS_NEW(arena, double, n - 1)};
    for (int32_t v = 1; v < n; v++) {
        cuts->lift[v - 1] = LIFT * sqrt(sqrt(kernel->size[v]));
    }
    cs_virtual_tree span = {0};
    int32_t *const weight = CS_NEW(arena, int32_t, n);
    for (int32_t g = 0; g < kernel->groups.count; g++) {
        add_group(arena, cuts, g, &span, weight);
    }
    return cuts;
}

/* One group against one solution. */
typedef struct trial {
    int32_t group;
    const node *nodes;
    int32_t count;
    share *shares;    /* with room for the root, at CS_NONE */
    int32_t residual; /* the requirement, less the knapsack-cover set */
} trial;

static void choose_cover_set(trial *own, const double *x, double threshold) {
    share *const shares = own->shares;
    int32_t residual = own->residual;
    for (int32_t i = 0; i < own->count; i++) {
        const node here = own->nodes[i];
        const bool in_set = (x[here.column] > threshold) & (here.weight < residual);
        residual -= in_set ? here.weight : 0;
        shares[i] = (share){.weight = in_set ? 0 : here.weight,
                            .above = shares[here.parent].above + shares[here.parent].weight};
    }
    own->residual = residual;
}

/* What is still missing when the tree has come down to the node. */
static int32_t room_at(const trial *own, int32_t i) {
    const int32_t room = own->residual - own->shares[i].above;
    return room > 0 ? room : 0;
}

/* The minimum cut, from the leaves up. Returns its value. */
static double find_cut(const trial *own, const double *x) {
    share *const shares = own->shares;
    shares[CS_NONE].flow = 0;
    for (int32_t i = own->count - 1; i >= 0; i--) {
        const node here = own->nodes[i];
        const int32_t room = room_at(own, i);
        const double open = shares[i].flow + shares[i].weight * x[here.column];
        const double cap = room * x[here.column];
        shares[i].capped = (cap < open) | (shares[i].weight >= room);
        shares[here.parent].flow += cap < open ? cap : open;
    }
    return shares[CS_NONE].flow;
}

static void add_witness(const trial *own, cs_rows *rows) {
    CS_WITNESS(rows, CS_RULE_SUBTREES, CS_WITNESS_GROUP, own->group, CS_WITNESS_NUMBER,
               own->residual);
    for (int32_t i = 0; i < own->count; i++) {
        if (own->shares[own->nodes[i].parent].capped) {
            continue;
        }
        if (own->shares[i].capped || own->shares[i].weight > 0) {
            CS_WITNESS(rows, own->nodes[i].column);
        } else if (own->nodes[i].weight > 0) {
            CS_WITNESS(rows, CS_WITNESS_MINUS, own->nodes[i].column);
        }
    }
}

/* Adds the cut that was found, if the point violates it. */
static void add_cut(const trial *own, cs_point point, cs_rows *rows) {
    share *const shares = own->shares;
    rows->terms.items = cs_reserve(rows->arena, rows->terms.items, &rows->terms.capacity,
                                   (int64_t)rows->terms.count + own->count, sizeof(cs_term));
    cs_term *const terms = rows->terms.items + rows->terms.count;
    int32_t count = 0;
    for (int32_t i = 0; i < own->count; i++) {
        const bool is_hidden = shares[own->nodes[i].parent].capped;
        terms[count] =
            (cs_term){own->nodes[i].column, shares[i].capped ? room_at(own, i) : shares[i].weight};
        count += (!is_hidden) & (terms[count].coefficient > 0);
        shares[i].capped |= is_hidden;
    }
    double value = 0;
    for (int32_t i = 0; i < count; i++) {
        value += terms[i].coefficient * point.x[terms[i].column];
    }
    if (value >= own->residual * (1 - point.slack)) {
        return;
    }
    rows->terms.count += count;
    if (rows->has_witnesses) {
        add_witness(own, rows);
    }
    cs_end_row(rows, CS_AT_LEAST, own->residual);
}

/* The first round, at x = 0, gives each group's plain row over its members. */
void cs_separate_covers(const cs_cover_cuts *cuts, cs_point point, cs_rows *rows) {
    const cs_kernel *const kernel = cuts->kernel;
    double *const lifted = CS_NEW(rows->arena, double, kernel->vertex_count - 1);
    const double height = point.round == 0 ? 0 : sqrt(point.slack / FULL_LIFT_SLACK);
    for (int32_t j = 0; j < kernel->vertex_count - 1; j++) {
        lifted[j] = point.x[j] + height * cuts->lift[j];
    }
    share *const shares = CS_NEW(rows->arena, share, 1 + cuts->most_nodes) + 1;
    const int32_t period =
        point.round == 0
            ? 1
            : (int32_t)fmin(LONGEST_PERIOD, 1.0 + kernel->groups.count / (double)GROUPS_PER_ROUND);
    for (int32_t g = point.round % period; g < kernel->groups.count; g += period) {
        trial own = {g, cuts->nodes.items + cuts->start[g], cuts->start[g + 1] - cuts->start[g],
                     shares, kernel->requirement[g]};
        const size_t turn = (size_t)(point.round / period + g) % CS_COUNT(thresholds);
        choose_cover_set(&own, point.x, thresholds[turn]);
        if (find_cut(&own, lifted) < (1 + height / 2) * own.residual) {
            add_cut(&own, point, rows);
        }
        rows->work += WORK_PER_NODE * (int64_t)own.count;
    }
}
