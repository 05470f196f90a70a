/* Moving the events of `enough` to the front, one after another and one place at a time, turns
 * `few` into `enough`. Two bisections find a move at which the pruned tree gets its members. */
#include "heuristics/primal_dual/garg.h"

typedef struct mixer {
    const cs_problem *sub;
    cs_indices few, enough;
    int32_t leader;
} mixer;

int32_t cs_common_leader(cs_arena *arena, const cs_problem *sub, const cs_moats *few,
                         const cs_moats *enough) {
    bool *const survives = CS_NEW(arena, bool, sub->vertex_count);
    for (int32_t i = 0; i < few->survivors.count; i++) {
        survives[few->survivors.items[i]] = true;
    }
    int32_t leader = sub->root;
    for (int32_t i = 0; leader == CS_NONE && i < enough->survivors.count; i++) {
        leader = survives[enough->survivors.items[i]] ? enough->survivors.items[i] : CS_NONE;
    }
    return leader;
}

/* The first `moved` events of `enough`, then the others of `few`. The next of `enough` is on its
 * way, and comes no later than at `place` in `few`. */
static cs_pruned mixture(cs_arena *arena, const mixer *state, int32_t moved, int32_t place) {
    const cs_problem *const sub = state->sub;
    cs_arena *const scratch = cs_arena_new(arena);
    bool *const listed =
        CS_NEW(scratch, bool, (int64_t)sub->vertex_count + sub->edge_count) + sub->vertex_count;
    cs_indices history = {0};
    for (int32_t i = -moved; i <= state->few.count; i++) {
        const int32_t event = i < 0        ? state->enough.items[moved + i]
                              : i == place ? state->enough.items[moved]
                                           : state->few.items[i - (i > place)];
        if (!listed[event]) {
            listed[event] = true;
            CS_PUSH(scratch, history, event);
        }
    }
    const cs_pruned pruned = cs_prune_forest(arena, sub, history, state->leader);
    cs_arena_free(scratch);
    return pruned;
}

static bool has_enough(cs_arena *arena, const mixer *state, int32_t moved, int32_t place) {
    cs_arena *const scratch = cs_arena_new(arena);
    const int32_t members = mixture(scratch, state, moved, place).members;
    cs_arena_free(scratch);
    return members >= state->sub->requirement[0];
}

cs_jump cs_break_ties(cs_arena *arena, const cs_problem *sub, cs_indices few, cs_indices enough,
                      int32_t leader) {
    const mixer state = {sub, few, enough, leader};
    int32_t moved = 0;
    for (int32_t most = enough.count - 1; moved < most;) {
        const int32_t middle = moved + (most - moved) / 2;
        const bool suffices = has_enough(arena, &state, middle, 0);
        most = suffices ? middle : most;
        moved = suffices ? moved : middle + 1;
    }
    int32_t early = 0;
    int32_t late = few.count;
    while (late - early > 1) {
        const int32_t middle = early + (late - early) / 2;
        *(has_enough(arena, &state, moved, middle) ? &early : &late) = middle;
    }
    return (cs_jump){mixture(arena, &state, moved, late), mixture(arena, &state, moved, early)};
}
