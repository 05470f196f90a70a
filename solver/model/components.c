#include "model/components.h"

#include "base/disjoint_sets.h"
#include "base/error.h"
#include "model/instance.h"

typedef struct splitter {
    const cs_instance *instance;
    cs_indices required;     /* the groups that need a member */
    int32_t *required_index; /* per group: its place among those, or CS_NONE */
    int32_t *requirement;    /* per required group */
    cs_lists groups_of;
    cs_lists vertices;          /* per component */
    cs_lists edges_from;        /* per vertex: the edges whose lower end it is */
    int32_t *component, *local; /* per vertex */
    int32_t *edge_to;           /* per vertex: the latest kept edge whose higher end it is */
} splitter;

static void list_required_groups(cs_arena *arena, cs_arena *scratch, splitter *split) {
    const cs_instance *const instance = split->instance;
    split->required_index = cs_filled(scratch, instance->groups.count, CS_NONE);
    split->requirement = CS_NEW(arena, int32_t, instance->groups.count);
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        if (group.requirement > group.member_count) {
            cs_fail(arena, CS_ERROR_INFEASIBLE, "group %s needs %d of its members but has %d",
                    cs_group_name(instance, g, &(cs_name_buffer){0}), group.requirement,
                    group.member_count);
        }
        if (group.requirement > 0) {
            split->required_index[g] = split->required.count;
            split->requirement[split->required.count] = group.requirement;
            CS_PUSH(arena, split->required, g);
        }
    }
}

static void label_components(cs_arena *scratch, splitter *split) {
    const cs_instance *const instance = split->instance;
    const int32_t n = instance->vertex_count;
    int32_t *const sets = cs_sets_new(scratch, n);
    int32_t *const lower_end = CS_NEW(scratch, int32_t, instance->edge_count);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        cs_sets_join(sets, edge.u, edge.v);
        lower_end[e] = edge.u < edge.v ? edge.u : edge.v;
    }
    split->edges_from = cs_lists_by_key(scratch, n, instance->edge_count, lower_end, NULL);
    split->component = cs_filled(scratch, n, CS_NONE);
    int32_t count = 0;
    for (int32_t v = 0; v < n; v++) {
        int32_t *const label = &split->component[cs_sets_find(sets, v)];
        *label = *label == CS_NONE ? count++ : *label;
        split->component[v] = *label;
    }
    split->vertices = cs_lists_by_key(scratch, count, n, split->component, NULL);
}

/* Per component, how many of the required groups it can satisfy. */
static int32_t *count_satisfiable(cs_arena *scratch, const splitter *split) {
    int32_t *const satisfiable = CS_NEW(scratch, int32_t, split->vertices.count);
    int32_t *const members = CS_NEW(scratch, int32_t, split->vertices.count);
    for (int32_t r = 0; r < split->required.count; r++) {
        const cs_group group = cs_instance_group(split->instance, split->required.items[r]);
        for (int32_t i = 0; i < group.member_count; i++) {
            const int32_t component = split->component[group.members[i]];
            satisfiable[component] += ++members[component] == group.requirement;
        }
        for (int32_t i = 0; i < group.member_count; i++) {
            members[split->component[group.members[i]]] = 0;
        }
    }
    return satisfiable;
}

static _Noreturn void name_starved_group(cs_arena *arena, const splitter *split,
                                         int32_t component) {
    const cs_instance *const instance = split->instance;
    const bool rooted = instance->root != CS_NONE;
    const int32_t anchor =
        rooted ? instance->root : split->vertices.items[split->vertices.start[component]];
    cs_name_buffer buffer;
    const char *const from = rooted ? "the root" : "vertex";
    const char *const start = cs_vertex_name(instance, anchor, &buffer);
    const char *const rest = rooted ? "" : ", and no other component satisfies more groups";
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        int32_t reached = 0;
        for (int32_t i = 0; i < group.member_count; i++) {
            reached += split->component[group.members[i]] == component;
        }
        if (reached < group.requirement && group.member_count == 1) {
            cs_fail(arena, CS_ERROR_INFEASIBLE,
                    "vertex %s, the terminal of group %s, cannot be reached from %s %s%s",
                    cs_vertex_name(instance, group.members[0], &(cs_name_buffer){0}),
                    cs_group_name(instance, g, &(cs_name_buffer){0}), from, start, rest);
        }
        if (reached < group.requirement) {
            cs_fail(arena, CS_ERROR_INFEASIBLE,
                    "group %s needs %d of its members but %d can be reached from %s %s%s",
                    cs_group_name(instance, g, &(cs_name_buffer){0}), group.requirement, reached,
                    from, start, rest);
        }
    }
    cs_fail(arena, CS_ERROR_INTERNAL, "an infeasible component satisfies every group");
}

