#include "search/removal.h"

/* A draft under the knife. Indices stay as they are until `tidy`. */
typedef struct edit {
    const cs_draft *draft;
    cs_edge *edges;       /* a deleted one is a loop */
    int32_t *requirement; /* per group; a deleted one has 0 */
    int32_t member_count;
    int32_t *group, *vertex; /* per member; a deleted one has vertex CS_NONE */
    bool *deleted;           /* per vertex */
} edit;

typedef enum item { GROUP, VERTEX, EDGE, EDGE_END, MEMBER } item;

/* What else happens when a member or vertex goes. */
typedef enum side_effect {
    NOTHING = 0,
    LOWERS_REQUIREMENT = 1,
    PASSES_MEMBERSHIPS = 2, /* to the other end of the edge that is contracted */
    PASSES_COST = 4         /* of that edge, to the vertex's other edges */
} side_effect;

struct cs_removal {
    void (*apply)(const edit *now, int32_t index, side_effect effect);
    item unit;
    side_effect effect;
};

static void delete_group(const edit *now, int32_t group, side_effect effect) {
    (void)effect;
    now->requirement[group] = 0;
}

static void lower_requirement(const edit *now, int32_t group, side_effect effect) {
    (void)effect;
    now->requirement[group] -= now->requirement[group] > 1;
}

static void delete_member(const edit *now, int32_t member, side_effect effect) {
    now->vertex[member] = CS_NONE;
    if ((effect & LOWERS_REQUIREMENT) != 0) {
        lower_requirement(now, now->group[member], effect);
    }
}

static void delete_edge(const edit *now, int32_t edge, side_effect effect) {
    (void)effect;
    now->edges[edge].u = now->edges[edge].v;
}

static void delete_vertex(const edit *now, int32_t vertex, side_effect effect) {
    if (vertex == now->draft->root) {
        return;
    }
    now->deleted[vertex] = true;
    for (int32_t e = 0; e < now->draft->edge_count; e++) {
        if (now->edges[e].u == vertex || now->edges[e].v == vertex) {
            delete_edge(now, e, effect);
        }
    }
    for (int32_t i = 0; i < now->member_count; i++) {
        if (now->vertex[i] == vertex) {
            delete_member(now, i, effect);
        }
    }
}

/* End 2e of edge e is its u, and end 2e + 1 its v. That vertex goes, and the other takes its edges.
 */
static void contract(const edit *now, int32_t end, side_effect effect) {
    const cs_edge contracted = now->edges[end / 2];
    const int32_t gone = end % 2 == 0 ? contracted.u : contracted.v;
    const int32_t heir = contracted.u + contracted.v - gone;
    if (gone == heir || gone == now->draft->root) {
        return;
    }
    for (int32_t e = 0; e < now->draft->edge_count; e++) {
        cs_edge *const edge = &now->edges[e];
        if (edge->u == gone || edge->v == gone) {
            *edge = (cs_edge){edge->u == gone ? heir : edge->u, edge->v == gone ? heir : edge->v,
                              edge->cost + ((effect & PASSES_COST) != 0 ? contracted.cost : 0)};
        }
    }
    for (int32_t i = 0; (effect & PASSES_MEMBERSHIPS) != 0 && i < now->member_count; i++) {
        now->vertex[i] = now->vertex[i] == gone ? heir : now->vertex[i];
    }
    delete_vertex(now, gone, effect);
}

static const cs_removal removals[] = {
    {delete_group, GROUP, NOTHING},
    {delete_vertex, VERTEX, NOTHING},
    {delete_vertex, VERTEX, LOWERS_REQUIREMENT},
    {delete_edge, EDGE, NOTHING},
    {contract, EDGE_END, NOTHING},
    {contract, EDGE_END, PASSES_MEMBERSHIPS},
    {contract, EDGE_END, PASSES_COST},
    {delete_member, MEMBER, NOTHING},
    {delete_member, MEMBER, LOWERS_REQUIREMENT},
    {lower_requirement, GROUP, NOTHING},
};

const cs_removal *cs_removal_at(int32_t index) {
    return (size_t)index < CS_COUNT(removals) ? &removals[index] : NULL;
}

