/* Dijkstra's algorithm through the vertices that a forest does not hold, under perturbed costs less
 * the prizes on the way. A search costs only what it looks at. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_PATHS_H
#define CS_HEURISTICS_LOCAL_SEARCH_PATHS_H

#include "base/heap.h"
#include "heuristics/local_search/forest.h"

/* In a problem that is a tree: each vertex's arc towards one target. A search that follows them
 * stays out of side branches, which in a hierarchy are nearly everything. */
typedef struct cs_parent_pointers {
    const cs_problem *problem;
    int32_t target;
    int32_t *arc;  /* per vertex but the target: its first arc on the way */
    int32_t *back; /* per vertex but the target: the reverse of that arc */
} cs_parent_pointers;

typedef struct cs_label {
    double length;
    double rate;    /* of the path's source */
    int32_t edge;   /* the last of the path; CS_NONE at a source */
    uint32_t round; /* the label is void unless this is the current one */
} cs_label;

typedef struct cs_paths {
    cs_forest *forest;
    double cheapest; /* of all edges */
    cs_label *labels;
    uint32_t round;
    cs_heap heap;
    cs_indices sources;           /* not yet scanned */
    cs_indices path;              /* scratch */
    double noise;                 /* each edge seems more expensive by up to this share */
    uint32_t salt;                /* decides by how much */
    int32_t barred;               /* an edge that no path may use, or CS_NONE */
    cs_parent_pointers *pointers; /* NULL unless the problem is a tree */
} cs_paths;

/* The forest's problem has each vertex's cheapest arcs first. */
cs_paths cs_paths_new(cs_arena *arena, cs_forest *forest);

/* Draws a share from 0 to `most`, and each edge's part of it. No edge is barred any longer. */
void cs_new_noise(cs_paths *paths, cs_random *random, double most);

/* Starts a search. */
void cs_forget_sources(cs_paths *paths);

/* A path from this source counts as `rate` times its length. Naming it twice does no harm. */
void cs_add_source(cs_paths *paths, int32_t v, double rate);

/* Makes a source of each held vertex that was added since the last commit. */
void cs_add_new_sources(cs_paths *paths);

/* Adds the shortest path from a source to a piece that has no source. The top of a piece that has
 * one must be one. False if there is no path shorter than `limit`, or if time ran out. */
bool cs_join_forest(cs_paths *paths, double limit);

/* The next nearest held vertex, by a path that is not in the forest; or CS_NONE if there is none
 * before `limit`, or before the work reaches `most_work`. */
int32_t cs_next_held(cs_paths *paths, double limit, int64_t most_work);

/* Adds the shortest path from a source, all of which are held, to a member of a group that is unmet
 * or relaxed. Its vertices become sources, at the path's cost less its prize, so the search can go
 * on. They lie below the old forest, and the journal has parents first. */
bool cs_reach_member(cs_paths *paths, double limit);

/* The vertex before v on the path to it, or CS_NONE at a source. */
static inline int32_t cs_before(const cs_paths *paths, int32_t v) {
    const int32_t e = paths->labels[v].edge;
    return e == CS_NONE ? CS_NONE : cs_other_end(paths->forest->problem, e, v);
}

/* Adds the path to v, back to its source or to the forest, and lists its new vertices in `path`. */
void cs_add_path(cs_paths *paths, int32_t v);

#endif
