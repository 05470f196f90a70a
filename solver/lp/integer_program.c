/* cs_write_integer_program: the bidirected flow formulation of Wong (1984), with one commodity for
 * each group; docs/integer-program.md states it. It is built from the instance as given, without
 * the solver's reductions, so that another solver's answer is a second opinion. */
#include "base/error.h"
#include "lp/model_file.h"
#include "model/instance.h"

#include <string.h>

enum { LONGEST_NAME = 32 };

typedef struct arc {
    int32_t tail, head;
    double cost;
} arc;

typedef struct formulation {
    cs_arena *arena;
    const cs_instance *instance;
    cs_indices roots; /* some optimal tree holds one of them */
    CS_VECTOR(arc) arcs;
    int32_t *arc_into; /* per vertex, if the arcs are an arborescence; otherwise NULL */
    int32_t *visited;  /* per vertex, the last walk that met it */
    int32_t walks;
    cs_indices used; /* the arcs of the last group listed */
    cs_model model;  /* y of vertex v is column v; x and s follow */
    int32_t first_x, first_s;
    const char **names;
} formulation;

/* Letters, digits and single underscores stay. Any other name is cut short, has _ for every other
 * character, and is kept distinct by its number. */
static const char *safe_name(cs_arena *arena, const char *name, int32_t index) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    char safe[LONGEST_NAME + 1] = "";
    size_t size = 0;
    for (const char *rest = name; *rest != '\0' && size < LONGEST_NAME; rest++) {
        if (((unsigned char)*rest & 0xC0) != 0x80) {
            safe[size++] = (char)(strchr(plain, *rest) != NULL ? *rest : '_');
        }
    }
    const bool unchanged = size > 0 && strcmp(safe, name) == 0 && strstr(safe, "__") == NULL;
    return unchanged ? cs_printf(arena, "%s", safe) : cs_printf(arena, "%s__%d", safe, index + 1);
}

/* Without a root, a feasible tree holds one of any |g| - r + 1 members of a group. */
static cs_indices possible_roots(cs_arena *arena, const cs_instance *instance) {
    cs_group best = {0};
    for (int32_t g = 0; instance->root == CS_NONE && g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        const int32_t spare = group.member_count - group.requirement;
        if (group.requirement > 0 && spare >= 0 &&
            (best.members == NULL || spare < best.member_count - best.requirement)) {
            best = group;
        }
    }
    cs_indices roots = {0};
    for (int32_t i = 0; i <= best.member_count - best.requirement; i++) {
        CS_PUSH(arena, roots,
                best.members != NULL        ? best.members[i]
                : instance->root != CS_NONE ? instance->root
                                            : 0);
    }
    return roots;
}

/* Arcs 2e and 2e + 1 are opposite. Loops are left out, and of parallel edges all but the cheapest.
 */
static void list_arcs(formulation *f) {
    const cs_instance *const instance = f->instance;
    int32_t *const lower = CS_NEW(f->arena, int32_t, instance->edge_count);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        lower[e] = edge.u < edge.v ? edge.u : edge.v;
    }
    const cs_lists edges =
        cs_lists_by_key(f->arena, instance->vertex_count, instance->edge_count, lower, NULL);
    int32_t *const last_into = cs_filled(f->arena, instance->vertex_count, CS_NONE);
    for (int32_t i = 0; i < instance->edge_count; i++) {
        const cs_edge edge = instance->edges[edges.items[i]];
        const int32_t u = lower[edges.items[i]];
        const int32_t v = edge.u + edge.v - u;
        arc *const twin = last_into[v] == CS_NONE ? NULL : &f->arcs.items[last_into[v]];
        if (twin != NULL && twin->tail == u) {
            twin[0].cost = twin[1].cost = edge.cost < twin->cost ? edge.cost : twin->cost;
        } else if (u != v) {
            last_into[v] = f->arcs.count;
            CS_PUSH(f->arena, f->arcs, (arc){u, v, edge.cost});
            CS_PUSH(f->arena, f->arcs, (arc){v, u, edge.cost});
        }
    }
}

