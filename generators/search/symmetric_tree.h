/* A rooted tree with a cyclic symmetry, described by its orbits, so that one edit changes every
 * copy of a vertex or group alike.
 *
 * An orbit of vertices has `copies` children under each vertex of its parent orbit: vertex j hangs
 * under vertex j mod p, if the parent orbit has p. Group i of an orbit of s groups holds vertex j
 * of an orbit of t vertices if bit (j - i) mod gcd(s, t) of their mask is set. Adding 1 to every
 * index then maps the instance to itself. With orbits of size 1 this describes any rooted tree. */
#ifndef CS_SEARCH_SYMMETRIC_TREE_H
#define CS_SEARCH_SYMMETRIC_TREE_H

#include "search/draft.h"

/* Beyond these, proving each candidate's optimum is too slow. A mask has one bit per group. */
enum { CS_MOST_SEARCH_VERTICES = 200, CS_MOST_SEARCH_GROUPS = 64 };

/* The instances that a search may try. */
typedef struct cs_search_space {
    int32_t vertices, groups, requirement; /* the most of each */
    bool disjoint;
} cs_search_space;

typedef struct cs_vertex_orbit {
    int32_t parent; /* CS_NONE for orbit 0, the root */
    int32_t copies;
    double cost; /* of the edge to the parent */
} cs_vertex_orbit;

typedef struct cs_group_orbit {
    int32_t size, requirement;
    uint64_t *masks; /* per vertex orbit */
} cs_group_orbit;

/* The arrays have room for one orbit more than the space has vertices and groups. */
typedef struct cs_symmetric_tree {
    cs_search_space space;
    int32_t vertex_orbit_count, group_orbit_count;
    cs_vertex_orbit *vertices;
    cs_group_orbit *groups;
} cs_symmetric_tree;

/* The root alone. */
cs_symmetric_tree cs_symmetric_tree_new(cs_arena *arena, cs_search_space space);

/* Both have one space. */
void cs_copy_symmetric_tree(cs_symmetric_tree *to, const cs_symmetric_tree *from);

/* A double, so that no product overflows. */
double cs_orbit_size(const cs_symmetric_tree *tree, int32_t orbit);

/* How many bits of their mask count. */
int32_t cs_mask_width(const cs_symmetric_tree *tree, int32_t group_orbit, int32_t vertex_orbit);

/* The members that each group of the orbit has in the vertex orbit, if groups may overlap. */
int32_t cs_members_in_orbit(const cs_symmetric_tree *tree, int32_t group_orbit,
                            int32_t vertex_orbit);

/* Requirements are capped at a group's size, and empty groups left out. Where groups must be
 * disjoint, a vertex goes to the first that asks for it. Edge v - 1 leads from its parent to v. */
cs_draft cs_expand(cs_arena *arena, const cs_symmetric_tree *tree);

/* Describes the draft by orbits of size 1. False unless it is a rooted tree. It fits the space. */
bool cs_describe(cs_arena *arena, const cs_draft *draft, cs_symmetric_tree *tree);

#endif
