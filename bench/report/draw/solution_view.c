/* An instance with a solution: as an outline if it is a shallow tree, else as a graph. */
#include "report/draw/outline.h"
#include "report/draw/views.h"

#include <math.h>

/* Where a picture stops being readable. */
enum {
    DEEPEST_OUTLINE = 14,
    LARGEST_OUTLINE = 200000,
    MOST_EDGES_WITH_COSTS = 150,
    MOST_GROUPS_OF_A_VERTEX = 4,
    MOST_KEYED_GROUPS = 12,
    MOST_KEYED_ITERATIONS = 30
};

/* From hue, saturation and value, each from 0 to 1. */
static cs_colour hsv(double hue, double saturation, double value) {
    cs_colour colour = 0;
    for (int32_t n = 5; n > 0; n -= 2) {
        const double k = fmod(n + 6 * hue, 6);
        colour =
            colour << 8 |
            (cs_colour)lround(255 * value * (1 - saturation * fmax(0, fmin(1, fmin(k, 4 - k)))));
    }
    return colour;
}

/* Steps of the golden ratio keep any few hues apart. */
static cs_colour group_colour(int32_t group) {
    return hsv(fmod(0.3 + group * 0.6180339887, 1), group / 5 % 2 == 0 ? 0.25 : 0.55, 1);
}

/* From blue for the first iteration to red for the last. */
static cs_stroke tree_stroke(const cs_subject *subject, int32_t iteration) {
    if (iteration == CS_NONE) {
        return (cs_stroke){CS_BLACK, 2, subject->iteration_count > 0 ? CS_DOTTED : CS_SOLID};
    }
    const double progress = iteration / fmax(1, subject->iteration_count - 1);
    return (cs_stroke){hsv(0.62 * (1 - progress), 0.9, 0.75), 2,
                       subject->cases[iteration] == CS_CASE_II ? CS_DASHED : CS_SOLID};
}

static cs_stroke stroke_of(const cs_scene *scene, cs_scene_edge edge) {
    return edge.in_tree ? tree_stroke(&scene->subject, edge.iteration)
                        : (cs_stroke){CS_GREY, 0.5, CS_SOLID};
}

static void explain_strokes(cs_canvas *canvas, const cs_subject *subject) {
    for (int32_t i = 0; i < subject->iteration_count; i++) {
        if (i < MOST_KEYED_ITERATIONS || i + 1 == subject->iteration_count) {
            cs_explain(canvas,
                       (cs_key_entry){cs_printf(canvas->arena, "%siteration %d, %s",
                                                i > MOST_KEYED_ITERATIONS ? "and so on to " : "",
                                                i + 1, cs_case_title(subject->cases[i])),
                                      .stroke = tree_stroke(subject, i)});
        }
    }
    for (int32_t i = 0; i < subject->solution->edge_count; i++) {
        if (subject->iteration_count == 0 || subject->bought_in[i] == CS_NONE) {
            cs_explain(canvas, (cs_key_entry){subject->iteration_count == 0 ? "the tree"
                                                                            : "added by polish",
                                              .stroke = tree_stroke(subject, CS_NONE)});
        }
    }
    if (subject->optimum != NULL) {
        cs_explain(canvas, (cs_key_entry){cs_optimum_name(subject), .stroke = CS_HIGHLIGHT});
    }
    cs_explain(canvas, (cs_key_entry){.meaning = cs_subject_costs(canvas->arena, subject)});
}

static int32_t members_held(const cs_scene *scene, cs_group group) {
    int32_t held = 0;
    for (int32_t i = 0; i < group.member_count; i++) {
        held += scene->in_tree[group.members[i]];
    }
    return held;
}

static const char *name_of(cs_arena *arena, const cs_instance *instance, int32_t v) {
    return cs_printf(arena, "%s", cs_vertex_name(instance, v, &(cs_name_buffer){0}));
}

static const char *group_name_of(cs_arena *arena, const cs_instance *instance, int32_t g) {
    return cs_short_name(arena, cs_group_name(instance, g, &(cs_name_buffer){0}));
}

/* Nodes are the scene's vertices, in their order. */
static cs_tree_view view_of(cs_arena *arena, const cs_scene *scene) {
    const cs_instance *const instance = scene->subject.instance;
    const cs_tree_view view = {instance,
                               instance->root != CS_NONE,
                               instance->vertex_count,
                               instance->groups.count,
                               CS_NEW(arena, cs_view_node, instance->vertex_count),
                               CS_NEW(arena, cs_view_group, instance->groups.count)};
    for (int32_t i = 0; i < view.node_count; i++) {
        const int32_t v = scene->vertices.items[i];
        view.nodes[i] = (cs_view_node){CS_NONE, name_of(arena, instance, v), "", "",
                                       .in_tree = scene->in_tree[v]};
    }
    for (int32_t e = 0; e < scene->edges.count; e++) {
        const cs_scene_edge edge = scene->edges.items[e];
        cs_view_node *const node = &view.nodes[scene->position[edge.edge.v]];
        node->parent = scene->position[edge.edge.u];
        node->cost = cs_short_number(arena, edge.edge.cost);
        node->free = edge.edge.cost == 0;
        node->stroke = stroke_of(scene, edge);
        node->edge_in_optimum = edge.in_optimum;
    }
    for (int32_t g = 0; g < view.group_count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        int32_t *const members = CS_NEW(arena, int32_t, group.member_count);
        for (int32_t i = 0; i < group.member_count; i++) {
            members[i] = scene->position[group.members[i]];
        }
        view.groups[g] = (cs_view_group){
            g, 0, group.requirement, members_held(scene, group), group.member_count, members};
    }
    return view;
}