/* If there is one root and its component is a tree, keeps only the arcs that lead away from it. */
static void orient_tree(formulation *f) {
    const int32_t count = f->instance->vertex_count;
    int32_t *const tails = CS_NEW(f->arena, int32_t, f->arcs.count);
    for (int32_t a = 0; a < f->arcs.count; a++) {
        tails[a] = f->arcs.items[a].tail;
    }
    const cs_lists out = cs_lists_by_key(f->arena, count, f->arcs.count, tails, NULL);
    int32_t *const arc_into = cs_filled(f->arena, count, CS_NONE);
    arc *const tree = CS_NEW(f->arena, arc, count);
    int32_t size = 0;
    for (int32_t next = CS_NONE; next < size; next++) {
        const arc entry = next == CS_NONE ? (arc){CS_NONE, f->roots.items[0], 0} : tree[next];
        for (int32_t i = out.start[entry.head]; i < out.start[entry.head + 1]; i++) {
            const arc step = f->arcs.items[out.items[i]];
            if (step.head == entry.tail) {
                continue;
            }
            if (arc_into[step.head] != CS_NONE || step.head == f->roots.items[0]) {
                return;
            }
            arc_into[step.head] = size;
            tree[size++] = step;
        }
    }
    f->arcs.items = tree;
    f->arcs.count = size;
    f->arc_into = arc_into;
}

/* On a rooted tree, a group's flow needs only the paths to its members. */
static void list_used_arcs(formulation *f, cs_group group) {
    f->used.count = 0;
    f->walks++;
    for (int32_t a = 0; f->arc_into == NULL && a < f->arcs.count; a++) {
        CS_PUSH(f->arena, f->used, a);
    }
    for (int32_t i = 0; f->arc_into != NULL && i < group.member_count; i++) {
        for (int32_t v = group.members[i]; f->arc_into[v] != CS_NONE && f->visited[v] != f->walks;
             v = f->arcs.items[f->arc_into[v]].tail) {
            f->visited[v] = f->walks;
            CS_PUSH(f->arena, f->used, f->arc_into[v]);
        }
    }
}

/* On a rooted tree the flows only tighten the relaxation, so they can go if they are too many. */
static bool has_room_for_flows(formulation *f) {
    const int64_t without_flows =
        (int64_t)f->instance->vertex_count + f->arcs.count + 2 * f->roots.count;
    int64_t size = without_flows;
    for (int32_t g = 0; size <= CS_MAX_MODEL_SIZE && g < f->instance->groups.count; g++) {
        const cs_group group = cs_instance_group(f->instance, g);
        if (group.requirement > 0) {
            list_used_arcs(f, group);
            size += (int64_t)f->used.count + group.member_count + f->roots.count;
        }
    }
    if ((f->arc_into != NULL ? without_flows : size) > CS_MAX_MODEL_SIZE) {
        cs_fail(f->arena, CS_ERROR_INPUT,
                "the integer program would pass the limit of %d variables: it has up to two for "
                "each of the %d edges and each of the %d groups",
                CS_MAX_MODEL_SIZE, f->instance->edge_count, f->instance->groups.count);
    }
    return size <= CS_MAX_MODEL_SIZE;
}

#define NAME(...) ((cs_model_name){{__VA_ARGS__}})

static int32_t add_row(formulation *f, cs_model_name name, cs_sense sense, int32_t bound) {
    return cs_model_add_row(&f->model, (cs_model_row){name, sense, bound});
}

/* column <= factor * limit */
static int32_t add_bound_row(formulation *f, cs_model_name name, int32_t column, int32_t factor,
                             int32_t limit) {
    const int32_t row = add_row(f, name, CS_AT_MOST, 0);
    cs_model_add_entry(&f->model, row, column, 1);
    cs_model_add_entry(&f->model, row, limit, -factor);
    return row;
}

/* Row v says that vertex v, if it is in the tree, is its root or is entered once. */
static void add_arborescence(formulation *f) {
    cs_model *const model = &f->model;
    for (int32_t v = 0; v < f->instance->vertex_count; v++) {
        cs_model_add_column(model, (cs_model_column){NAME("y", f->names[v]), 0, 1, true});
        cs_model_add_entry(model, add_row(f, NAME("parent", f->names[v]), CS_EQUAL, 0), v, -1);
    }
    f->first_x = model->columns.count;
    for (int32_t a = 0; a < f->arcs.count; a++) {
        const arc step = f->arcs.items[a];
        const char *const tail = f->names[step.tail];
        const char *const head = f->names[step.head];
        const int32_t x = cs_model_add_column(
            model, (cs_model_column){NAME("x", tail, head), step.cost, 1, true});
        cs_model_add_entry(model, step.head, x, 1);
        const int32_t row = add_bound_row(f, NAME("link", tail, head), x, 1, step.tail);
        if (f->arc_into == NULL) {
            cs_model_add_entry(model, row, f->first_x + (a ^ 1), 1);
        }
    }
    f->first_s = model->columns.count;
    const int32_t one_root = add_row(f, NAME("one_root"), CS_EQUAL, 1);
    for (int32_t i = 0; i < f->roots.count; i++) {
        const int32_t s = cs_model_add_column(
            model, (cs_model_column){NAME("s", f->names[f->roots.items[i]]), 0, 1, true});
        cs_model_add_entry(model, one_root, s, 1);
        cs_model_add_entry(model, f->roots.items[i], s, 1);
    }
}

