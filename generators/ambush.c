/* What Case I gains. In each of levels + 1 iterations, one block of groups is down to a requirement
 * of 1 and spreads it thinly over expensive points. krs scales those by lambda and pays; gs leaves
 * them alone until the LP takes the hub, which is the optimum. docs/generators.md has the argument.
 */
#include "families.h"

typedef struct ambush {
    int32_t levels, step, width;
    bool crowd;
} ambush;

static const cs_setting settings[] = {
    {"levels", "j", CS_SETTING_INTEGER, offsetof(ambush, levels), "2", 1, 20,
     "from 1 to 20; the requirement is s^j"},
    {"step", "s", CS_SETTING_INTEGER, offsetof(ambush, step), "16", 2, CS_MAX_VERTICES,
     "an iteration divides the requirements by s; take s above lambda"},
    {"width", "m", CS_SETTING_INTEGER, offsetof(ambush, width), "9", 4, CS_MAX_VERTICES,
     "points and groups in each block, at least 4; take m above lambda"},
    {"crowd", NULL, CS_SETTING_FLAG, offsetof(ambush, crowd), "false", 0, 0,
     "true: the thin block outnumbers the rest, so gs repeats Case II"},
    {0}};

static int32_t copies(const ambush *call, int32_t block) {
    return call->crowd ? 1 << (call->levels - block) : 1;
}

static cs_outline settle(cs_arena *arena, void *parameters) {
    (void)arena;
    const ambush *const call = parameters;
    const double requirement = cs_power(call->step, call->levels);
    cs_outline outline = cs_outline_tree(2 + requirement, 0, 0, requirement);
    for (int32_t block = 0; block <= call->levels; block++) {
        const double need = cs_power(call->step, block);
        const double groups = (double)call->width * copies(call, block);
        outline.vertices += call->width + need - 1;
        outline.groups += groups;
        outline.memberships += groups * (2 * need + call->width - 2);
    }
    outline.edges = outline.vertices - 1;
    return outline;
}

/* The unit makes every cost an integer. A point costs 2/3 of the hub, and the steps of all blocks
 * cost half of what is left of the hub's cost once one block has paid for its share of the points.
 */
static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    (void)random;
    const ambush *const call = parameters;
    const int32_t requirement = (int32_t)cs_power(call->step, call->levels);
    const double unit = 2.0 * call->levels * (call->width - 1) * requirement;
    const double step_cost = (double)(call->width - 3) * requirement;
    const int32_t root = cs_add_root(builder);
    const int32_t hub = cs_add_children(builder, root, 1, 3 * unit).first;
    const cs_span hub_leaves = cs_add_children(builder, hub, requirement, 0);

    for (int32_t block = 0; block <= call->levels; block++) {
        const int32_t need = (int32_t)cs_power(call->step, block);
        const cs_span points = cs_add_children(builder, root, call->width, 2 * unit);
        const cs_span cheap = {builder->vertex_count, need - 1};
        for (int32_t r = need; r > 1; r /= call->step) {
            cs_add_children(builder, root, r - r / call->step, step_cost / r);
        }
        for (int32_t i = 0; i < call->width * copies(call, block); i++) {
            const int32_t group = cs_add_group(builder, need);
            cs_add_members(builder, group, (cs_span){hub_leaves.first, need});
            cs_add_members(builder, group, cheap);
            for (int32_t other = 1; other < call->width; other++) {
                cs_add_member(builder, group, points.first + (i + other) % call->width);
            }
        }
    }
}

const cs_family cs_ambush = {
    .name = "ambush",
    .summary = "krs pays for log K iterations, and gs does not",
    .parameters = settings,
    .first_parameters = 4,
    .parameters_size = sizeof(ambush),
    .settle = settle,
    .generate = generate,
};
