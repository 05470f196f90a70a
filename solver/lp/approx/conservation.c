/* A weighted projection, solved as a tree of resistors, with each node's penalty as its resistance:
 * one pass up finds the flow that each subtree would like, and one pass down spreads what is
 * missing by conductance. */
#include "lp/approx/admm.h"

#include <string.h>

struct cs_conservation {
    const cs_flow_forest *forest;
    /* Per node of the forest. */
    double *own_share;     /* of the resistance of its subtree; 1 at a leaf */
    double *sibling_share; /* of the conductance below its parent */
    double *below;         /* per node of one group */
};

cs_conservation *cs_conservation_new(cs_arena *arena, const cs_flow_forest *forest) {
    cs_conservation *const conservation = CS_NEW(arena, cs_conservation, 1);
    *conservation = (cs_conservation){forest, CS_NEW(arena, double, forest->node_count),
                                      CS_NEW(arena, double, forest->node_count),
                                      CS_NEW(arena, double, forest->largest_node_count)};
    return conservation;
}

static double *cleared_below(const cs_conservation *conservation, const cs_flow_tree *group) {
    return memset(conservation->below, 0, (size_t)group->node_count * sizeof(double));
}

static void weigh_group(const cs_conservation *conservation, const cs_flow_tree *group,
                        const double *penalty) {
    double *const own_share = conservation->own_share + group->first;
    double *const sibling_share = conservation->sibling_share + group->first;
    double *const conductance_below = cleared_below(conservation, group);
    for (int32_t i = group->node_count - 1; i > 0; i--) {
        const double resistance =
            penalty[i] + (group->members[i] > 0 ? 0 : 1 / conductance_below[i]);
        own_share[i] = penalty[i] / resistance;
        sibling_share[i] = 1 / resistance;
        conductance_below[group->parent[i]] += sibling_share[i];
    }
    for (int32_t i = 1; i < group->node_count; i++) {
        sibling_share[i] /= conductance_below[group->parent[i]];
    }
}

void cs_conservation_weigh(cs_conservation *conservation, const double *penalty) {
    for (int32_t g = 0; g < conservation->forest->group_count; g++) {
        const cs_flow_tree *const group = &conservation->forest->groups[g];
        weigh_group(conservation, group, penalty + group->first);
    }
}

void cs_conserve(cs_conservation *conservation, const cs_flow_tree *group, double *flow) {
    const double *const own_share = conservation->own_share + group->first;
    const double *const sibling_share = conservation->sibling_share + group->first;
    double *const below = cleared_below(conservation, group);
    for (int32_t i = group->node_count - 1; i > 0; i--) {
        flow[i] = below[i] + own_share[i] * (flow[i] - below[i]);
        below[group->parent[i]] += flow[i];
    }
    flow[0] = group->demand;
    for (int32_t i = 1; i < group->node_count; i++) {
        const int32_t parent = group->parent[i];
        flow[i] += sibling_share[i] * (flow[parent] - below[parent]);
    }
}
