/* Dijkstra's algorithm through the vertices that a forest does not hold. A search costs only what
 * it looks at, and adds the path it finds to the forest. */
#ifndef CS_POLISH_PATHS_H
#define CS_POLISH_PATHS_H

#include "base/heap.h"
#include "polish/compass.h"
#include "polish/forest.h"

typedef struct cs_label {
    double length;
    double rate;    /* of the path's source */
    int32_t edge;   /* the last of the path; CS_NONE at a source */
    uint32_t round; /* the label is void unless this is the current one */
} cs_label;

typedef struct cs_paths {
    cs_forest *forest;
    cs_label *labels;
    uint32_t round;
    cs_heap heap;
    cs_indices sources;  /* not yet scanned */
    double noise;        /* each edge seems dearer by up to this share */
    uint32_t salt;       /* decides by how much */
    cs_compass *compass; /* NULL unless the problem is a tree */
} cs_paths;

cs_paths cs_paths_new(cs_arena *arena, cs_forest *forest);

/* Draws a share from 0 to `most`, and each edge's part of it. */
void cs_new_noise(cs_paths *paths, cs_random *random, double most);

/* Starts a search. */
void cs_forget_sources(cs_paths *paths);

/* A path from this source counts as `rate` times its length. Naming it twice does no harm. */
void cs_add_source(cs_paths *paths, int32_t v, double rate);

/* Makes sources of `count` random held vertices, or of all if there are no more. */
void cs_sample_sources(cs_paths *paths, cs_random *random, int32_t count);

/* Makes a source of each held vertex that was added since the last commit. */
void cs_add_new_sources(cs_paths *paths);

/* Adds the shortest path from a source to a held vertex that is not a source. False if there is
 * none shorter than `limit`, or if time ran out. */
bool cs_join_forest(cs_paths *paths, double limit);

/* Adds the shortest path from a source, all of which are held, to a member of the group that is
 * not. With CS_NONE, any unmet group will do. The path's vertices become sources, so the search
 * can go on. */
bool cs_reach_group(cs_paths *paths, int32_t group, double limit);

#endif
