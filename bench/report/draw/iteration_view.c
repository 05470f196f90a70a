/* A panel for each iteration: the residual instance, its LP solution x, and what was bought. */
#include "report/draw/outline.h"
#include "report/draw/views.h"

#include <math.h>

enum {
    BOUGHT = 0xD55E00,
    NOT_BOUGHT = 0x5B9BCB,
    UNUSED = 0xBBBBBB,
    LARGEST_DENOMINATOR = 64,
    PANEL_GAP = 14
};

/* Below this, an x is the noise of the LP solver. */
#define ZERO 1e-9

typedef struct figure {
    cs_arena *arena;
    const cs_subject *subject;
    cs_draw_options options;
    bool *in_optimum; /* per vertex of the instance */
    bool *bought;     /* per node, before the iteration at hand */
} figure;

/* A simple fraction if it is one. */
static const char *fraction(cs_arena *arena, double x) {
    for (int32_t q = 1; q <= LARGEST_DENOMINATOR; q++) {
        if (fabs(x * q - round(x * q)) < 1e-7 && round(x * q) > 0) {
            return cs_printf(arena, q == 1 ? "%.0f" : "%.0f/%d", round(x * q), q);
        }
    }
    return cs_printf(arena, "%.3g", x);
}

static cs_stroke stroke_of(double x, double scaling, bool bought) {
    const bool zero = x < ZERO;
    return (cs_stroke){bought ? BOUGHT
                       : zero ? UNUSED
                              : NOT_BOUGHT,
                       0.4 + 3.6 * fmin(x, 1),
                       zero || cs_scales_to_one(x, scaling) ? CS_SOLID : CS_DASHED};
}

#define EARLIER ((cs_stroke){CS_BLACK, 1.2, CS_SOLID})

static cs_view_node node_of(const figure *f, const cs_iteration *iteration, int32_t v) {
    const cs_residual *const tree = iteration->residual;
    const int32_t vertex = tree->vertex[v];
    cs_view_node node = {
        tree->parent[v],
        cs_printf(f->arena, "%s",
                  cs_vertex_name(f->subject->instance, vertex, &(cs_name_buffer){0})),
        "",
        "",
        EARLIER,
        .free = true,
        .in_tree = f->bought[v] || iteration->bought[v],
        .left_out = v > 0};
    if (!f->bought[v]) {
        node.cost = cs_short_number(f->arena, tree->cost[v]);
        node.x = tree->x[v] < ZERO ? "" : fraction(f->arena, tree->x[v]);
        node.stroke = stroke_of(tree->x[v], tree->constants.scaling, iteration->bought[v]);
        node.free = tree->cost[v] == 0;
    }
    node.edge_in_optimum = !tree->embedded && v > 0 && f->in_optimum[vertex] &&
                           f->in_optimum[tree->vertex[node.parent]];
    return node;
}

/* Leaves out the branches that hold no member still of use, or with `only_used`, none with x > 0;
 * but never an edge that is bought now or is in the optimum. */
static cs_tree_view view_of(const figure *f, const cs_iteration *iteration, bool only_used) {
    const cs_residual *const tree = iteration->residual;
    const cs_tree_view view = {f->subject->instance,
                               true,
                               tree->node_count,
                               tree->group_count,
                               CS_NEW(f->arena, cs_view_node, tree->node_count),
                               CS_NEW(f->arena, cs_view_group, tree->group_count)};
    for (int32_t v = 0; v < tree->node_count; v++) {
        view.nodes[v] = node_of(f, iteration, v);
    }
    for (int32_t g = 0; g < tree->group_count; g++) {
        const cs_active_group *const group = &tree->groups[g];
        view.groups[g] =
            (cs_view_group){group->group,        group->group_class, group->requirement, 0,
                            group->member_count, group->members};
        for (int32_t i = 0; i < group->member_count; i++) {
            const int32_t v = group->members[i];
            view.groups[g].gets += iteration->bought[v];
            view.nodes[v].left_out &= only_used && tree->x[v] < ZERO;
            view.nodes[v].vertex_in_optimum = tree->embedded && f->in_optimum[tree->vertex[v]];
        }
    }
    for (int32_t v = tree->node_count - 1; v > 0; v--) {
        cs_view_node *const node = &view.nodes[v];
        node->left_out &= !iteration->bought[v] && !(node->edge_in_optimum && !f->bought[v]);
        view.nodes[node->parent].left_out &= node->left_out;
    }
    return view;
}

static void add_title(cs_canvas *panel, const cs_iteration *iteration, int32_t number) {
    cs_arena *const arena = panel->arena;
    const cs_constants *const constants = &iteration->residual->constants;
    const char *const action =
        iteration->rounding_case == CS_CASE_I
            ? cs_printf(arena, " buys x ≥ %s", fraction(arena, 1 / constants->scaling))
        : iteration->rounding_case == CS_CASE_II
            ? cs_printf(arena, " buys with chance min(λx, 1), λ = %.3g", constants->lambda)
            : "";
    const char *const label =
        iteration->label == NULL || *iteration->label == '\0'
            ? ""
            : cs_printf(arena, " (%s)", cs_short_name(arena, iteration->label));
    cs_add_text(panel,
                cs_printf(arena, "Iteration %d: %s%s%s", number,
                          cs_case_title(iteration->rounding_case), action, label),
                CS_BLACK, (cs_point){0, CS_FONT_SIZE});
    cs_add_text(panel,
                cs_printf(arena, "LP %s, pays %s; %d of %d in G1",
                          cs_short_number(arena, iteration->lp_value),
                          cs_short_number(arena, iteration->cost), iteration->g1,
                          iteration->active_groups),
                CS_DARK_GREY, (cs_point){0, CS_FONT_SIZE + CS_LINE_HEIGHT});
}

