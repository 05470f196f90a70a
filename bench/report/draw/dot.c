#include "report/draw/dot.h"

#include "base/error.h"
#include "report/draw/legend.h"
#include "report/draw/look.h"

#include <stdlib.h>

/* Where a picture stops being readable. */
enum {
    MOST_LEAVES_IN_A_ROW = 32,
    MOST_VERTICES_IN_ROWS = 100,
    MOST_CURVED_EDGES = 150,
    MOST_EDGES_WITH_COSTS = 60,
    MOST_GROUPS_OF_A_VERTEX = 4
};

static const char *layout_of(const cs_scene *scene) {
    if (scene->leaves != CS_NONE && scene->leaves <= MOST_LEAVES_IN_A_ROW &&
        scene->vertices.count <= MOST_VERTICES_IN_ROWS) {
        return "layout=dot, nodesep=0.15, ranksep=0.35";
    }
    /* Graphviz is slow to lead edges around vertices. */
    return scene->vertices.count <= MOST_VERTICES_IN_ROWS && scene->edges.count <= MOST_CURVED_EDGES
               ? "layout=neato, overlap=false, sep=\"+12\", splines=true"
               : "layout=neato, overlap=false, sep=\"+5\", maxiter=200";
}

/* A member has the colours of its groups, and their names below its own. */
static void write_vertex(cs_arena *arena, const cs_scene *scene, const cs_lists *groups_of,
                         int32_t v, FILE *stream) {
    const cs_instance *const instance = scene->subject.instance;
    const int32_t count = cs_list_size(groups_of, v);
    cs_name_buffer buffer;
    const char *colours = "";
    const char *names = "";
    for (int32_t i = 0; i < count && i < MOST_GROUPS_OF_A_VERTEX; i++) {
        const int32_t g = groups_of->items[groups_of->start[v] + i];
        colours = cs_printf(arena, "%s%s%s", colours, i > 0 ? ":" : "", cs_group_colour(arena, g));
        names =
            cs_printf(arena, "%s%s%s", names, i > 0 ? "," : "",
                      cs_label_text(arena, cs_group_name(instance, g, &buffer), CS_LONGEST_NAME));
    }
    fprintf(stream, "  v%d [label=<%s", v + 1,
            cs_label_text(arena, cs_vertex_name(instance, v, &buffer), CS_LONGEST_NAME));
    if (count > 0 && instance->groups.count > 1) {
        fprintf(stream, "<br/><font point-size=\"7\">{%s}</font>",
                count > MOST_GROUPS_OF_A_VERTEX ? cs_printf(arena, "%d groups", count) : names);
    }
    fputc('>', stream);
    if (count > 0) {
        fprintf(stream, ", style=%s, fillcolor=\"%s\"", count > 1 ? "wedged" : "filled", colours);
    }
    fprintf(stream, "%s%s];\n", v == instance->root ? ", peripheries=2" : "",
            scene->in_tree[v] ? ", color=black, fontcolor=black, penwidth=1.5" : "");
}

static void write_edge(cs_arena *arena, const cs_scene *scene, cs_scene_edge shown, FILE *stream) {
    fprintf(stream, "  v%d -- v%d [%s=\" %g \"", shown.edge.u + 1, shown.edge.v + 1,
            scene->edges.count <= MOST_EDGES_WITH_COSTS ? "label" : "tooltip", shown.edge.cost);
    if (shown.in_tree) {
        const cs_stroke stroke = cs_tree_stroke(arena, &scene->subject, shown.iteration);
        fprintf(stream, ", color=\"%s\", style=%s, penwidth=3, fontcolor=black", stroke.colour,
                stroke.style);
    }
    fputs("];\n", stream);
}

static void write_graph(cs_arena *arena, const cs_scene *scene, FILE *stream) {
    fprintf(stream,
            "graph covsteiner {\n"
            "  graph [%s, outputorder=edgesfirst, size=\"40,40\", pad=0.2,\n"
            "         fontname=\"DejaVu Sans\", fontsize=11];\n"
            "  node [style=filled, fillcolor=white, color=gray65, fontcolor=gray35, width=0.3,\n"
            "        height=0.3, margin=0.01, fontname=\"DejaVu Sans\", fontsize=10];\n"
            "  edge [color=gray78, fontcolor=gray50, fontname=\"DejaVu Sans\", fontsize=8];\n"
            "  label=<",
            layout_of(scene));
    cs_write_legend(arena, scene, stream);
    fputs(">;\n", stream);
    const cs_instance *const instance = scene->subject.instance;
    const cs_lists groups_of = cs_lists_transpose(arena, &instance->groups, instance->vertex_count);
    for (int32_t i = 0; i < scene->vertices.count; i++) {
        cs_arena *const scratch = cs_arena_new(arena);
        write_vertex(scratch, scene, &groups_of, scene->vertices.items[i], stream);
        cs_arena_free(scratch);
    }
    for (int32_t i = 0; i < scene->edges.count; i++) {
        write_edge(arena, scene, scene->edges.items[i], stream);
    }
    fputs("}\n", stream);
}

typedef struct memory_stream {
    FILE *stream;
    char *text;
    size_t size;
} memory_stream;

static void release(void *resource) {
    memory_stream *const memory = resource;
    if (memory->stream != NULL) {
        fclose(memory->stream);
    }
    free(memory->text);
}

const char *cs_dot_text(cs_arena *arena, const cs_scene *scene) {
    memory_stream *const memory = CS_NEW(arena, memory_stream, 1);
    cs_defer(arena, release, memory);
    memory->stream = open_memstream(&memory->text, &memory->size);
    if (memory->stream != NULL) {
        write_graph(arena, scene, memory->stream);
    }
    if (memory->stream == NULL || fflush(memory->stream) != 0 || ferror(memory->stream)) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory for the drawing");
    }
    return memory->text;
}
