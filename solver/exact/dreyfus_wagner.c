/* The recurrence of Dreyfus and Wagner (1971), with Dijkstra's algorithm as in Erickson, Monma and
 * Veinott (1987).
 *
 * It joins trees that may overlap, so it cannot count members. A group that needs one member is one
 * target; of any other group each member is a target, and the answer is the best over the sets of
 * targets that meet the requirements. */
#include "exact/methods.h"

#include "model/dijkstra.h"

#include <math.h>

#define MOST_CELLS 6e7
#define DIJKSTRA_STEPS_PER_ARC 30

enum { MOST_TARGETS = 24 };

typedef struct target {
    const int32_t *vertices;
    int32_t count;
} target;

typedef struct targets {
    int32_t count; /* one too many if they do not fit */
    target items[MOST_TARGETS + 1];
    uint32_t *of_group; /* 0 for a group that the anchor meets */
    target anchor;      /* the tree holds one of these; any vertex if there are none */
} targets;

typedef struct table {
    const cs_problem *problem;
    targets targets;
    double limit;      /* trees that cost as much are of no interest */
    double *cost;      /* per set and vertex: the cheapest tree that joins them */
    cs_dijkstra paths; /* of the last set filled; their sources are where its trees fork */
} table;

static uint32_t add_target(targets *found, const int32_t *vertices, int32_t count) {
    for (int32_t i = 0; count == 1 && i < found->count; i++) {
        if (found->items[i].count == 1 && found->items[i].vertices[0] == vertices[0]) {
            return UINT32_C(1) << i;
        }
    }
    if (found->count > MOST_TARGETS) {
        return 0;
    }
    found->items[found->count] = (target){vertices, count};
    return UINT32_C(1) << found->count++;
}

static targets list_targets(cs_arena *arena, const cs_problem *problem) {
    targets found = {.of_group = CS_NEW(arena, uint32_t, problem->groups.count)};
    if (problem->root != CS_NONE) {
        found.anchor = (target){&problem->root, 1};
    }
    for (int32_t g = 0; g < problem->groups.count && found.count <= MOST_TARGETS; g++) {
        const int32_t *const members = problem->groups.items + problem->groups.start[g];
        const int32_t size = cs_list_size(&problem->groups, g);
        if (problem->requirement[g] > 1) {
            for (int32_t i = 0; i < size; i++) {
                found.of_group[g] |= add_target(&found, members + i, 1);
            }
        } else if (found.anchor.count == 0) {
            found.anchor = (target){members, size};
        } else if (size > 1 || found.anchor.count > 1 || members[0] != found.anchor.vertices[0]) {
            found.of_group[g] = add_target(&found, members, size);
        }
    }
    return found;
}

double cs_dreyfus_wagner_work(cs_arena *arena, const cs_problem *problem) {
    cs_arena *const scratch = cs_arena_new(arena);
    const int32_t count = list_targets(scratch, problem).count;
    cs_arena_free(scratch);
    const double sets = ldexp(1, count);
    if (count > MOST_TARGETS || sets * problem->vertex_count > MOST_CELLS) {
        return HUGE_VAL;
    }
    return pow(3, count) / 2 * problem->vertex_count +
           sets * 2 * problem->edge_count * DIJKSTRA_STEPS_PER_ARC;
}

static double *row_of(const table *state, uint32_t set) {
    return state->cost + (int64_t)set * state->problem->vertex_count;
}

static void join(double *restrict row, const double *a, const double *b, int32_t count) {
    for (int32_t v = 0; v < count; v++) {
        const double sum = a[v] + b[v];
        row[v] = sum < row[v] ? sum : row[v];
    }
}

/* The rows of all smaller sets must be filled. The empty set's row stays 0. */
static void fill_row(table *state, uint32_t set) {
    const int32_t n = state->problem->vertex_count;
    double *const row = row_of(state, set);
    for (int32_t v = 0; v < n; v++) {
        row[v] = state->limit;
    }
    const uint32_t rest = set & (set - 1);
    if (rest == 0) {
        const target only = state->targets.items[__builtin_ctz(set)];
        for (int32_t i = 0; i < only.count; i++) {
            row[only.vertices[i]] = 0;
        }
    }
    for (uint32_t part = rest; part > 0; part = (part - 1) & rest) {
        join(row, row_of(state, part), row_of(state, set ^ part), n);
    }
    cs_dijkstra_extend(&state->paths, row, state->limit);
}

typedef struct cell {
    uint32_t set;
    int32_t vertex;
} cell;

static uint32_t best_part(const table *state, cell fork) {
    const uint32_t rest = fork.set & (fork.set - 1);
    uint32_t best = 0;
    double least = HUGE_VAL;
    for (uint32_t part = rest; part > 0; part = (part - 1) & rest) {
        const double sum =
            row_of(state, part)[fork.vertex] + row_of(state, fork.set ^ part)[fork.vertex];
        best = sum < least ? part : best;
        least = fmin(least, sum);
    }
    return best;
}

/* Paths are not stored: the few rows that the tree passes through are filled again. */
static bool *trace(cs_arena *arena, table *state, cell top) {
    bool *const held = CS_NEW(arena, bool, state->problem->vertex_count);
    held[top.vertex] = true;
    cell pending[MOST_TARGETS + 1] = {top};
    for (int32_t count = top.set != 0; count > 0;) {
        cell here = pending[--count];
        fill_row(state, here.set);
        while (state->paths.via[here.vertex] != CS_NONE) {
            here.vertex = cs_dijkstra_previous(&state->paths, here.vertex);
            held[here.vertex] = true;
        }
        const uint32_t part = best_part(state, here);
        if (part != 0) {
            pending[count++] = (cell){part, here.vertex};
            pending[count++] = (cell){here.set ^ part, here.vertex};
        }
    }
    return held;
}

static bool meets_requirements(const table *state, uint32_t set) {
    for (int32_t g = 0; g < state->problem->groups.count; g++) {
        const uint32_t own = state->targets.of_group[g];
        if (own != 0 && __builtin_popcount(own & set) < state->problem->requirement[g]) {
            return false;
        }
    }
    return true;
}

static cell cheapest_anchor(const table *state, uint32_t set) {
    const target anchor = state->targets.anchor;
    const double *const row = row_of(state, set);
    int32_t best = anchor.count > 0 ? anchor.vertices[0] : 0;
    for (int32_t i = 1; i < (anchor.count > 0 ? anchor.count : state->problem->vertex_count); i++) {
        const int32_t v = anchor.count > 0 ? anchor.vertices[i] : i;
        best = row[v] < row[best] ? v : best;
    }
    return (cell){set, best};
}

cs_proof cs_dreyfus_wagner(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    const int32_t n = best->problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    table state = {.problem = best->problem,
                   .targets = list_targets(scratch, best->problem),
                   .limit = best->tree.cost,
                   .paths = cs_dijkstra_new(scratch, best->problem)};
    const uint32_t sets = UINT32_C(1) << state.targets.count;
    state.cost = CS_NEW(scratch, double, (int64_t)sets *n);
    uint32_t set = 0;
    for (; set < sets && !cs_expired(deadline); set++) {
        if (set > 0) {
            fill_row(&state, set);
        }
        if (meets_requirements(&state, set)) {
            const cell top = cheapest_anchor(&state, set);
            if (row_of(&state, set)[top.vertex] < best->tree.cost) {
                cs_offer_vertices(scratch, best, trace(scratch, &state, top));
            }
        }
    }
    cs_arena_free(scratch);
    return (cs_proof){.complete = set == sets};
}
