/* The cost of sending flow into a subtree is convex and piecewise linear, so it is a heap of
 * segments by slope. Each vertex opens one segment: its edge and its own members, together with the
 * cheapest segments below it for as long as they lower the average slope.
 *
 * Constraint (2) ends a segment at width r. The segments past width r in a heap need no trimming:
 * whoever would reach them has taken r already. */
#include "lp/one_group.h"

#include "base/pairing_heap.h"

typedef struct segment {
    double cost;
    int32_t width;
    int32_t below; /* the heap of open segments under the vertex */
    int32_t owner; /* the ancestor that absorbed this segment, or CS_NONE */
    int32_t taken; /* of its width, by the owner */
} segment;

struct cs_one_group_solver {
    segment *segments;
    cs_pairing_node *slopes;
};

cs_one_group_solver *cs_one_group_solver_new(cs_arena *arena, int32_t capacity) {
    cs_one_group_solver *const solver = CS_NEW(arena, cs_one_group_solver, 1);
    solver->segments = CS_NEW(arena, segment, capacity);
    solver->slopes = CS_NEW(arena, cs_pairing_node, capacity);
    return solver;
}

/* The root has no choice: it absorbs until it has the requirement. */
static void absorb(const cs_one_group_solver *solver, int32_t v, int32_t requirement) {
    segment *const own = &solver->segments[v];
    while (own->width < requirement && own->below != CS_NONE) {
        segment *const next = &solver->segments[own->below];
        const double slope = solver->slopes[own->below].key;
        if (v > 0 && own->width > 0 && slope >= own->cost / own->width) {
            return;
        }
        const int32_t room = requirement - own->width;
        next->owner = v;
        next->taken = next->width < room ? next->width : room;
        own->width += next->taken;
        own->cost += next->width <= room ? next->cost : slope * room;
        own->below = next->taken == room ? CS_NONE : cs_pairing_pop(solver->slopes, own->below);
    }
    own->below = CS_NONE;
}

double cs_solve_one_group(cs_one_group_solver *solver, const cs_one_group *group, double *x) {
    segment *const segments = solver->segments;
    const int32_t requirement = group->requirement;
    for (int32_t v = 0; v < group->vertex_count; v++) {
        const int32_t width = group->members[v] < requirement ? group->members[v] : requirement;
        segments[v] = (segment){v > 0 ? group->cost[v] : 0, width, CS_NONE, CS_NONE, 0};
    }
    for (int32_t v = group->vertex_count - 1; v > 0; v--) {
        absorb(solver, v, requirement);
        const segment own = segments[v];
        if (own.width > 0) {
            int32_t *const above = &segments[group->parent[v]].below;
            const int32_t heap =
                cs_pairing_insert(solver->slopes, own.below, v, own.cost / own.width);
            *above = cs_pairing_meld(solver->slopes, *above, heap);
        }
    }
    absorb(solver, 0, requirement);

    x[0] = 1;
    for (int32_t v = 1; v < group->vertex_count; v++) {
        const segment own = segments[v];
        x[v] = own.owner == CS_NONE ? 0 : x[own.owner] * ((double)own.taken / own.width);
    }
    return segments[0].cost;
}
