#include "heuristics/local_search/search_state.h"

#define STAY_CHANCE 0.3

enum { MOST_HOPS = 6, VISIT_WORK = 4 };

cs_workshop *cs_workshop_new(cs_arena *arena, const cs_problem *problem, cs_meter *meter,
                             cs_random random) {
    cs_workshop *const shop = CS_NEW(arena, cs_workshop, 1);
    *shop = (cs_workshop){
        .problem = problem,
        .meter = meter,
        .random = random,
        .forest = cs_forest_new(arena, problem, meter),
        .weight = CS_NEW(arena, double, problem->groups.count),
        .gain = CS_NEW(arena, double, problem->vertex_count),
        .seen = cs_index_set_new(arena, problem->vertex_count),
        .queue = cs_heap_new(arena, problem->vertex_count),
    };
    shop->paths = cs_paths_new(arena, &shop->forest);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        shop->weight[g] = 1;
    }
    return shop;
}

int32_t cs_any_member(cs_workshop *shop, int32_t group) {
    const cs_lists *const groups = &shop->problem->groups;
    return groups
        ->items[groups->start[group] + cs_random_below(&shop->random, cs_list_size(groups, group))];
}

void cs_plant(cs_workshop *shop, int32_t v) {
    if (!cs_holds(&shop->forest, v)) {
        cs_toggle_vertex(&shop->forest, v);
        CS_PUSH(shop->forest.arena, shop->stumps, v);
    }
}

bool cs_list_piece(cs_workshop *shop, int32_t v, int32_t most) {
    const cs_forest *const forest = &shop->forest;
    cs_index_set *const piece = &shop->seen;
    cs_empty(piece);
    cs_toggle(piece, v);
    for (int32_t i = 0; i < piece->count && piece->count <= most; i++) {
        for (int32_t end = forest->knots[piece->items[i]].first_end;
             end != CS_NONE && piece->count <= most; end = forest->ends[end].next) {
            cs_include(piece, forest->ends[end].neighbour);
        }
    }
    shop->meter->work += VISIT_WORK * (int64_t)piece->count;
    return piece->count <= most;
}

/* The reverse of a breadth-first order meets each vertex as a leaf. */
void cs_drop_listed(cs_workshop *shop) {
    for (int32_t i = shop->seen.count - 1; i > 0; i--) {
        cs_pluck(&shop->forest, shop->seen.items[i]);
    }
    cs_toggle_vertex(&shop->forest, shop->seen.items[0]);
}

void cs_list_from(cs_workshop *shop, int32_t top) {
    cs_indices *const order = &shop->order;
    cs_forest *const forest = &shop->forest;
    cs_indices *const stack = &shop->paths.path;
    cs_lift(forest, top);
    order->count = stack->count = 0;
    CS_PUSH(forest->arena, (*stack), top);
    while (stack->count > 0) {
        const int32_t v = stack->items[--stack->count];
        CS_PUSH(forest->arena, (*order), v);
        for (int32_t end = forest->knots[v].first_end; end != CS_NONE;
             end = forest->ends[end].next) {
            if (forest->ends[end].neighbour != forest->knots[v].parent) {
                CS_PUSH(forest->arena, (*stack), forest->ends[end].neighbour);
            }
        }
    }
    shop->meter->work += VISIT_WORK * (int64_t)order->count;
}

int32_t cs_wander(cs_workshop *shop, int32_t v) {
    const cs_problem *const problem = shop->problem;
    const int32_t hops = cs_heavy_tailed(shop, MOST_HOPS);
    for (int32_t i = cs_chance(shop, STAY_CHANCE); i < hops; i++) {
        const int32_t degree = problem->arc_start[v + 1] - problem->arc_start[v];
        v = problem->arcs[problem->arc_start[v] + cs_random_below(&shop->random, degree)].head;
    }
    return v;
}

static void weigh_by_member(cs_workshop *shop, int32_t group) {
    const cs_lists *const groups = &shop->problem->groups;
    const cs_lists *const groups_of = &shop->problem->groups_of;
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t v = groups->items[i];
        for (int32_t j = groups_of->start[v]; j < groups_of->start[v + 1]; j++) {
            const int32_t g = groups_of->items[j];
            shop->gain[v] += shop->forest.demands[g].surplus < 0 ? shop->weight[g] : 0;
        }
    }
}

/* This also adds to the gains of other vertices, which nobody reads. */
static void weigh_by_unmet_group(cs_workshop *shop) {
    const cs_lists *const groups = &shop->problem->groups;
    for (int32_t i = 0; i < shop->forest.unmet.count; i++) {
        const int32_t g = shop->forest.unmet.items[i];
        const double weight = shop->weight[g];
        for (int32_t j = groups->start[g]; j < groups->start[g + 1]; j++) {
            shop->gain[groups->items[j]] += weight;
        }
    }
}

void cs_weigh_members(cs_workshop *shop, int32_t group) {
    const cs_lists *const groups = &shop->problem->groups;
    const cs_index_set *const unmet = &shop->forest.unmet;
    int64_t by_member = 0;
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        shop->gain[groups->items[i]] = 0;
        by_member += cs_list_size(&shop->problem->groups_of, groups->items[i]);
    }
    int64_t by_group = 0;
    for (int32_t i = 0; i < unmet->count && by_group < by_member; i++) {
        by_group += cs_list_size(groups, unmet->items[i]);
    }
    if (by_group < by_member) {
        weigh_by_unmet_group(shop);
    } else {
        weigh_by_member(shop, group);
    }
    shop->meter->work += by_group < by_member ? by_group : by_member;
}