static void explain_classes(cs_canvas *panel, const cs_iteration *iteration) {
    cs_arena *const arena = panel->arena;
    const cs_constants *const constants = &iteration->residual->constants;
    cs_explain(panel, (cs_key_entry){
                          .meaning = cs_printf(
                              arena, "G1: sends ≥ %s of its flow to members that get ≥ %s each.",
                              fraction(arena, constants->case_i_cover),
                              fraction(arena, 1 / constants->scaling))});
    if (iteration->g2 + iteration->g3 > 0) {
        cs_explain(panel,
                   (cs_key_entry){
                       .meaning = cs_printf(
                           arena, "G3: otherwise ≥ %s to those that get ≥ 1/λ = %s. G2: the rest.",
                           fraction(arena, constants->case_ii_cover),
                           fraction(arena, 1 / constants->lambda))});
    }
}

static void explain_edges(cs_canvas *canvas, const figure *f, const cs_residual *tree) {
    cs_arena *const arena = canvas->arena;
    const double scaling = tree->constants.scaling;
    const char *const threshold = fraction(arena, 1 / scaling);
    const cs_key_entry entries[] = {
        {"x = 1", .stroke = stroke_of(1, scaling, false)},
        {cs_printf(arena, "x = %s, the threshold", threshold),
         .stroke = stroke_of(1 / scaling, scaling, false)},
        {cs_printf(arena, "x < %s", threshold), .stroke = stroke_of(0.5 / scaling, scaling, false)},
        {"x = 0", .stroke = stroke_of(0, scaling, false)},
        {"bought now", .stroke = stroke_of(0.5, 2, true)},
        {f->subject->optimum != NULL ? cs_printf(arena, "%s%s", tree->embedded ? "members in " : "",
                                                 cs_optimum_name(f->subject))
                                     : NULL,
         .stroke = CS_HIGHLIGHT},
        {.meaning = "An edge shows its cost, then in blue its x."},
        {.meaning =
             tree->embedded ? "The tree is an embedding of the graph, with its own costs." : NULL},
        {.meaning = tree->embedded ? "A node is a cluster, named after its centre." : NULL},
    };
    for (size_t i = 0; i < CS_COUNT(entries); i++) {
        if (entries[i].meaning != NULL) {
            cs_explain(canvas, entries[i]);
        }
    }
}

static cs_canvas panel_of(const figure *f, int32_t index, const char **omission) {
    const cs_iteration *const iteration = &f->subject->iterations[index];
    cs_canvas panel = {.arena = f->arena};
    add_title(&panel, iteration, index + 1);
    explain_classes(&panel, iteration);
    cs_outline outline = cs_outline_of(f->arena, view_of(f, iteration, false), f->options.collapse,
                                       f->options.max_vertices);
    const char *note = "Branches without a useful member are left out.";
    if (outline.cut > 0) {
        outline = cs_outline_of(f->arena, view_of(f, iteration, true), f->options.collapse,
                                f->options.max_vertices);
        *omission = outline.cut > 0
                        ? cs_printf(f->arena, "only the first %d vertices with x > 0 are drawn",
                                    outline.drawn)
                        : "branches with x = 0 are left out";
        note = *omission;
    }
    for (int32_t v = 1; v < outline.view.node_count; v++) {
        if (outline.view.nodes[v].left_out || outline.cut > 0) {
            cs_explain(&panel, (cs_key_entry){.meaning = note});
        }
        if (outline.copies[v] > 0 && f->bought[v]) {
            cs_explain(&panel, (cs_key_entry){"bought before", .stroke = EARLIER});
        }
    }
    cs_draw_outline(&panel, &outline);
    return panel;
}

cs_canvas cs_draw_iterations(cs_arena *arena, const cs_subject *subject, int32_t first,
                             int32_t count, cs_draw_options options, const char **omission) {
    const cs_residual *const tree = subject->iterations[0].residual;
    const figure f = {arena, subject, options, CS_NEW(arena, bool, subject->instance->vertex_count),
                      CS_NEW(arena, bool, tree->node_count)};
    for (int32_t i = 0; subject->optimum != NULL && i < subject->optimum->vertex_count; i++) {
        f.in_optimum[subject->optimum->vertices[i]] = true;
    }
    f.bought[0] = true;
    *omission = NULL;
    cs_canvas canvas = {.arena = arena};
    explain_edges(&canvas, &f, tree);
    cs_point corner = {0, 0};
    for (int32_t i = 0; i < first + count; i++) {
        if (i >= first) {
            const cs_canvas panel = panel_of(&f, i, omission);
            if (corner.x > 0 && corner.x + panel.size.x > options.width) {
                corner = (cs_point){0, canvas.size.y + PANEL_GAP / 2.0};
            }
            cs_place_panel(&canvas, &panel, corner);
            corner.x += panel.size.x + PANEL_GAP;
        }
        for (int32_t v = 0; v < tree->node_count; v++) {
            f.bought[v] |= subject->iterations[i].bought[v];
        }
    }
    cs_explain(&canvas, (cs_key_entry){.meaning = cs_subject_costs(arena, subject)});
    return canvas;
}