static void keep_cheapest_edges(cs_arena *arena, const splitter *split, cs_problem *problem) {
    const cs_lists *const from = &split->edges_from;
    int32_t room = 0;
    for (int32_t u = 0; u < problem->vertex_count; u++) {
        room += cs_list_size(from, problem->input_vertex[u]);
    }
    cs_edge *const edges = CS_NEW(arena, cs_edge, room);
    for (int32_t u = 0; u < problem->vertex_count; u++) {
        const int32_t lower = problem->input_vertex[u];
        const int32_t first_of_u = problem->edge_count;
        for (int32_t i = from->start[lower]; i < from->start[lower + 1]; i++) {
            const cs_edge edge = split->instance->edges[from->items[i]];
            const int32_t higher = edge.u + edge.v - lower;
            int32_t *const twin = &split->edge_to[higher];
            if (higher != lower && *twin < first_of_u) {
                *twin = problem->edge_count++;
                edges[*twin] = (cs_edge){u, split->local[higher], edge.cost};
            } else if (higher != lower && edge.cost < edges[*twin].cost) {
                edges[*twin].cost = edge.cost;
            }
        }
    }
    problem->edges = edges;
}

static cs_problem extract(cs_arena *arena, const splitter *split, int32_t component) {
    const int32_t n = cs_list_size(&split->vertices, component);
    const int32_t *const vertices = split->vertices.items + split->vertices.start[component];
    cs_arena *const scratch = cs_arena_new(arena);
    cs_indices groups = {0};
    cs_indices members = {0};
    for (int32_t v = 0; v < n; v++) {
        const cs_lists *const groups_of = &split->groups_of;
        split->local[vertices[v]] = v;
        for (int32_t i = groups_of->start[vertices[v]]; i < groups_of->start[vertices[v] + 1];
             i++) {
            if (split->required_index[groups_of->items[i]] != CS_NONE) {
                CS_PUSH(scratch, groups, split->required_index[groups_of->items[i]]);
                CS_PUSH(scratch, members, v);
            }
        }
    }
    const int32_t root = split->instance->root;
    cs_problem problem = {
        .vertex_count = n,
        .root = root == CS_NONE ? CS_NONE : split->local[root],
        .groups = cs_lists_by_key(arena, split->required.count, groups.count, groups.items,
                                  members.items),
        .requirement = split->requirement,
        .input_vertex = CS_COPY(arena, int32_t, vertices, n),
        .input_group = split->required.items,
    };
    cs_arena_free(scratch);
    keep_cheapest_edges(arena, split, &problem);
    cs_problem_index(arena, &problem);
    return problem;
}

cs_problems cs_feasible_components(cs_arena *arena, const cs_instance *instance) {
    cs_arena *const scratch = cs_arena_new(arena);
    splitter split = {
        .instance = instance,
        .groups_of = cs_lists_transpose(scratch, &instance->groups, instance->vertex_count),
        .local = CS_NEW(scratch, int32_t, instance->vertex_count),
        .edge_to = cs_filled(scratch, instance->vertex_count, CS_NONE),
    };
    list_required_groups(arena, scratch, &split);
    label_components(scratch, &split);
    const int32_t *const satisfiable = count_satisfiable(scratch, &split);

    const bool rooted = instance->root != CS_NONE;
    const int32_t first = rooted ? split.component[instance->root] : 0;
    const int32_t end = rooted || split.required.count == 0 ? first + 1 : split.vertices.count;
    cs_problems problems = {0};
    int32_t closest = first;
    for (int32_t component = first; component < end; component++) {
        closest = satisfiable[component] > satisfiable[closest] ? component : closest;
        if (satisfiable[component] == split.required.count) {
            CS_PUSH(arena, problems, extract(arena, &split, component));
        }
    }
    if (problems.count == 0) {
        name_starved_group(arena, &split, closest);
    }
    cs_arena_free(scratch);
    return problems;
}
