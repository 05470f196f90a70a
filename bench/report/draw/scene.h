/* What a picture shows of an instance and a solution. */
#ifndef CS_REPORT_DRAW_SCENE_H
#define CS_REPORT_DRAW_SCENE_H

#include "internal.h"

/* A verified tree, and where its edges came from if that is known. */
typedef struct cs_subject {
    const cs_instance *instance;
    const cs_solution *solution;
    int32_t iteration_count;        /* 0 draws the tree plain */
    const cs_case *cases;           /* per iteration */
    const int32_t *bought_in;       /* per edge of the solution: an iteration, or CS_NONE */
    const cs_iteration *iterations; /* NULL unless it was solved just now */
    const cs_solution *optimum;     /* to overlay, or NULL */
    bool optimum_is_proved;
} cs_subject;

const char *cs_case_title(cs_case rounding_case);
const char *cs_optimum_name(const cs_subject *subject);

/* A sentence with the tree's cost, and the optimum's if there is one. */
const char *cs_subject_costs(cs_arena *arena, const cs_subject *subject);

/* The most that fits is shown. */
typedef enum cs_extent { CS_WHOLE_INSTANCE, CS_WHOLE_TREE, CS_TOP_OF_TREE } cs_extent;

typedef struct cs_scene_edge {
    cs_edge edge; /* u is the end nearer the centre */
    bool in_tree, in_optimum;
    int32_t iteration; /* from 0, or CS_NONE */
} cs_scene_edge;

typedef struct cs_scene {
    cs_subject subject;
    cs_extent extent;
    cs_indices vertices; /* breadth first from the centre: the root, or a vertex of the tree */
    CS_VECTOR(cs_scene_edge) edges;
    bool *in_tree;           /* per vertex of the instance */
    const int32_t *position; /* per vertex of the instance: in `vertices`, if it is there */
    bool connected;
} cs_scene;

cs_scene cs_compose_scene(cs_arena *arena, cs_subject subject, int32_t max_vertices);

/* What was left out, as a phrase; NULL if nothing was. */
const char *cs_scene_omission(cs_arena *arena, const cs_scene *scene);

#endif
