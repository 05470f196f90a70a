#include "search/symmetric_tree.h"

#include <string.h>

cs_symmetric_tree cs_symmetric_tree_new(cs_arena *arena, cs_search_space space) {
    const cs_symmetric_tree tree = {space, 1, 0, CS_NEW(arena, cs_vertex_orbit, space.vertices + 1),
                                    CS_NEW(arena, cs_group_orbit, space.groups + 1)};
    tree.vertices[0] = (cs_vertex_orbit){CS_NONE, 1, 0};
    for (int32_t g = 0; g <= space.groups; g++) {
        tree.groups[g].masks = CS_NEW(arena, uint64_t, space.vertices + 1);
    }
    return tree;
}

void cs_copy_symmetric_tree(cs_symmetric_tree *to, const cs_symmetric_tree *from) {
    const size_t orbits = (size_t)from->vertex_orbit_count;
    to->vertex_orbit_count = from->vertex_orbit_count;
    to->group_orbit_count = from->group_orbit_count;
    memcpy(to->vertices, from->vertices, orbits * sizeof *to->vertices);
    for (int32_t g = 0; g < from->group_orbit_count; g++) {
        to->groups[g].size = from->groups[g].size;
        to->groups[g].requirement = from->groups[g].requirement;
        memcpy(to->groups[g].masks, from->groups[g].masks, orbits * sizeof(uint64_t));
    }
}

double cs_orbit_size(const cs_symmetric_tree *tree, int32_t orbit) {
    double size = 1;
    for (int32_t v = orbit; v != CS_NONE; v = tree->vertices[v].parent) {
        size *= tree->vertices[v].copies;
    }
    return size;
}

int32_t cs_mask_width(const cs_symmetric_tree *tree, int32_t group_orbit, int32_t vertex_orbit) {
    int32_t divisor = tree->groups[group_orbit].size;
    for (int32_t rest = (int32_t)cs_orbit_size(tree, vertex_orbit); rest > 0;) {
        const int32_t remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
    }
    return divisor;
}

int32_t cs_members_in_orbit(const cs_symmetric_tree *tree, int32_t group_orbit,
                            int32_t vertex_orbit) {
    const int32_t width = cs_mask_width(tree, group_orbit, vertex_orbit);
    const uint64_t mask = tree->groups[group_orbit].masks[vertex_orbit];
    return __builtin_popcountll(mask << (64 - width)) *
           ((int32_t)cs_orbit_size(tree, vertex_orbit) / width);
}

static int32_t least(int32_t a, int32_t b) {
    return a < b ? a : b;
}

/* Group i of orbit g. Orbit v has the vertices from first[v] to first[v + 1] - 1. */
static cs_group expand_group(cs_arena *arena, const cs_symmetric_tree *tree, const int32_t *first,
                             int32_t g, int32_t i, bool *taken) {
    const cs_group_orbit orbit = tree->groups[g];
    int32_t *const members = CS_NEW(arena, int32_t, first[tree->vertex_orbit_count]);
    int32_t count = 0;
    for (int32_t v = 0; v < tree->vertex_orbit_count; v++) {
        const int32_t width = cs_mask_width(tree, g, v);
        for (int32_t vertex = first[v]; vertex < first[v + 1]; vertex++) {
            const int32_t bit = (vertex - first[v] + orbit.size - i) % width;
            if ((orbit.masks[v] >> bit & 1) != 0 && !taken[vertex]) {
                members[count++] = vertex;
                taken[vertex] = tree->space.disjoint;
            }
        }
    }
    return (cs_group){least(least(orbit.requirement, tree->space.requirement), count), count,
                      members};
}

cs_draft cs_expand(cs_arena *arena, const cs_symmetric_tree *tree) {
    int32_t *const first = CS_NEW(arena, int32_t, tree->vertex_orbit_count + 1);
    for (int32_t v = 0; v < tree->vertex_orbit_count; v++) {
        first[v + 1] = first[v] + (int32_t)cs_orbit_size(tree, v);
    }
    const int32_t count = first[tree->vertex_orbit_count];
    cs_draft draft = {count, count - 1, .edges = CS_NEW(arena, cs_edge, count - 1),
                      .groups = CS_NEW(arena, cs_group, tree->space.groups)};
    for (int32_t v = 1; v < tree->vertex_orbit_count; v++) {
        const cs_vertex_orbit orbit = tree->vertices[v];
        const int32_t parents = first[orbit.parent + 1] - first[orbit.parent];
        for (int32_t vertex = first[v]; vertex < first[v + 1]; vertex++) {
            draft.edges[vertex - 1] =
                (cs_edge){first[orbit.parent] + (vertex - first[v]) % parents, vertex, orbit.cost};
        }
    }
    bool *const taken = CS_NEW(arena, bool, count);
    for (int32_t g = 0; g < tree->group_orbit_count; g++) {
        for (int32_t i = 0; i < tree->groups[g].size; i++) {
            const cs_group group = expand_group(arena, tree, first, g, i, taken);
            if (group.requirement > 0) {
                draft.groups[draft.group_count++] = group;
            }
        }
    }
    return draft;
}

bool cs_describe(cs_arena *arena, const cs_draft *draft, cs_symmetric_tree *tree) {
    if (draft->root == CS_NONE || draft->edge_count != draft->vertex_count - 1) {
        return false;
    }
    int32_t *const orbit = cs_filled(arena, draft->vertex_count, CS_NONE);
    orbit[draft->root] = 0;
    int32_t count = 1;
    for (int32_t before = 0; before < count;) {
        before = count;
        for (int32_t e = 0; e < draft->edge_count; e++) {
            const cs_edge edge = draft->edges[e];
            if ((orbit[edge.u] == CS_NONE) != (orbit[edge.v] == CS_NONE)) {
                const int32_t child = orbit[edge.u] == CS_NONE ? edge.u : edge.v;
                tree->vertices[count] =
                    (cs_vertex_orbit){orbit[edge.u + edge.v - child], 1, edge.cost};
                orbit[child] = count++;
            }
        }
    }
    if (count < draft->vertex_count) {
        return false;
    }
    tree->vertex_orbit_count = count;
    tree->group_orbit_count = draft->group_count;
    for (int32_t g = 0; g < draft->group_count; g++) {
        cs_group_orbit *const group = &tree->groups[g];
        group->size = 1;
        group->requirement = draft->groups[g].requirement;
        memset(group->masks, 0, (size_t)count * sizeof *group->masks);
        for (int32_t i = 0; i < draft->groups[g].member_count; i++) {
            group->masks[orbit[draft->groups[g].members[i]]] = UINT64_MAX;
        }
    }
    return true;
}
