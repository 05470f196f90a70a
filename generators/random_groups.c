#include "random_groups.h"

void cs_settle_random_groups(cs_arena *arena, cs_random_groups *groups, int32_t candidates,
                             int32_t usual_size) {
    const int32_t room = groups->disjoint ? candidates / groups->count : candidates;
    if (groups->size == CS_NONE) {
        const int32_t fitting = usual_size < room ? usual_size : room;
        groups->size = fitting > groups->requirement ? fitting : groups->requirement;
    }
    if (groups->requirement > groups->size) {
        cs_fail(arena, CS_ERROR_USAGE, "requirement=%d is more than size=%d", groups->requirement,
                groups->size);
    }
    if (groups->size > room) {
        cs_fail(arena, CS_ERROR_USAGE, "%d %sgroups of size %d cannot be drawn from %d vertices",
                groups->count, groups->disjoint ? "disjoint " : "", groups->size, candidates);
    }
}

cs_outline cs_with_random_groups(cs_outline graph, cs_random_groups groups) {
    graph.groups = groups.count;
    graph.memberships = (double)groups.count * groups.size;
    graph.requirement = groups.requirement;
    return graph;
}

void cs_add_random_groups(cs_builder *builder, cs_random_groups groups, cs_span candidates,
                          cs_random *random) {
    int32_t *const pool = CS_NEW(builder->scratch, int32_t, candidates.count);
    for (int32_t i = 0; i < candidates.count; i++) {
        pool[i] = candidates.first + i;
    }
    for (int32_t g = 0; g < groups.count; g++) {
        const int32_t group = cs_add_group(builder, groups.requirement);
        const int32_t first = groups.disjoint ? g * groups.size : 0;
        for (int32_t i = first; i < first + groups.size; i++) {
            const int32_t drawn = i + cs_random_below(random, candidates.count - i);
            const int32_t member = pool[drawn];
            pool[drawn] = pool[i];
            pool[i] = member;
            cs_add_member(builder, group, member);
        }
    }
}