/* A member has the names of its groups below its own, and the colour of its only one. */
static cs_label graph_vertex(cs_arena *arena, const cs_scene *scene, const cs_lists *groups_of,
                             int32_t v) {
    const cs_instance *const instance = scene->subject.instance;
    cs_label label = cs_vertex_label(cs_short_name(arena, name_of(arena, instance, v)),
                                     v == instance->root, scene->in_tree[v]);
    const int32_t count = cs_list_size(groups_of, v);
    const int32_t *const groups = groups_of->items + groups_of->start[v];
    if (count > 0 && v != instance->root) {
        label.fill = count == 1 ? group_colour(groups[0]) : 0xE4E4E4;
    }
    if (count > 0 && instance->groups.count > 1) {
        const char *names = "";
        for (int32_t i = 0; i < count && i < MOST_GROUPS_OF_A_VERTEX; i++) {
            names = cs_printf(arena, "%s%s%s", names, i > 0 ? "," : "",
                              group_name_of(arena, instance, groups[i]));
        }
        label.second_line = count > MOST_GROUPS_OF_A_VERTEX ? cs_printf(arena, "{%d groups}", count)
                                                            : cs_printf(arena, "{%s}", names);
        label.size = (cs_point){fmax(label.size.x, cs_text_width(label.second_line) + 3),
                                2 * CS_LINE_HEIGHT};
    }
    return label;
}

static void draw_graph(cs_canvas *canvas, const cs_scene *scene) {
    cs_arena *const arena = canvas->arena;
    const cs_instance *const instance = scene->subject.instance;
    const cs_lists groups_of = cs_lists_transpose(arena, &instance->groups, instance->vertex_count);
    canvas->needs_layout = true;
    for (int32_t i = 0; i < scene->vertices.count; i++) {
        cs_add_label(canvas, graph_vertex(arena, scene, &groups_of, scene->vertices.items[i]));
    }
    for (int32_t e = 0; e < scene->edges.count; e++) {
        const cs_scene_edge edge = scene->edges.items[e];
        CS_PUSH(arena, canvas->lines,
                (cs_line){.stroke = stroke_of(scene, edge),
                          .is_edge = true,
                          .from = scene->position[edge.edge.u],
                          .to = scene->position[edge.edge.v],
                          .cost = scene->edges.count <= MOST_EDGES_WITH_COSTS
                                      ? cs_short_number(arena, edge.edge.cost)
                                      : NULL,
                          .highlighted = edge.in_optimum});
    }
    if (instance->root != CS_NONE) {
        cs_explain(canvas, (cs_key_entry){"root", .label = cs_vertex_label("", true, true)});
    }
    for (int32_t g = 0; g < instance->groups.count && g < MOST_KEYED_GROUPS; g++) {
        const cs_group group = cs_instance_group(instance, g);
        cs_label sample = cs_vertex_label("", false, false);
        sample.fill = group_colour(g);
        cs_explain(canvas,
                   (cs_key_entry){cs_printf(arena, "{%s} needs %d of %d, gets %d",
                                            group_name_of(arena, instance, g), group.requirement,
                                            group.member_count, members_held(scene, group)),
                                  .label = sample});
    }
    if (instance->groups.count > MOST_KEYED_GROUPS) {
        cs_explain(canvas, (cs_key_entry){.meaning = cs_printf(arena, "There are %d groups in all.",
                                                               instance->groups.count)});
    }
}

cs_canvas cs_draw_solution(cs_arena *arena, const cs_subject *subject, cs_draw_options options,
                           const char **omission) {
    cs_canvas canvas = {.arena = arena};
    const cs_instance *const instance = subject->instance;
    explain_strokes(&canvas, subject);
    *omission = NULL;
    if (instance->edge_count == instance->vertex_count - 1 &&
        instance->vertex_count <= LARGEST_OUTLINE) {
        const cs_scene whole = cs_compose_scene(arena, *subject, instance->vertex_count);
        const cs_outline outline = whole.connected
                                       ? cs_outline_of(arena, view_of(arena, &whole),
                                                       options.collapse, options.max_vertices)
                                       : (cs_outline){.drawn = 0};
        if (whole.connected && outline.cut == 0 && outline.depth <= DEEPEST_OUTLINE) {
            cs_draw_outline(&canvas, &outline);
            cs_explain(&canvas, (cs_key_entry){.meaning = "Numbers on edges are costs."});
            return canvas;
        }
    }
    const cs_scene scene = cs_compose_scene(arena, *subject, options.max_vertices);
    draw_graph(&canvas, &scene);
    *omission = cs_scene_omission(arena, &scene);
    if (*omission != NULL) {
        cs_explain(&canvas, (cs_key_entry){.meaning = *omission});
    }
    return canvas;
}
