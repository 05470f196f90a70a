/* The most flow that a group can send is concave in its nodes' levels. So if the levels fall short
 * and some higher goal does not, the point in between that interpolation gives is enough. */
#include "lp/approx/admm.h"

#include <string.h>

/* The share of a demand that a sum of flows may lose to rounding errors. */
#define SHORTFALL 1e-11

/* Levels that must grow by more than this factor are no guide to a cheap goal. */
#define MOST_GROWTH 5.0

enum { GROWTH_TRIES = 4 };

struct cs_repair {
    const cs_flow_forest *forest;
    double *alone;            /* per node: levels that serve its group, whatever the others do */
    double *raised, *needed;  /* per vertex */
    double *level, *goal;     /* these and the rest are per node of one group */
    double *offered, *passed; /* the flow that its children can take, and that it can */
};

/* A node pays for the path from its parent node, which ignores only what siblings share. */
static void serve_groups_alone(cs_arena *arena, const cs_flow_forest *forest, double *level) {
    const cs_tree *const tree = forest->tree;
    cs_arena *const scratch = cs_arena_new(arena);
    double *const distance = CS_NEW(scratch, double, tree->vertex_count);
    double *const cost = CS_NEW(scratch, double, forest->node_count);
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        distance[v] = distance[tree->parent[v]] + tree->cost[v];
    }
    for (int32_t g = 0; g < forest->group_count; g++) {
        const cs_flow_tree *const group = &forest->groups[g];
        for (int32_t i = 1; i < group->node_count; i++) {
            cost[group->first + i] =
                distance[group->vertex[i]] - distance[group->vertex[group->parent[i]]];
        }
    }
    cs_solve_groups_apart(scratch, forest, cost, level,
                          CS_NEW(scratch, double, forest->group_count));
    cs_arena_free(scratch);
}

cs_repair *cs_repair_new(cs_arena *arena, const cs_flow_forest *forest) {
    cs_repair *const repair = CS_NEW(arena, cs_repair, 1);
    *repair = (cs_repair){.forest = forest,
                          .alone = CS_NEW(arena, double, forest->node_count),
                          .raised = CS_NEW(arena, double, forest->tree->vertex_count),
                          .needed = CS_NEW(arena, double, forest->tree->vertex_count),
                          .level = CS_NEW(arena, double, forest->largest_node_count),
                          .goal = CS_NEW(arena, double, forest->largest_node_count),
                          .offered = CS_NEW(arena, double, forest->largest_node_count),
                          .passed = CS_NEW(arena, double, forest->largest_node_count)};
    serve_groups_alone(arena, forest, repair->alone);
    return repair;
}

static double most_flow(const cs_repair *repair, const cs_flow_tree *group, const double *level) {
    memset(repair->offered, 0, (size_t)group->node_count * sizeof(double));
    for (int32_t i = group->node_count - 1; i > 0; i--) {
        const double capacity = group->width[i] * level[i];
        repair->passed[i] =
            group->members[i] > 0 ? capacity : cs_lesser(capacity, repair->offered[i]);
        repair->offered[group->parent[i]] += repair->passed[i];
    }
    return repair->offered[0];
}

static bool is_enough(const cs_flow_tree *group, double flow) {
    return flow >= group->demand * (1 - SHORTFALL);
}

/* Sets a goal that is enough, and returns its flow. Growing all levels alike is cheap, but cannot
 * help members that are at 0 or 1. */
static double set_goal(const cs_repair *repair, const cs_flow_tree *group, double flow) {
    double growth = flow > 0 ? group->demand / flow : MOST_GROWTH;
    for (int32_t tries = 0; tries < GROWTH_TRIES && growth < MOST_GROWTH; tries++) {
        for (int32_t i = 1; i < group->node_count; i++) {
            repair->goal[i] = cs_lesser(1, growth * repair->level[i]);
        }
        const double grown = most_flow(repair, group, repair->goal);
        if (is_enough(group, grown)) {
            return grown;
        }
        /* Twice as far as the secant says. */
        growth = grown > flow ? 1 + 2 * (growth - 1) * (group->demand - flow) / (grown - flow)
                              : MOST_GROWTH;
    }
    for (int32_t i = 1; i < group->node_count; i++) {
        repair->goal[i] = cs_greater(repair->level[i], repair->alone[group->first + i]);
    }
    return most_flow(repair, group, repair->goal);
}

/* Leaves `offered` and `passed` as they are for levels that are enough. */
static void make_room(const cs_repair *repair, const cs_flow_tree *group) {
    for (int32_t i = 1; i < group->node_count; i++) {
        repair->level[i] = repair->raised[group->vertex[i]];
    }
    const double flow = most_flow(repair, group, repair->level);
    if (is_enough(group, flow)) {
        return;
    }
    const double goal_flow = set_goal(repair, group, flow);
    if (goal_flow > group->demand) {
        const double way = (group->demand - flow) / (goal_flow - flow);
        for (int32_t i = 1; i < group->node_count; i++) {
            repair->level[i] += way * (repair->goal[i] - repair->level[i]);
        }
        most_flow(repair, group, repair->level);
    }
}

/* Each node divides its flow in proportion to what its children can take. Later groups may use what
 * this one raises. */
static void route(const cs_repair *repair, const cs_flow_tree *group) {
    double *const flow = repair->passed;
    flow[0] = group->demand;
    for (int32_t i = 1; i < group->node_count; i++) {
        const int32_t parent = group->parent[i];
        const int32_t v = group->vertex[i];
        flow[i] = flow[i] > 0 ? flow[i] / repair->offered[parent] * flow[parent] : 0;
        repair->needed[v] = cs_greater(repair->needed[v], cs_lesser(1, flow[i] / group->width[i]));
        repair->raised[v] = cs_greater(repair->raised[v], repair->needed[v]);
    }
}

const double *cs_repaired(cs_repair *repair, const double *x) {
    const cs_tree *const tree = repair->forest->tree;
    double *const needed = repair->needed;
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        repair->raised[v] = x[v];
        needed[v] = v == 0;
    }
    for (int32_t g = 0; g < repair->forest->group_count; g++) {
        make_room(repair, &repair->forest->groups[g]);
        route(repair, &repair->forest->groups[g]);
    }
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        needed[tree->parent[v]] = cs_greater(needed[tree->parent[v]], needed[v]);
    }
    return needed;
}
