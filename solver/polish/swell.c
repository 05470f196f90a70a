#include "polish/swell.h"

#include <math.h>

#define SWELL_NOISE 0.5

/* How many members are added at most, over the requirement. */
#define MOST_SWELL 2.0

/* How often growth starts from a random member, which may lie behind a dear edge. */
#define LEAP_CHANCE 0.3

/* The highest price tried, over the mean cost of a member. */
#define PRICE_RANGE 4.0

enum { FEWEST_ADDED = 4, BISECTIONS = 12, SPAN_WORK = 40, ITEM_WORK = 2 };

/* A vertex of the tree, hung from one of them. Parents come first. */
typedef struct node {
    int32_t vertex, parent, edge;
    bool member;
    bool pinned;     /* another group needs it, or a vertex of its branch */
    double cost;     /* of the edge to the parent */
    double profit;   /* of its branch, at the price last tried */
    int32_t members; /* in that branch */
} node;

/* Every order of magnitude is as likely. */
static int32_t any_scale(cs_workshop *shop, double least, double most) {
    return (int32_t)(least * pow(most / least, cs_random_unit(&shop->random)));
}

static void overgrow(cs_workshop *shop, int32_t group) {
    const cs_forest *const forest = &shop->forest;
    cs_paths *const paths = &shop->paths;
    const int32_t far = cs_any_member(shop, group);
    cs_new_noise(paths, &shop->random, SWELL_NOISE);
    cs_forget_sources(paths);
    if (!cs_holds(forest, far) && cs_chance(shop, LEAP_CHANCE)) {
        cs_add_source(paths, far, 1);
        cs_join_forest(paths, HUGE_VAL);
        cs_forget_sources(paths);
        cs_add_new_sources(paths);
    } else {
        cs_sample_sources(paths, &shop->random, any_scale(shop, 1, 4.0 * forest->vertices.count));
    }
    const int32_t extra =
        any_scale(shop, FEWEST_ADDED, MOST_SWELL * shop->problem->requirement[group]);
    while (forest->surplus[group] < extra && cs_reach_group(paths, group, HUGE_VAL)) {
    }
}

static node node_of(const cs_workshop *shop, int32_t group, int32_t v) {
    const cs_lists *const groups_of = &shop->problem->groups_of;
    node made = {.vertex = v};
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const int32_t g = groups_of->items[i];
        made.member = made.member || g == group;
        made.pinned = made.pinned || (g != group && shop->forest.surplus[g] <= 0);
    }
    return made;
}

/* Prim's algorithm on the held vertices. Returns their number, or fewer if time ran out. */
static int32_t span(cs_workshop *shop, cs_arena *scratch, int32_t group, int32_t top, node *nodes) {
    const cs_problem *const problem = shop->problem;
    const cs_index_set *const held = &shop->forest.vertices;
    node *const offers = CS_NEW(scratch, node, held->count);
    cs_heap heap = cs_heap_new(scratch, held->count);
    for (int32_t i = 0; i < held->count; i++) {
        offers[i] = node_of(shop, group, held->items[i]);
        offers[i].cost = HUGE_VAL;
    }
    int32_t count = 0;
    offers[held->place[top] - 1].cost = 0;
    cs_heap_lower(&heap, held->place[top] - 1, 0);
    for (; heap.count > 0 && !cs_out_of_time(shop->meter); count++) {
        node *const next = &offers[cs_heap_pop(&heap).item];
        nodes[count] = *next;
        next->cost = -1; /* so that no later offer is taken */
        const int32_t v = next->vertex;
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            const int32_t at = held->place[arc.head] - 1;
            if (at >= 0 && arc.cost < offers[at].cost) {
                offers[at].cost = arc.cost;
                offers[at].edge = arc.edge;
                offers[at].parent = count;
                cs_heap_lower(&heap, at, arc.cost);
            }
        }
        shop->meter->work +=
            SPAN_WORK + ITEM_WORK * (problem->arc_start[v + 1] - problem->arc_start[v]);
    }
    return count;
}

/* The members of the most profitable subtree, when each earns `price`. */
static int32_t members_at(node *nodes, int32_t count, double price) {
    for (int32_t i = 0; i < count; i++) {
        nodes[i].members = nodes[i].member;
        nodes[i].profit = nodes[i].member * price - nodes[i].cost;
    }
    for (int32_t i = count - 1; i > 0; i--) {
        node *const parent = &nodes[nodes[i].parent];
        const bool kept = nodes[i].pinned || nodes[i].profit > 0;
        parent->profit += kept * nodes[i].profit;
        parent->members += kept * nodes[i].members;
        parent->pinned |= nodes[i].pinned;
    }
    return nodes[0].members;
}

/* Leaves the profits at a price just too low, or just high enough, to meet the requirement. */
static void find_price(cs_workshop *shop, node *nodes, int32_t count, int32_t requirement) {
    double low = 0;
    double high = 0;
    for (int32_t i = 1; i < count; i++) {
        high += PRICE_RANGE * nodes[i].cost / requirement;
    }
    for (int32_t i = 0; i < BISECTIONS && !cs_out_of_time(shop->meter); i++) {
        const double price = (low + high) / 2;
        if (members_at(nodes, count, price) < requirement) {
            low = price;
        } else {
            high = price;
        }
        shop->meter->work += ITEM_WORK * (int64_t)count;
    }
    members_at(nodes, count, cs_chance(shop, 0.5) ? low : high);
}

/* Makes the forest the profitable subtree, changing no more than it must. */
static void adopt(cs_workshop *shop, cs_arena *scratch, const node *nodes, int32_t count) {
    cs_forest *const forest = &shop->forest;
    bool *const stays = CS_NEW(scratch, bool, forest->edges.count);
    cs_indices changes = {0};
    for (int32_t i = 1; i < count; i++) {
        const node at = nodes[i];
        if (!cs_holds(forest, nodes[at.parent].vertex) || (!at.pinned && at.profit <= 0)) {
            cs_toggle_vertex(forest, at.vertex);
        } else if (cs_has(&forest->edges, at.edge)) {
            stays[forest->edges.place[at.edge] - 1] = true;
        } else {
            CS_PUSH(scratch, changes, at.edge);
        }
    }
    for (int32_t i = 0; i < forest->edges.count; i++) {
        if (!stays[i]) {
            CS_PUSH(scratch, changes, forest->edges.items[i]);
        }
    }
    for (int32_t i = 0; i < changes.count; i++) {
        cs_toggle_edge(forest, changes.items[i]);
    }
}

void cs_swell(cs_workshop *shop, int32_t group) {
    const cs_problem *const problem = shop->problem;
    const cs_forest *const forest = &shop->forest;
    const int32_t top =
        problem->root != CS_NONE ? problem->root : cs_any(&forest->vertices, &shop->random);
    overgrow(shop, group);
    cs_arena *const scratch = cs_arena_new(forest->arena);
    node *const nodes = CS_NEW(scratch, node, forest->vertices.count);
    const int32_t count = span(shop, scratch, group, top, nodes);
    find_price(shop, nodes, count, problem->requirement[group]);
    if (!shop->meter->expired) {
        adopt(shop, scratch, nodes, count);
    }
    cs_arena_free(scratch);
    /* The tree may have changed anywhere. */
    shop->stumps.count = 0;
    for (int32_t i = 0; i < forest->vertices.count; i++) {
        CS_PUSH(forest->arena, shop->stumps, forest->vertices.items[i]);
    }
}
