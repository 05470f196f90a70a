#include "heuristics/local_search/paths.h"

#include <math.h>
#include <string.h>

/* What a vertex's way through the heap costs, in units of work. */
enum { HEAP_WORK = 12, SOURCE_WORK = 3, SCAN_WORK = 3 };

/* What a search does with an arc to a held vertex. */
typedef enum purpose { CONNECTING, MEETING, GROWING } purpose;

/* The best way into the forest so far: the path to `from`, and then `edge`. */
typedef struct arrival {
    double length;
    int32_t from, edge;
} arrival;

static cs_parent_pointers *pointers_new(cs_arena *arena, const cs_problem *problem) {
    const int32_t n = problem->vertex_count;
    cs_parent_pointers *const pointers = CS_NEW(arena, cs_parent_pointers, 1);
    *pointers =
        (cs_parent_pointers){problem, 0, CS_NEW(arena, int32_t, n), cs_filled(arena, n, CS_NONE)};
    cs_arena *const scratch = cs_arena_new(arena);
    int32_t *const queue = CS_NEW(scratch, int32_t, n);
    for (int32_t i = 0, count = 1; i < count; i++) {
        const int32_t v = queue[i];
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const int32_t head = problem->arcs[a].head;
            if (head == pointers->target || pointers->back[head] != CS_NONE) {
                pointers->arc[v] = a;
            } else {
                pointers->back[head] = a;
                queue[count++] = head;
            }
        }
    }
    cs_arena_free(scratch);
    return pointers;
}

/* Returns the number of edges between the old target and the new. */
static int32_t retarget(cs_parent_pointers *pointers, int32_t target) {
    int32_t length = 0;
    int32_t arc = pointers->arc[target];
    int32_t back = pointers->back[target];
    for (int32_t v = target; v != pointers->target; length++) {
        v = pointers->problem->arcs[arc].head;
        const int32_t next_arc = pointers->arc[v];
        const int32_t next_back = pointers->back[v];
        pointers->arc[v] = back;
        pointers->back[v] = arc;
        arc = next_arc;
        back = next_back;
    }
    pointers->target = target;
    return length;
}

void cs_new_noise(cs_paths *paths, cs_random *random, double most) {
    paths->noise = most * 0x1p-32 * cs_random_next(random);
    paths->salt = cs_random_next(random);
    paths->barred = CS_NONE;
}

cs_paths cs_paths_new(cs_arena *arena, cs_forest *forest) {
    const cs_problem *const problem = forest->problem;
    cs_paths paths = {
        .forest = forest,
        .cheapest = HUGE_VAL,
        .labels = CS_NEW(arena, cs_label, problem->vertex_count),
        .heap = cs_heap_new(arena, problem->vertex_count),
        .barred = CS_NONE,
        .pointers = cs_is_tree(problem) ? pointers_new(arena, problem) : NULL,
    };
    for (int32_t e = 0; e < problem->edge_count; e++) {
        paths.cheapest = fmin(paths.cheapest, problem->edges[e].cost);
    }
    return paths;
}

void cs_forget_sources(cs_paths *paths) {
    cs_heap_clear(&paths->heap);
    paths->sources.count = 0;
    if (++paths->round == 0) {
        memset(paths->labels, 0, (size_t)paths->forest->problem->vertex_count * sizeof(cs_label));
        paths->round = 1;
    }
}

void cs_add_source(cs_paths *paths, int32_t v, double rate) {
    paths->labels[v] = (cs_label){0, rate, CS_NONE, paths->round};
    CS_PUSH(paths->forest->arena, paths->sources, v);
    paths->forest->effort->work += SOURCE_WORK;
}

void cs_add_new_sources(cs_paths *paths) {
    const cs_indices journal = paths->forest->journal;
    for (int32_t i = 0; i < journal.count; i++) {
        if (journal.items[i] < 0 && cs_holds(paths->forest, ~journal.items[i])) {
            cs_add_source(paths, ~journal.items[i], 1);
        }
    }
}

/* A hash in place of a table, so that new noise costs nothing on a large graph. */
static double noise_factor(const cs_paths *paths, int32_t edge) {
    uint32_t hash = ((uint32_t)edge ^ paths->salt) * UINT32_C(0x9E3779B1);
    hash = (hash ^ (hash >> 15)) * UINT32_C(0x85EBCA6B);
    return 1 + paths->noise * 0x1p-32 * hash;
}

/* Whether a held vertex is in a piece with a source. If so, the way up is labelled as such. */
static bool is_own(cs_paths *paths, int32_t v) {
    const cs_forest_node *const nodes = paths->forest->nodes;
    int32_t above = v;
    int32_t length = 0;
    for (; above != CS_NONE && paths->labels[above].round != paths->round; length++) {
        above = nodes[above].parent;
    }
    paths->forest->effort->work += length;
    for (; above != CS_NONE && v != above; v = nodes[v].parent) {
        paths->labels[v] = (cs_label){0, 1, CS_NONE, paths->round};
    }
    return above != CS_NONE;
}

