/* A subtree meets the rest only in its top vertex and in one potential for each group. So taking
 * the vertices from the leaves up is a nested dissection (George 1973) with separators of at most
 * k + 1 unknowns. Where groups outnumber vertices it can be better to take all potentials first. */
#include "lp/interior/newton_system.h"

#include <math.h>

typedef struct ordering {
    const cs_flow_forest *forest;
    const bool *is_active;
    bool *has_potential; /* per node: it is a root, or active and not a leaf */
    int32_t potential_count;
    int32_t *vertices; /* children before parents */
} ordering;

static void mark_potentials(cs_arena *arena, ordering *order) {
    order->has_potential = CS_NEW(arena, bool, order->forest->node_count);
    for (int32_t g = 0; g < order->forest->group_count; g++) {
        const cs_flow_tree *const group = &order->forest->groups[g];
        for (int32_t i = 0, node = group->first; i < group->node_count; i++, node++) {
            order->has_potential[node] =
                i == 0 || (order->is_active[node] && group->members[i] == 0);
            order->potential_count += order->has_potential[node];
        }
    }
}

/* Subtrees that meet most groups come last. Their columns of L are then neighbours, and alike
 * enough to make supernodes. */
static void sort_vertices(cs_arena *arena, ordering *order) {
    const cs_flow_forest *const forest = order->forest;
    const cs_tree *const tree = forest->tree;
    const int32_t *const start = forest->nodes_at.start;
    order->vertices = CS_NEW(arena, int32_t, tree->vertex_count);
    for (int32_t large = 0, count = 0; large <= 1; large++) {
        for (int32_t v = tree->vertex_count - 1; v >= 0; v--) {
            if ((start[v + tree->size[v]] - start[v] >= forest->group_count) == large) {
                order->vertices[count++] = v;
            }
        }
    }
}

/* Returns the unknown of each node that has a potential. */
static int32_t *number_unknowns(cs_arena *arena, const ordering *order, bool potentials_first,
                                cs_system *system) {
    const cs_lists *const nodes_at = &order->forest->nodes_at;
    int32_t *const potential = CS_NEW(cs_arena_new(arena), int32_t, order->forest->node_count);
    int32_t next = 0;
    int32_t next_x = order->potential_count;
    system->x_of = CS_NEW(arena, int32_t, nodes_at->count);
    for (int32_t i = 0; i < nodes_at->count; i++) {
        const int32_t v = order->vertices[i];
        for (int32_t j = nodes_at->start[v]; j < nodes_at->start[v + 1]; j++) {
            potential[nodes_at->items[j]] = next;
            next += order->has_potential[nodes_at->items[j]];
        }
        system->x_of[v] = potentials_first ? next_x++ : next++;
    }
    system->size = system->x_of[0];
    return potential;
}

/* An inactive node passes its parent's potential on. */
static void list_arcs(cs_arena *arena, const ordering *order, int32_t *potential,
                      cs_system *system) {
    const cs_flow_forest *const forest = order->forest;
    system->source = CS_NEW(arena, int32_t, forest->group_count);
    system->first_arc = CS_NEW(arena, int32_t, forest->group_count + 1);
    for (int32_t g = 0; g < forest->group_count; g++) {
        const cs_flow_tree *const group = &forest->groups[g];
        system->source[g] = potential[group->first];
        for (int32_t i = 1, node = group->first + 1; i < group->node_count; i++, node++) {
            const int32_t tail = potential[group->first + group->parent[i]];
            const int32_t head = order->has_potential[node] ? potential[node] : system->size;
            if (order->is_active[node]) {
                CS_PUSH(arena, system->arcs,
                        (cs_flow_arc){node, tail, head, system->x_of[group->vertex[i]]});
            } else {
                potential[node] = tail;
            }
        }
        system->first_arc[g + 1] = system->arcs.count;
    }
}

static cs_pair *list_entries(cs_arena *arena, const ordering *order, cs_system *system) {
    const cs_tree *const tree = order->forest->tree;
    cs_pair *const entries = CS_NEW(arena, cs_pair, system->arcs.count + 2 * (int64_t)system->size);
    system->entry_count = system->arcs.count;
    for (int32_t i = 0; i < system->arcs.count; i++) {
        const cs_flow_arc arc = system->arcs.items[i];
        entries[i] = (cs_pair){arc.tail, arc.x};
        if (arc.head < system->size) {
            entries[system->entry_count++] = (cs_pair){arc.head, arc.x};
            entries[system->entry_count++] = (cs_pair){arc.head, arc.tail};
        }
    }
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        if (tree->parent[v] > 0) {
            entries[system->entry_count++] =
                (cs_pair){system->x_of[v], system->x_of[tree->parent[v]]};
        }
    }
    return entries;
}

static cs_system ordered(cs_arena *arena, const ordering *order, bool potentials_first,
                         double most_work) {
    cs_arena *const own = cs_arena_new(arena);
    cs_system system = {0};
    int32_t *const potential = number_unknowns(own, order, potentials_first, &system);
    list_arcs(own, order, potential, &system);
    cs_arena_free(cs_arena_of(potential));
    const cs_pair *const entries = list_entries(own, order, &system);
    system.pattern = cs_analyse(own, system.size, entries, system.entry_count, most_work);
    return system;
}

cs_system cs_system_of(cs_arena *arena, const cs_flow_forest *forest, const bool *is_active,
                       double most_work) {
    cs_arena *const scratch = cs_arena_new(arena);
    ordering order = {forest, is_active, .potential_count = 0};
    mark_potentials(scratch, &order);
    sort_vertices(scratch, &order);
    cs_system best = ordered(arena, &order, false, most_work);
    if (2 * forest->group_count > forest->tree->vertex_count) {
        const cs_system other = ordered(arena, &order, true, fmin(most_work, best.pattern.work));
        const bool is_better = other.pattern.work < best.pattern.work;
        cs_arena_free(cs_arena_of(is_better ? best.x_of : other.x_of));
        best = is_better ? other : best;
    }
    cs_arena_free(scratch);
    return best;
}
