/* The first half of ruin and recreate (Schrimpf, Schneider, Stamm-Wilbrandt and Dueck 2000):
 * removes key paths around one place. */
#include "heuristics/local_search/moves.h"

#define DROP_CHANCE 0.3
#define ALONG_TREE_CHANCE 0.5

/* How often every key path at the centre goes. */
#define WHOLE_VERTEX_CHANCE 0.5

/* How often one of the edges removed may not come back, so that the tree has to change. */
#define BAR_CHANCE 0.2

enum { MOST_CUTS = 12, LEAST_DROPPED = 4, DROP_RANGE = 300, VISITS_PER_CUT = 100, ARC_WORK = 2 };

/* A vertex left alone goes too, so that any other member can take its place. One with a prize waits
 * to be connected, if that pays. */
static void leave_loose_end(cs_search_state *state, int32_t v) {
    cs_forest *const forest = &state->forest;
    v = cs_remove_spare_chain(forest, v);
    if (cs_degree(forest, v) == 0 && !forest->fixed[v] &&
        (forest->relaxed_groups == 0 || !cs_is_needed(forest, v))) {
        cs_toggle_vertex(forest, v);
    } else {
        CS_PUSH(forest->arena, state->loose_ends, v);
    }
    cs_include(&state->seen, v);
}

static void cut_key_path(cs_search_state *state, int32_t e) {
    cs_toggle_edge(&state->forest, e);
    leave_loose_end(state, state->problem->edges[e].u);
    leave_loose_end(state, state->problem->edges[e].v);
}

static int32_t any_edge_at(cs_search_state *state, int32_t v) {
    const cs_forest *const forest = &state->forest;
    int32_t end = forest->nodes[v].first_end;
    const int32_t skipped = cs_random_below(&state->random, cs_degree(forest, v));
    for (int32_t i = 0; i < skipped; i++) {
        end = forest->ends[end].next;
    }
    state->effort->work += skipped;
    return end / 2;
}

/* Breadth first, through the graph or along the tree alone. */
static void cut_around(cs_search_state *state, int32_t centre, int32_t cuts, bool along_tree) {
    const cs_problem *const problem = state->problem;
    cs_index_set *const seen = &state->seen;
    const int32_t most_seen = along_tree ? 0 : VISITS_PER_CUT * cuts;
    cs_empty(seen);
    cs_toggle(seen, centre);
    for (int32_t i = 0; i < seen->count; i++) {
        const int32_t v = seen->items[i];
        while (cs_degree(&state->forest, v) > 0) {
            cut_key_path(state, any_edge_at(state, v));
            if (--cuts == 0) {
                return;
            }
        }
        for (int32_t a = problem->arc_start[v];
             a < problem->arc_start[v + 1] && seen->count < most_seen; a++) {
            cs_include(seen, problem->arcs[a].head);
            state->effort->work += ARC_WORK;
        }
    }
}

static void drop_piece(cs_search_state *state, int32_t v, int32_t most) {
    if (state->forest.fixed[v] || !cs_list_piece(state, v, most)) {
        return;
    }
    for (int32_t i = 0; i < state->seen.count; i++) {
        if (state->forest.fixed[state->seen.items[i]]) {
            return;
        }
    }
    cs_drop_listed(state);
}

void cs_ruin(cs_search_state *state, int32_t centre) {
    const cs_forest *const forest = &state->forest;
    const cs_indices *const loose_ends = &state->loose_ends;
    const bool in_tree = cs_is_tree(state->problem);
    int32_t cuts = cs_heavy_tailed(state, MOST_CUTS);
    cuts += cs_chance(state, WHOLE_VERTEX_CHANCE) ? cs_degree(forest, centre) - 1 : 0;
    cut_around(state, centre, cuts < MOST_CUTS ? cuts : MOST_CUTS,
               cs_chance(state, ALONG_TREE_CHANCE));
    if (!in_tree && cs_chance(state, BAR_CHANCE)) {
        state->paths.barred = forest->journal.items[0];
    }
    /* In a tree, a piece can only be joined again the way it was. */
    if (in_tree || cs_chance(state, DROP_CHANCE)) {
        const int32_t most = LEAST_DROPPED * cs_heavy_tailed(state, DROP_RANGE);
        for (int32_t i = 0; i < loose_ends->count; i++) {
            if (cs_holds(forest, loose_ends->items[i])) {
                drop_piece(state, loose_ends->items[i], most);
            }
        }
    }
}

void cs_remove_all(cs_search_state *state) {
    cs_forest_clear(&state->forest);
    state->loose_ends.count = 0;
    if (state->problem->root != CS_NONE) {
        cs_add_isolated(state, state->problem->root);
    }
}
