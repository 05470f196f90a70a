#include "polish/paths.h"

#include <string.h>

/* What a vertex's way through the heap costs, in the meter's units. */
enum { HEAP_WORK = 16, SOURCE_WORK = 3 };

/* The best way into the forest so far: the path to `from`, and then `edge`. */
typedef struct arrival {
    double length;
    int32_t from, edge;
} arrival;

void cs_new_noise(cs_paths *paths, cs_random *random, double most) {
    paths->noise = most * cs_random_unit(random);
    paths->salt = cs_random_next(random);
}

cs_paths cs_paths_new(cs_arena *arena, cs_forest *forest) {
    const int32_t n = forest->problem->vertex_count;
    return (cs_paths){
        .forest = forest,
        .labels = CS_NEW(arena, cs_label, n),
        .heap = cs_heap_new(arena, n),
        .compass = cs_is_tree(forest->problem) ? cs_compass_new(arena, forest->problem) : NULL,
    };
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
    paths->forest->meter->work += SOURCE_WORK;
}

void cs_sample_sources(cs_paths *paths, cs_random *random, int32_t count) {
    const cs_index_set *const held = &paths->forest->vertices;
    for (int32_t i = 0; i < count && i < held->count; i++) {
        cs_add_source(paths, count < held->count ? cs_any(held, random) : held->items[i], 1);
    }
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

/* With `joining`, an arc to a held vertex is an arrival; otherwise it is of no use. */
static inline void scan(cs_paths *paths, int32_t v, bool joining, arrival *best) {
    const cs_problem *const problem = paths->forest->problem;
    const cs_label from = paths->labels[v];
    const bool guided = joining && paths->compass != NULL;
    const int32_t first = guided ? paths->compass->arc[v] : problem->arc_start[v];
    const int32_t last = guided ? first + 1 : problem->arc_start[v + 1];
    paths->forest->meter->work += last - first;
    for (int32_t a = first; a < last; a++) {
        const cs_arc arc = problem->arcs[a];
        if (from.length + from.rate * arc.cost >= best->length) {
            continue;
        }
        const double length = from.length + from.rate * arc.cost * noise_factor(paths, arc.edge);
        cs_label *const to = &paths->labels[arc.head];
        if (length >= best->length || (to->round == paths->round && length >= to->length)) {
            continue;
        }
        if (!cs_holds(paths->forest, arc.head)) {
            *to = (cs_label){length, from.rate, arc.edge, paths->round};
            cs_heap_lower(&paths->heap, arc.head, length);
            paths->forest->meter->work += HEAP_WORK;
        } else if (joining) {
            *best = (arrival){length, v, arc.edge};
        }
    }
}

/* The next vertex to scan, or CS_NONE. Sources are all at 0, and need no heap. */
static inline int32_t next_vertex(cs_paths *paths, double limit) {
    if (cs_out_of_time(paths->forest->meter)) {
        return CS_NONE;
    }
    if (paths->sources.count > 0) {
        return paths->sources.items[--paths->sources.count];
    }
    const bool any = paths->heap.count > 0 && paths->heap.entries[0].key < limit;
    return any ? cs_heap_pop(&paths->heap).item : CS_NONE;
}

/* Adds the path to v, back to its source or to the forest, and makes its vertices sources. */
static void add_path(cs_paths *paths, int32_t v) {
    cs_forest *const forest = paths->forest;
    for (bool held = cs_holds(forest, v); !held;) {
        const int32_t e = paths->labels[v].edge;
        cs_toggle_vertex(forest, v);
        cs_add_source(paths, v, 1);
        if (e == CS_NONE) {
            return;
        }
        cs_toggle_edge(forest, e);
        v = forest->problem->edges[e].u + forest->problem->edges[e].v - v;
        held = cs_holds(forest, v);
    }
}

/* At a held vertex that is not a source; if it can be, at the same as before. */
static void aim_compass(const cs_paths *paths) {
    const cs_forest *const forest = paths->forest;
    int32_t pole = paths->compass->pole;
    for (int32_t i = 0; !cs_holds(forest, pole) || paths->labels[pole].round == paths->round; i++) {
        pole = forest->vertices.items[i];
    }
    forest->meter->work += cs_move_pole(paths->compass, pole);
}

bool cs_join_forest(cs_paths *paths, double limit) {
    if (paths->compass != NULL) {
        aim_compass(paths);
    }
    arrival best = {limit, CS_NONE, CS_NONE};
    for (int32_t v; (v = next_vertex(paths, best.length)) != CS_NONE;) {
        scan(paths, v, true, &best);
    }
    if (best.from == CS_NONE || paths->forest->meter->expired) {
        return false;
    }
    add_path(paths, best.from);
    cs_toggle_edge(paths->forest, best.edge);
    return true;
}

static bool is_wanted(const cs_forest *forest, int32_t v, int32_t group) {
    const cs_lists *const groups_of = &forest->problem->groups_of;
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const int32_t g = groups_of->items[i];
        if (group == CS_NONE ? forest->surplus[g] < 0 : g == group) {
            return true;
        }
        forest->meter->work++;
    }
    return false;
}

bool cs_reach_group(cs_paths *paths, int32_t group, double limit) {
    arrival none = {limit, CS_NONE, CS_NONE};
    for (int32_t v; (v = next_vertex(paths, limit)) != CS_NONE;) {
        if (!cs_holds(paths->forest, v) && is_wanted(paths->forest, v, group)) {
            add_path(paths, v);
            return true;
        }
        scan(paths, v, false, &none);
    }
    return false;
}
