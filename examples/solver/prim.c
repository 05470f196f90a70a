/* A small solver to run with `command =`; docs/own-solver.md walks through it. It needs nothing of
 * covsteiner: it reads canonical STP and prints a solution as in PACE 2018.
 *
 * It grows a spanning tree by Prim's method until every requirement is met, then drops the leaves
 * that no group needs. Usage: prim INSTANCE.stp */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* Vertices and groups count from 1. */
typedef struct edge {
    int u, v;
    double cost;
} edge;

typedef struct membership {
    int vertex, group;
} membership;

typedef struct instance {
    int vertex_count, edge_count, group_count, membership_count;
    int root; /* 0 for none */
    edge *edges;
    membership *memberships;
    int *missing; /* by group: its requirement, less its members in the tree */
} instance;

typedef struct vertex {
    bool in_tree;
    int parent, children;
    double cost; /* of the edge to the parent */
} vertex;

static void *resized(void *items, int count, size_t size) {
    items = realloc(items, (size_t)count * size);
    if (items == NULL) {
        perror("prim");
        exit(EXIT_FAILURE);
    }
    return items;
}

static int add_group(instance *in) {
    in->missing = resized(in->missing, ++in->group_count + 1, sizeof(int));
    in->missing[in->group_count] = 1;
    return in->group_count;
}

static void add_member(instance *in, int member, int group) {
    in->memberships = resized(in->memberships, in->membership_count + 1, sizeof(membership));
    in->memberships[in->membership_count++] = (membership){member, group};
}

static instance read_instance(FILE *file) {
    instance in = {0};
    for (char line[256]; fgets(line, sizeof line, file) != NULL;) {
        int a = 0;
        int b = 0;
        double cost = 0;
        if (sscanf(line, "E %d %d %lf", &a, &b, &cost) == 3) {
            in.edges = resized(in.edges, in.edge_count + 1, sizeof(edge));
            in.edges[in.edge_count++] = (edge){a, b, cost};
        } else if (sscanf(line, "Groups %d", &a) == 1) {
            while (in.group_count < a) {
                add_group(&in);
            }
        } else if (sscanf(line, "Requirement %d %d", &a, &b) == 2 && in.missing != NULL) {
            in.missing[a] = b;
        } else if (sscanf(line, "TG %d %d", &a, &b) == 2) {
            add_member(&in, a, b);
        } else if (sscanf(line, "T %d", &a) == 1) {
            add_member(&in, a, add_group(&in));
        }
        sscanf(line, "Nodes %d", &in.vertex_count);
        sscanf(line, "Root %d", &in.root);
    }
    return in;
}

/* Puts v into the tree or takes it out. Gives whether every requirement is then met. */
static bool set_member(const instance *in, vertex *tree, int v, bool in_tree) {
    tree[v].in_tree = in_tree;
    tree[tree[v].parent].children += in_tree ? 1 : -1;
    bool met = true;
    for (int i = 0; in->missing != NULL && i < in->membership_count; i++) {
        if (in->memberships[i].vertex == v) {
            in->missing[in->memberships[i].group] += in_tree ? -1 : 1;
        }
    }
    for (int g = 1; in->missing != NULL && g <= in->group_count; g++) {
        met = met && in->missing[g] <= 0;
    }
    return met;
}

/* False if the component of `start` is not enough. */
static bool grow(const instance *in, vertex *tree, int start) {
    for (int v = start; !set_member(in, tree, v, true);) {
        const edge *best = NULL;
        for (int i = 0; i < in->edge_count; i++) {
            const edge *const e = &in->edges[i];
            if (tree[e->u].in_tree != tree[e->v].in_tree &&
                (best == NULL || e->cost < best->cost)) {
                best = e;
            }
        }
        if (best == NULL) {
            return false;
        }
        v = tree[best->u].in_tree ? best->v : best->u;
        tree[v] = (vertex){.parent = best->u + best->v - v, .cost = best->cost};
    }
    return true;
}

static void prune(const instance *in, vertex *tree) {
    for (int leaf = 1; leaf <= in->vertex_count; leaf++) {
        for (int v = leaf; tree[v].in_tree && tree[v].children == 0 && tree[v].parent != 0;
             v = tree[v].parent) {
            if (!set_member(in, tree, v, false)) {
                set_member(in, tree, v, true);
            }
        }
    }
}

static void print(const instance *in, const vertex *tree, int start) {
    double cost = 0;
    for (int v = 1; v <= in->vertex_count; v++) {
        cost += tree[v].in_tree ? tree[v].cost : 0;
    }
    printf("VALUE %.17g\n", cost);
    for (int v = 1; v <= in->vertex_count; v++) {
        if (tree[v].in_tree && v != start) {
            printf("%d %d\n", tree[v].parent, v);
        }
    }
    if (tree[start].children == 0) {
        printf("%d\n", start);
    }
}

static bool solve_from(const instance *in, vertex *tree, int start) {
    for (int v = 0; v <= in->vertex_count; v++) {
        tree[v] = (vertex){0};
    }
    if (grow(in, tree, start)) {
        prune(in, tree);
        print(in, tree, start);
        return true;
    }
    for (int v = 1; v <= in->vertex_count; v++) {
        if (tree[v].in_tree) {
            set_member(in, tree, v, false);
        }
    }
    return false;
}

int main(int argc, char **argv) {
    FILE *const file = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (file == NULL) {
        fputs("usage: prim INSTANCE.stp\n", stderr);
        return EXIT_FAILURE;
    }
    const instance in = read_instance(file);
    fclose(file);
    vertex *const tree = resized(NULL, in.vertex_count + 1, sizeof(vertex));
    bool solved = false;
    for (int start = 1; !solved && start <= in.vertex_count; start++) {
        solved = (in.root == 0 || start == in.root) && solve_from(&in, tree, start);
    }
    free(tree);
    free(in.edges);
    free(in.memberships);
    free(in.missing);
    return solved ? EXIT_SUCCESS : EXIT_FAILURE;
}
