/* Steiner-vertex insertion and key-path exchange (see Uchoa and Werneck 2012). Connects one vertex
 * to the tree several times over, and breaks each cycle where that saves the most. */
#include "heuristics/local_search/moves.h"

#include <math.h>

/* Of the search, in units. */
#define REACH 2.5

enum { SEARCH_WORK = 100, MOST_SEARCHES = 30, CLIMB_WORK = 2 };

/* The way up from `low` to `high`, whose inner vertices have no other edges. */
typedef struct section {
    int32_t low, high;
    double saving;
} section;

/* On the way from v to the top: the section whose cost most exceeds its prizes. */
static section best_section_to_remove(const cs_forest *forest, int32_t v) {
    section best = {.saving = -HUGE_VAL};
    section open = {.low = v};
    for (; forest->nodes[v].parent != CS_NONE; v = open.high) {
        if (open.low != v) {
            open.saving = cs_degree(forest, v) == 2 ? open.saving - cs_prize_of(forest, v) : 0;
            open = open.saving > 0 ? open : (section){.low = v};
        }
        open.high = forest->nodes[v].parent;
        open.saving += cs_cost_to_parent(forest, v);
        best = open.saving > best.saving ? open : best;
        forest->effort->work += CLIMB_WORK;
    }
    return best;
}

static void remove_section(cs_forest *forest, section part) {
    int32_t v = forest->nodes[part.low].parent;
    cs_toggle_edge(forest, forest->nodes[part.low].edge);
    while (v != part.high) {
        v = cs_remove_leaf(forest, v);
    }
}

/* Tries the path that the search has found to `end`. */
static void exchange(cs_search_state *state, int32_t end, double limit) {
    cs_forest *const forest = &state->forest;
    cs_paths *const paths = &state->paths;
    const cs_edge *const edges = state->problem->edges;
    double cost = edges[paths->labels[end].edge].cost;
    int32_t start = cs_before(paths, end);
    for (; !cs_holds(forest, start); start = cs_before(paths, start)) {
        if (paths->labels[start].edge == CS_NONE) {
            return;
        }
        cost += edges[paths->labels[start].edge].cost - cs_prize_of(forest, start);
    }
    if (cs_piece_count(forest) == 1) {
        cs_evert(forest, start);
        const section part = best_section_to_remove(forest, end);
        if (cost > part.saving && cs_net_cost(forest) + cost - part.saving > limit) {
            return;
        }
        cs_add_path(paths, cs_before(paths, end));
        remove_section(forest, part);
        CS_PUSH(forest->arena, state->loose_ends, part.low);
        CS_PUSH(forest->arena, state->loose_ends, part.high);
    } else {
        cs_add_path(paths, cs_before(paths, end));
    }
    cs_toggle_edge(forest, paths->labels[end].edge);
}

void cs_insert_vertex(cs_search_state *state, int32_t hub, double unit, double limit) {
    const int64_t most_work =
        state->effort->work + (int64_t)SEARCH_WORK * cs_heavy_tailed(state, MOST_SEARCHES);
    const int32_t length = state->forest.journal.count;
    cs_add_isolated(state, hub);
    cs_forget_sources(&state->paths);
    cs_add_source(&state->paths, hub, 1);
    for (int32_t end; (end = cs_next_held(&state->paths, REACH * unit, most_work)) != CS_NONE;) {
        exchange(state, end, limit);
    }
    if (cs_piece_count(&state->forest) > 1) {
        cs_forest_undo(&state->forest, length);
    }
}