/* The root is the first possible one that the tree holds, so that each tree is one solution. t is
 * the running sum of s. */
static void break_symmetry(formulation *f) {
    for (int32_t i = 0; i + 1 < f->roots.count; i++) {
        const char *const name = f->names[f->roots.items[i]];
        const int32_t t =
            cs_model_add_column(&f->model, (cs_model_column){NAME("t", name), 0, 1, false});
        const int32_t sum = add_bound_row(f, NAME("sum", name), t, 1, f->first_s + i);
        if (i > 0) {
            cs_model_add_entry(&f->model, sum, t - 1, -1);
        }
        add_bound_row(f, NAME("first", name), f->roots.items[i], 1, t);
    }
}

/* The group's row of flow conservation at v, which is made on first use. */
static int32_t balance_row(formulation *f, int32_t *rows, int32_t first_row, const char *group,
                           int32_t v) {
    if (rows[v] < first_row) {
        rows[v] = add_row(f, NAME("balance", group, f->names[v]), CS_EQUAL, 0);
    }
    return rows[v];
}

/* The root sends r units along the tree, and each member in it takes at most one. */
static void add_commodity(formulation *f, cs_group group, const char *name, int32_t *rows) {
    cs_model *const model = &f->model;
    const int32_t r = group.requirement;
    const int32_t first_row = model->rows.count;
    for (int32_t i = 0; i < f->roots.count; i++) {
        cs_model_add_entry(model, balance_row(f, rows, first_row, name, f->roots.items[i]),
                           f->first_s + i, r);
    }
    for (int32_t i = 0; i < group.member_count; i++) {
        const int32_t v = group.members[i];
        const int32_t z = cs_model_add_column(
            model, (cs_model_column){NAME("z", name, f->names[v]), 0, 1, false});
        cs_model_add_entry(model, balance_row(f, rows, first_row, name, v), z, -1);
        add_bound_row(f, NAME("take", name, f->names[v]), z, 1, v);
    }
    list_used_arcs(f, group);
    for (int32_t i = 0; i < f->used.count; i++) {
        const arc step = f->arcs.items[f->used.items[i]];
        const char *const tail = f->names[step.tail];
        const char *const head = f->names[step.head];
        const int32_t flow =
            cs_model_add_column(model, (cs_model_column){NAME("f", name, tail, head), 0, r, false});
        cs_model_add_entry(model, balance_row(f, rows, first_row, name, step.tail), flow, -1);
        cs_model_add_entry(model, balance_row(f, rows, first_row, name, step.head), flow, 1);
        add_bound_row(f, NAME("capacity", name, tail, head), flow, r,
                      f->first_x + f->used.items[i]);
    }
}

typedef struct request {
    const cs_instance *instance;
    cs_model_format format;
    FILE *stream;
} request;

static void write_program(cs_arena *arena, void *data) {
    const request *const call = data;
    const cs_instance *const instance = call->instance;
    formulation f = {.arena = arena,
                     .instance = instance,
                     .roots = possible_roots(arena, instance),
                     .visited = CS_NEW(arena, int32_t, instance->vertex_count),
                     .model = {.arena = arena}};
    list_arcs(&f);
    if (f.roots.count == 1) {
        orient_tree(&f);
    }
    const bool with_flows = has_room_for_flows(&f);
    cs_name_buffer buffer;
    f.names = CS_NEW(arena, const char *, instance->vertex_count);
    for (int32_t v = 0; v < instance->vertex_count; v++) {
        f.names[v] = safe_name(arena, cs_vertex_name(instance, v, &buffer), v);
    }
    add_arborescence(&f);
    break_symmetry(&f);
    int32_t *const rows = cs_filled(arena, instance->vertex_count, CS_NONE);
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        if (group.requirement == 0) {
            continue;
        }
        const char *const name = safe_name(arena, cs_group_name(instance, g, &buffer), g);
        const int32_t need = add_row(&f, NAME("need", name), CS_AT_LEAST, group.requirement);
        for (int32_t i = 0; i < group.member_count; i++) {
            cs_model_add_entry(&f.model, need, group.members[i], 1);
        }
        if (with_flows) {
            add_commodity(&f, group, name, rows);
        }
    }
    cs_model_write(&f.model, call->format, call->stream);
}

cs_code cs_write_integer_program(const cs_instance *instance, cs_model_format format, FILE *stream,
                                 cs_error *error) {
    return cs_try(NULL, write_program, &(request){instance, format, stream}, error);
}
