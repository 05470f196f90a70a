#include "heuristics/local_search/stages.h"

#include "heuristics/local_search/penalties.h"
#include "heuristics/local_search/search.h"
#include "presolve/reduce.h"

#include <math.h>

/* What reducing costs, for each vertex, edge and membership. */
#define REDUCING_WORK 250.0

/* The search starts again only if no more than this share of the problem is left. */
#define MOST_LEFT 0.9

struct cs_stages {
    cs_arena *arena;
    cs_arena *search_arena;
    const cs_problem *problem;
    cs_meter *meter;
    cs_random random;
    cs_search *search;       /* NULL if the reductions left nothing to search */
    double work_to_reducing; /* HUGE_VAL if it is not to come */
    cs_reduction *reduction; /* NULL in the first stage */
    cs_subtree earlier;      /* in the second stage: the best tree before its search */
};

/* Reductions remove little where groups have a choice of many members. */
static bool is_worth_reducing(const cs_problem *problem) {
    for (int32_t g = 0; g < problem->groups.count; g++) {
        if (cs_suits_a_price(problem, g)) {
            return false;
        }
    }
    return true;
}

static void start_search(cs_stages *stages, const cs_problem *problem, cs_subtree tree) {
    stages->search_arena = cs_arena_new(stages->arena);
    stages->search = cs_search_new(stages->search_arena, problem, tree, stages->meter,
                                   cs_random_split(&stages->random));
}

cs_stages *cs_stages_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                         cs_meter *meter, cs_random random) {
    cs_stages *const stages = CS_NEW(arena, cs_stages, 1);
    *stages = (cs_stages){.arena = arena, .problem = problem, .meter = meter, .random = random};
    stages->work_to_reducing =
        is_worth_reducing(problem) ? REDUCING_WORK * (double)cs_search_size(problem) : HUGE_VAL;
    start_search(stages, problem, tree);
    return stages;
}

/* Reductions that the clock cut short are thrown away, since they would steer the search. */
static void reduce(cs_stages *stages) {
    cs_meter *const meter = stages->meter;
    cs_arena *const arena = cs_arena_new(stages->arena);
    cs_reduction *const reduction = cs_reduce(arena, stages->problem, meter->deadline);
    const double size = (double)cs_search_size(stages->problem);
    meter->work += (int64_t)(REDUCING_WORK * size);
    meter->expired = cs_expired(meter->deadline);
    stages->work_to_reducing = HUGE_VAL;
    if (meter->expired || (double)cs_search_size(&reduction->problem) > MOST_LEFT * size) {
        cs_arena_free(arena);
        return;
    }
    stages->earlier = cs_search_best(arena, stages->search);
    stages->reduction = reduction;
    stages->search = NULL;
    cs_arena_free(stages->search_arena);
    const cs_subtree tree = cs_project_tree(arena, reduction, stages->earlier);
    const cs_subtree lifted = cs_lift_tree(arena, reduction, tree);
    stages->earlier = lifted.cost < stages->earlier.cost ? lifted : stages->earlier;
    if (tree.cost > 0) {
        start_search(stages, &reduction->problem, tree);
    }
}

bool cs_stages_done(const cs_stages *stages) {
    return stages->search == NULL || cs_search_cost(stages->search) == 0;
}

void cs_stages_step(cs_stages *stages) {
    if (stages->work_to_reducing <= 0) {
        reduce(stages);
        return;
    }
    const int64_t before = stages->meter->work;
    cs_search_step(stages->search);
    stages->work_to_reducing -= (double)(stages->meter->work - before);
}

static double searched_cost(const cs_stages *stages) {
    return stages->search == NULL ? HUGE_VAL
                                  : stages->reduction->fixed_cost + cs_search_cost(stages->search);
}

double cs_stages_cost(const cs_stages *stages) {
    return stages->reduction == NULL ? cs_search_cost(stages->search)
                                     : fmin(stages->earlier.cost, searched_cost(stages));
}

cs_subtree cs_stages_best(cs_arena *arena, const cs_stages *stages) {
    if (stages->reduction == NULL) {
        return cs_search_best(arena, stages->search);
    }
    const cs_subtree earlier = stages->earlier;
    if (earlier.cost <= searched_cost(stages)) {
        return cs_subtree_of(arena, stages->problem, earlier.vertex, earlier.edges,
                             earlier.edge_count);
    }
    return cs_lift_tree(arena, stages->reduction, cs_search_best(arena, stages->search));
}