static inline void scan(cs_paths *paths, int32_t v, purpose aim, arrival *best) {
    const cs_forest *const forest = paths->forest;
    const cs_problem *const problem = forest->problem;
    const cs_label from = paths->labels[v];
    const bool guided = aim == CONNECTING && paths->pointers != NULL;
    const cs_arc *const first =
        guided ? &problem->arcs[paths->pointers->arc[v]] : &problem->arcs[problem->arc_start[v]];
    const cs_arc *const last = guided ? first + 1 : &problem->arcs[problem->arc_start[v + 1]];
    const bool discounted = aim != GROWING && forest->relaxed_groups > 0;
    const double rest = aim == GROWING || discounted ? 0 : from.rate * paths->cheapest;
    const cs_arc *arc = first;
    for (; arc < last && from.length + from.rate * arc->cost < best->length; arc++) {
        double length = from.length + from.rate * arc->cost * noise_factor(paths, arc->edge);
        cs_label *const to = &paths->labels[arc->head];
        const bool held = cs_holds(forest, arc->head);
        if (discounted && !held) {
            length -= cs_prize_of(forest, arc->head);
            length = length > from.length ? length : from.length;
        }
        if (length + (held ? 0 : rest) >= best->length ||
            (to->round == paths->round && length >= to->length) || arc->edge == paths->barred) {
            continue;
        }
        if (!held || (aim == MEETING && !cs_joins(forest, v, arc->head))) {
            *to = (cs_label){length, from.rate, arc->edge, paths->round};
            cs_heap_lower(&paths->heap, arc->head, length);
            forest->effort->work += HEAP_WORK;
        } else if (aim == CONNECTING && !is_own(paths, arc->head)) {
            *best = (arrival){length, v, arc->edge};
        }
    }
    forest->effort->work += SCAN_WORK + (arc - first);
}

/* The next vertex to scan, or CS_NONE. Sources need no heap. */
static inline int32_t next_vertex(cs_paths *paths, double limit) {
    if (cs_out_of_time(paths->forest->effort)) {
        return CS_NONE;
    }
    if (paths->sources.count > 0) {
        return paths->sources.items[--paths->sources.count];
    }
    const bool any = paths->heap.count > 0 && paths->heap.entries[0].key < limit;
    return any ? cs_heap_pop(&paths->heap).item : CS_NONE;
}

void cs_add_path(cs_paths *paths, int32_t v) {
    cs_forest *const forest = paths->forest;
    paths->path.count = 0;
    for (; v != CS_NONE && !cs_holds(forest, v); v = cs_before(paths, v)) {
        CS_PUSH(forest->arena, paths->path, v);
    }
    for (int32_t i = paths->path.count - 1; i >= 0; i--) {
        const int32_t next = paths->path.items[i];
        cs_toggle_vertex(forest, next);
        if (paths->labels[next].edge != CS_NONE) {
            cs_toggle_edge(forest, paths->labels[next].edge);
        }
    }
}

/* At a held vertex that is not a source; if it can be, at the same as before. */
static void aim_pointers(cs_paths *paths) {
    const cs_forest *const forest = paths->forest;
    int32_t target = paths->pointers->target;
    for (int32_t i = 0; !cs_holds(forest, target) || is_own(paths, target); i++) {
        target = forest->vertices.items[i];
    }
    forest->effort->work += retarget(paths->pointers, target);
}

bool cs_join_forest(cs_paths *paths, double limit) {
    if (paths->pointers != NULL) {
        aim_pointers(paths);
    }
    arrival best = {limit, CS_NONE, CS_NONE};
    for (int32_t v; (v = next_vertex(paths, best.length)) != CS_NONE;) {
        scan(paths, v, CONNECTING, &best);
    }
    if (best.from == CS_NONE || paths->forest->effort->expired) {
        return false;
    }
    cs_add_path(paths, best.from);
    cs_toggle_edge(paths->forest, best.edge);
    return true;
}

int32_t cs_next_held(cs_paths *paths, double limit, int64_t most_work) {
    const cs_forest *const forest = paths->forest;
    arrival none = {limit, CS_NONE, CS_NONE};
    for (int32_t v; (v = next_vertex(paths, limit)) != CS_NONE;) {
        if (cs_holds(forest, v) && paths->labels[v].edge != CS_NONE) {
            return v;
        }
        if (forest->effort->work < most_work) {
            scan(paths, v, MEETING, &none);
        }
    }
    return CS_NONE;
}

static bool is_wanted(const cs_forest *forest, int32_t v) {
    const cs_lists *const groups_of = &forest->problem->groups_of;
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const cs_demand *const demand = &forest->demands[groups_of->items[i]];
        if (demand->surplus < 0 || demand->relaxed) {
            return true;
        }
        forest->effort->work++;
    }
    return false;
}

bool cs_reach_member(cs_paths *paths, double limit) {
    const cs_forest *const forest = paths->forest;
    arrival none = {limit, CS_NONE, CS_NONE};
    for (int32_t v; (v = next_vertex(paths, limit)) != CS_NONE;) {
        if (cs_holds(forest, v) || !is_wanted(forest, v)) {
            scan(paths, v, GROWING, &none);
            continue;
        }
        const double worth = cs_prize_of(forest, v);
        const double debt = worth > 0 ? fmax(0, paths->labels[v].length - worth) : 0;
        cs_add_path(paths, v);
        for (int32_t i = 0; i < paths->path.count; i++) {
            const int32_t added = paths->path.items[i];
            const double length = paths->labels[added].length;
            cs_add_source(paths, added, 1);
            paths->labels[added].length = length < debt ? length : debt;
        }
        return true;
    }
    return false;
}
