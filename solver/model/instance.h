/* An instance as it was given, loops, parallel edges and all. */
#ifndef CS_MODEL_INSTANCE_H
#define CS_MODEL_INSTANCE_H

#include "base/lists.h"

struct cs_instance {
    const char *name;
    const char *title;   /* from a file: the Name in its Comment section, or ""; otherwise NULL */
    const char *reading; /* for the user: how its files were read; NULL if it has none */
    bool guessed;        /* that tells of columns, titles or the like */
    int32_t vertex_count, edge_count;
    cs_edge *edges;
    int32_t root;
    cs_lists groups; /* members ascend, each once */
    int32_t *requirement;

    /* Without names, vertex v is called first_vertex + v and group g is called 1 + g. */
    const char **vertex_names, **group_names;
    int32_t first_vertex;
};

/* Collects an instance piece by piece. Raise vertex_count or call cs_add_vertex for vertices. */
typedef struct cs_builder {
    cs_arena *arena; /* the instance's own */
    cs_arena *scratch;
    const char *reading;
    int32_t vertex_count;
    int32_t root;
    CS_VECTOR(cs_edge) edges;
    cs_indices requirements;
    cs_indices member_groups, member_vertices;
} cs_builder;

cs_builder cs_builder_new(cs_arena *parent);
int32_t cs_add_vertex(cs_builder *builder);
void cs_add_edge(cs_builder *builder, int32_t u, int32_t v, double cost);
int32_t cs_add_group(cs_builder *builder, int32_t requirement);
void cs_add_member(cs_builder *builder, int32_t group, int32_t vertex);

/* Validates and finishes. The instance has no name, and numbers its vertices from 1. */
cs_instance *cs_build(cs_builder *builder);

#endif
