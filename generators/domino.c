/* Lemma 4.1 is tight in cost: each of phases * levels + 1 Case I iterations pays 0.3 of the
 * optimum. A cheap cascade is the clock that keeps gs in Case I, while one domino falls in each
 * iteration and sets off the next. docs/generators.md has the argument. */
#include "families.h"

#include <math.h>

enum {
    HUBS = 7,
    HUB_LEAVES = 10, /* and a domino's requirement */
    DOMINO_HUBS = 5, /* of the ring's, so that a domino gets 5/6 of its flow there */
    TRIGGER_LENGTH = 8,

    /* Costs, in units of a trigger. A step must cost more than one, or the LP splits the flow
     * between two prizes and neither is bought. */
    HUB_COST = 100000,
    PRIZE_COST = 60000,
    PRIZE_STEP = 10,
    PADDING_COST = 2 * HUB_COST
};

typedef struct domino {
    cs_cascade_size clock;
    int32_t padding;
} domino;

static const cs_setting settings[] = {
    {"phases", "P", CS_SETTING_INTEGER, offsetof(domino, clock.phases), "2", 1, 6,
     "from 1 to 6; k grows as 2^P"},
    {"levels", "j", CS_SETTING_INTEGER, offsetof(domino, clock.levels), "2", 1, 7,
     "from 1 to 7; K is 5^j, and at least 10"},
    {"padding", "M", CS_SETTING_INTEGER, offsetof(domino, padding), "0", 0, 1e7,
     "one group gets this many more members, too expensive to use; N grows, and k and K stay"},
    {0}};

static int32_t count_dominoes(cs_cascade_size size) {
    return size.phases * size.levels + 1;
}

/* So that the cascade's last five groups still outnumber the ring's and all the dominoes'. */
static int32_t clock_copies(cs_cascade_size size) {
    return (HUBS * (count_dominoes(size) + 1) + 4) / 5;
}

static cs_outline settle(cs_arena *arena, void *parameters) {
    (void)arena;
    const cs_cascade_size size = ((const domino *)parameters)->clock;
    const int32_t padding = ((const domino *)parameters)->padding;
    const cs_outline clock = cs_outline_cascade(size, clock_copies(size));
    const int32_t dominoes = count_dominoes(size);
    const int32_t domino_members =
        dominoes * (DOMINO_HUBS * HUB_LEAVES + 2) + (dominoes - 1) * TRIGGER_LENGTH;
    return cs_outline_tree(clock.vertices + HUBS * (1 + HUB_LEAVES) +
                               (dominoes + 1) * (TRIGGER_LENGTH + 1) + padding,
                           clock.groups + HUBS * (dominoes + 1),
                           clock.memberships + HUBS * (HUBS - 1 + domino_members) + padding,
                           fmax(clock.requirement, HUB_LEAVES));
}

/* Its groups hold every hub at 1/6. */
static void add_ring(cs_builder *builder, double unit, int32_t padding, cs_span leaves[HUBS]) {
    for (int32_t i = 0; i < HUBS; i++) {
        const int32_t hub = cs_add_children(builder, builder->root, 1, HUB_COST * unit).first;
        leaves[i] = cs_add_children(builder, hub, HUB_LEAVES, 0);
    }
    for (int32_t i = 0; i < HUBS; i++) {
        const int32_t group = cs_add_group(builder, 1);
        for (int32_t other = 1; other < HUBS; other++) {
            cs_add_member(builder, group, leaves[(i + other) % HUBS].first);
        }
        if (i == 0 && padding > 0) {
            cs_add_members(builder, group,
                           cs_add_children(builder, builder->root, padding, PADDING_COST * unit));
        }
    }
}

/* Returns the prize of domino t. The path to it is the trigger of domino t + 1. */
static int32_t add_prize(cs_builder *builder, double unit, int32_t t) {
    int32_t end = builder->root;
    for (int32_t i = 0; i < TRIGGER_LENGTH; i++) {
        end = cs_add_children(builder, end, 1, i == 0 ? unit : 0).first;
    }
    return cs_add_children(builder, end, 1, (PRIZE_COST + PRIZE_STEP * t) * unit).first;
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    (void)random;
    const cs_cascade_size size = ((const domino *)parameters)->clock;
    const int32_t padding = ((const domino *)parameters)->padding;
    const double unit = ceil(cs_cascade_hub_cost(size, 0) / 100);
    cs_span ring[HUBS];
    cs_add_cascade(builder, size, clock_copies(size));
    add_ring(builder, unit, padding, ring);

    cs_span trigger = {0}; /* the first domino has none, and falls at once */
    int32_t prize = add_prize(builder, unit, 1);
    for (int32_t t = 1; t <= count_dominoes(size); t++) {
        const int32_t next_prize = add_prize(builder, unit, t + 1);
        for (int32_t i = 0; i < HUBS; i++) {
            const int32_t group =
                cs_add_group(builder, HUB_LEAVES - TRIGGER_LENGTH + trigger.count);
            for (int32_t hub = i; hub < i + DOMINO_HUBS; hub++) {
                cs_add_members(builder, group, ring[hub % HUBS]);
            }
            cs_add_members(builder, group, trigger);
            cs_add_member(builder, group, prize);
            cs_add_member(builder, group, next_prize);
        }
        trigger = (cs_span){prize - TRIGGER_LENGTH, TRIGGER_LENGTH};
        prize = next_prize;
    }
}

const cs_family cs_domino = {
    .name = "domino",
    .summary = "gs pays log k * log K times the optimum, in Case I",
    .parameters = settings,
    .first_parameters = 2,
    .parameters_size = sizeof(domino),
    .settle = settle,
    .generate = generate,
};