int32_t cs_removable(const cs_removal *removal, const cs_draft *draft) {
    const int32_t counts[] = {[GROUP] = draft->group_count,
                              [VERTEX] = draft->vertex_count,
                              [EDGE] = draft->edge_count,
                              [EDGE_END] = 2 * draft->edge_count,
                              [MEMBER] = cs_member_count(draft)};
    return counts[removal->unit];
}

int64_t cs_draft_size(const cs_draft *draft) {
    int64_t size = draft->vertex_count + draft->edge_count + draft->group_count;
    for (int32_t g = 0; g < draft->group_count; g++) {
        size += draft->groups[g].member_count + draft->groups[g].requirement;
    }
    return size;
}

static edit edit_of(cs_arena *arena, const cs_draft *draft) {
    const int32_t members = cs_member_count(draft);
    edit now = {draft,
                CS_COPY(arena, cs_edge, draft->edges, draft->edge_count),
                CS_NEW(arena, int32_t, draft->group_count),
                .group = CS_NEW(arena, int32_t, members),
                .vertex = CS_NEW(arena, int32_t, members),
                .deleted = CS_NEW(arena, bool, draft->vertex_count)};
    for (int32_t g = 0; g < draft->group_count; g++) {
        now.requirement[g] = draft->groups[g].requirement;
        for (int32_t i = 0; i < draft->groups[g].member_count; i++) {
            now.group[now.member_count] = g;
            now.vertex[now.member_count++] = draft->groups[g].members[i];
        }
    }
    return now;
}

/* The new number of each vertex that stays: with a root, of those that it reaches. */
static int32_t *renumber(cs_arena *arena, const edit *now, int32_t *count) {
    const cs_draft *const draft = now->draft;
    bool *const stays = CS_NEW(arena, bool, draft->vertex_count);
    for (int32_t v = 0; v < draft->vertex_count; v++) {
        stays[v] = draft->root == CS_NONE ? !now->deleted[v] : v == draft->root;
    }
    for (bool grown = true; grown;) {
        grown = false;
        for (int32_t e = 0; e < draft->edge_count; e++) {
            const cs_edge edge = now->edges[e];
            if (stays[edge.u] != stays[edge.v]) {
                grown = stays[edge.u] = stays[edge.v] = true;
            }
        }
    }
    int32_t *const number = CS_NEW(arena, int32_t, draft->vertex_count);
    for (int32_t v = 0; v < draft->vertex_count; v++) {
        number[v] = stays[v] ? (*count)++ : CS_NONE;
    }
    return number;
}

static cs_draft tidy(cs_arena *arena, const edit *now) {
    const cs_draft *const draft = now->draft;
    cs_draft result = {.edges = now->edges, .groups = CS_NEW(arena, cs_group, draft->group_count)};
    const int32_t *const number = renumber(arena, now, &result.vertex_count);
    result.root = draft->root == CS_NONE ? CS_NONE : number[draft->root];
    for (int32_t e = 0; e < draft->edge_count; e++) {
        const cs_edge edge = now->edges[e];
        if (edge.u != edge.v && number[edge.u] != CS_NONE) {
            result.edges[result.edge_count++] =
                (cs_edge){number[edge.u], number[edge.v], edge.cost};
        }
    }
    int32_t *const latest_group = cs_filled(arena, draft->vertex_count, CS_NONE);
    int32_t *members = CS_NEW(arena, int32_t, now->member_count);
    for (int32_t g = 0, i = 0; g < draft->group_count; g++) {
        int32_t count = 0;
        for (; i < now->member_count && now->group[i] == g; i++) {
            const int32_t v = now->vertex[i];
            if (v != CS_NONE && number[v] != CS_NONE && latest_group[v] != g) {
                latest_group[v] = g;
                members[count++] = number[v];
            }
        }
        const int32_t requirement = now->requirement[g] < count ? now->requirement[g] : count;
        if (requirement > 0) {
            result.groups[result.group_count++] = (cs_group){requirement, count, members};
            members += count;
        }
    }
    return result;
}

cs_draft cs_remove(cs_arena *arena, const cs_removal *removal, const cs_draft *draft, int32_t first,
                   int32_t count) {
    const edit now = edit_of(arena, draft);
    for (int32_t i = first; i < first + count; i++) {
        removal->apply(&now, i, removal->effect);
    }
    return tidy(arena, &now);
}
