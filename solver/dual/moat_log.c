#include "dual/moat_log.h"

cs_moat_log *cs_moat_log_new(cs_arena *parent) {
    cs_arena *const arena = cs_arena_new(parent);
    return CS_COPY(arena, cs_moat_log, (&(cs_moat_log){.arena = arena, .scale = 1}), 1);
}

double cs_moat_bound(const cs_moat_log *log) {
    const bool is_exact = !log->is_full && log->total * log->scale <= 0x1p52;
    return is_exact && log->total > log->load ? log->total - log->load : 0;
}

void cs_keep_better_moats(cs_moat_log **kept, cs_moat_log *log) {
    const bool is_better = cs_moat_bound(log) > cs_moat_bound(*kept);
    cs_arena_free(is_better ? (*kept)->arena : log->arena);
    *kept = is_better ? log : *kept;
}

/* `inside` is 0 per group, before and after. */
static int32_t demanding_group(const cs_problem *problem, cs_chain chain, int32_t *inside) {
    const cs_lists *const groups_of = &problem->groups_of;
    const double deepest = chain.vertices[chain.count - 1].key;
    int32_t group = CS_NONE;
    for (int32_t step = 1; step >= -1; step -= 2) {
        for (int32_t i = chain.count - 1; i >= 0 && chain.vertices[i].key == deepest; i--) {
            const int32_t v = chain.vertices[i].index;
            for (int32_t j = groups_of->start[v]; j < groups_of->start[v + 1]; j++) {
                const int32_t g = groups_of->items[j];
                inside[g] += step;
                if (inside[g] > cs_list_size(&problem->groups, g) - problem->requirement[g]) {
                    group = g;
                }
            }
        }
    }
    return group;
}

/* The sum of an owner's turns charges no arc more than they do together. */
cs_chains cs_chains_of(cs_arena *arena, const cs_moat_log *log, const cs_problem *problem) {
    cs_arena *const scratch = cs_arena_new(arena);
    int32_t *const owners = CS_NEW(scratch, int32_t, log->depths.count);
    int32_t owner_count = 0;
    for (int32_t i = 0; i < log->depths.count; i++) {
        owners[i] = log->depths.items[i].owner;
        owner_count = owners[i] >= owner_count ? owners[i] + 1 : owner_count;
    }
    const cs_lists of = cs_lists_by_key(scratch, owner_count, log->depths.count, owners, NULL);
    cs_keyed *const vertices = CS_NEW(scratch, cs_keyed, problem->vertex_count);
    int32_t *const place = CS_NEW(scratch, int32_t, problem->vertex_count);
    int32_t *const inside = CS_NEW(scratch, int32_t, problem->groups.count);
    cs_chains chains = {0};
    for (int32_t owner = 0; owner < owner_count; owner++) {
        int32_t count = 0;
        for (int32_t i = of.start[owner]; i < of.start[owner + 1]; i++) {
            const cs_depth part = log->depths.items[of.items[i]];
            if (place[part.vertex] >= count || vertices[place[part.vertex]].index != part.vertex) {
                place[part.vertex] = count;
                vertices[count++] = (cs_keyed){0, part.vertex};
            }
            vertices[place[part.vertex]].key += part.depth;
        }
        if (count > 0) {
            cs_sort_keyed(vertices, count);
            cs_chain chain = {owner, CS_NONE, count, CS_COPY(arena, cs_keyed, vertices, count)};
            chain.group =
                log->multiplier == NULL ? demanding_group(problem, chain, inside) : CS_NONE;
            CS_PUSH(arena, chains, chain);
        }
    }
    cs_arena_free(scratch);
    return chains;
}
