/* Hierarchies after Halperin, Kortsarz, Krauthgamer, Srinivasan and Wang (SODA 2003): costs halve
 * by level, and each group keeps each child with probability 1/2, from the root down. */
#include "families.h"

typedef struct halperin {
    int32_t depth, degree, groups;
} halperin;

static const cs_setting settings[] = {
    {"depth", "H", CS_SETTING_INTEGER, offsetof(halperin, depth), "2", 1, 24,
     "edges from the root to a leaf, at most 24"},
    {"degree", "D", CS_SETTING_INTEGER, offsetof(halperin, degree), "16", 2, CS_MAX_VERTICES,
     "children of each inner vertex"},
    {"groups", "k", CS_SETTING_INTEGER, offsetof(halperin, groups), "128", 1, CS_MAX_GROUPS,
     "number of groups"},
    {0}};

/* A group expects (degree / 2)^depth members. Redrawing the empty ones raises that: by a factor of
 * at most depth + 1 at degree 2, where most draws die out, and of less than 2 otherwise. */
static cs_outline settle(cs_arena *arena, void *parameters) {
    (void)arena;
    const halperin *const call = parameters;
    const double redrawing = call->degree == 2 ? call->depth + 1 : 2;
    return cs_outline_tree(cs_complete_tree_size(call->degree, call->depth), call->groups,
                           call->groups * redrawing * cs_power(call->degree / 2.0, call->depth), 1);
}

/* Searches breadth first with `kept` as the queue, and returns the number of leaves it added. */
static int32_t draw_members(cs_builder *builder, int32_t group, int32_t degree, int32_t first_leaf,
                            cs_indices *kept, cs_random *random) {
    int32_t members = 0;
    kept->count = 0;
    CS_PUSH(builder->scratch, *kept, builder->root);
    for (int32_t i = 0; i < kept->count; i++) {
        const int32_t v = kept->items[i];
        if (v >= first_leaf) {
            cs_add_member(builder, group, v);
            members++;
            continue;
        }
        for (int32_t child = v * degree + 1; child <= (v + 1) * degree; child++) {
            if (cs_random_below(random, 2) == 1) {
                CS_PUSH(builder->scratch, *kept, child);
            }
        }
    }
    return members;
}

static void generate(cs_builder *builder, const void *parameters, cs_random *random) {
    const halperin *const call = parameters;
    int32_t v = cs_add_root(builder);
    for (int32_t height = call->depth - 1; height >= 0; height--) {
        for (const int32_t end = builder->vertex_count; v < end; v++) {
            cs_add_children(builder, v, call->degree, cs_power(2, height));
        }
    }
    cs_indices kept = {0};
    for (int32_t g = 0; g < call->groups; g++) {
        const int32_t group = cs_add_group(builder, 1);
        for (int32_t members = 0; members == 0;) {
            members = draw_members(builder, group, call->degree, v, &kept, random);
        }
    }
}

const cs_family cs_halperin = {
    .name = "halperin",
    .summary = "hierarchies after Halperin et al., whose groups keep half of the children",
    .parameters = settings,
    .first_parameters = 3,
    .parameters_size = sizeof(halperin),
    .seeded = true,
    .settle = settle,
    .generate = generate,
};
