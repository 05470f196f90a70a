/* A tree grows from left to right, with a row for each leaf and each member. Edges are level, and
 * their labels stand above them, where no line runs. Beside the rows, a table has a column for each
 * group, so that any overlap of groups can be read. */
#include "report/draw/outline.h"

#include "util/text.h"

#include <math.h>
#include <string.h>

#define ROW_HEIGHT 14.5
#define GAP 3.0

enum {
    SHORTEST_EDGE = 9,
    MOST_COLUMNS = 60,
    LONGEST_HEADING = 3,
    STRIPE = 0xF1F1F1,
    RULE = 0xD8D8D8
};

typedef struct place {
    cs_label box;
    int32_t label; /* on the canvas */
    int32_t rows;  /* of its subtree */
    int32_t row, next_row;
    double edge_room; /* for the longest label among the edges to its children */
} place;

typedef struct panel {
    cs_canvas *canvas;
    const cs_outline *outline;
    place *places;
    cs_indices nodes;   /* those drawn, parents first */
    cs_indices columns; /* the groups drawn */
    double top, right;  /* the first row's middle, and the end of the tree */
} panel;

static bool is_member(const panel *p, int32_t v) {
    return cs_list_size(&p->outline->groups_of, v) > 0;
}

static cs_label box_of(panel *p, int32_t v) {
    cs_arena *const arena = p->canvas->arena;
    const cs_view_node *const node = &p->outline->view.nodes[v];
    const char *text = cs_short_name(arena, node->name);
    if (p->outline->followers[v] > 0) {
        text = cs_printf(arena, "%s +%d", text, p->outline->followers[v]);
        cs_explain(p->canvas, (cs_key_entry){"v and a path of n like vertices, at cost 0",
                                             .label = cs_vertex_label("v +n", false, false)});
    }
    if (p->outline->copies[v] > 1) {
        text = cs_printf(arena, "%s ×%d", text, p->outline->copies[v]);
        cs_explain(p->canvas, (cs_key_entry){"n like branches, each as drawn",
                                             .label = cs_vertex_label("v ×n", false, false)});
    }
    cs_label box = cs_vertex_label(text, v == 0 && p->outline->view.rooted, node->in_tree);
    box.fill = node->vertex_in_optimum && box.fill == CS_WHITE ? CS_HIGHLIGHT.colour : box.fill;
    return box;
}

static double labels_width(const cs_view_node *node) {
    return cs_text_width(node->cost) + cs_text_width(node->x) +
           (*node->cost != '\0' && *node->x != '\0' ? GAP + 1 : 0);
}

/* A member has a row to itself, so its children's labels can start under it. */
static double labels_start(const panel *p, int32_t parent) {
    const cs_label *const box = &p->places[parent].box;
    return box->centre.x + GAP + (is_member(p, parent) ? 1 : box->size.x / 2);
}

static void place_nodes(panel *p) {
    for (int32_t i = p->nodes.count - 1; i >= 0; i--) {
        const int32_t v = p->nodes.items[i];
        place *const own = &p->places[v];
        own->rows += own->rows == 0 || is_member(p, v);
        if (v > 0) {
            place *const parent = &p->places[p->outline->parent[v]];
            parent->rows += own->rows;
            parent->edge_room =
                fmax(parent->edge_room,
                     fmax(labels_width(&p->outline->view.nodes[v]), SHORTEST_EDGE - 2 * GAP));
        }
    }
    for (int32_t i = 0; i < p->nodes.count; i++) {
        const int32_t v = p->nodes.items[i];
        place *const own = &p->places[v];
        double left = 0;
        if (v > 0) {
            place *const parent = &p->places[p->outline->parent[v]];
            own->row = parent->next_row;
            parent->next_row += own->rows;
            left = labels_start(p, p->outline->parent[v]) + parent->edge_room + GAP;
        }
        own->next_row = own->row + is_member(p, v);
        own->box = box_of(p, v);
        own->box.centre = (cs_point){left + own->box.size.x / 2, p->top + own->row * ROW_HEIGHT};
        own->label = cs_add_label(p->canvas, own->box);
        p->right = fmax(p->right, left + own->box.size.x);
    }
}

/* Siblings share the upright part of their edges, which is thin, and darker down to the last one
 * in the tree. */
typedef enum layer { OPTIMUM, UPRIGHTS, BOUGHT_UPRIGHTS, EDGES, LAYER_COUNT } layer;

static void draw_edge(panel *p, int32_t v, layer level) {
    const cs_view_node *const node = &p->outline->view.nodes[v];
    const place *const parent = &p->places[p->outline->parent[v]];
    const cs_point end = p->places[v].box.centre;
    const cs_point corners[] = {parent->box.centre, {parent->box.centre.x, end.y}, end};
    const bool level_with_parent = parent->row == p->places[v].row;
    if (level == OPTIMUM && node->edge_in_optimum) {
        cs_add_straight(p->canvas, CS_HIGHLIGHT, corners + level_with_parent,
                        3 - level_with_parent);
    } else if (level == (node->in_tree ? BOUGHT_UPRIGHTS : UPRIGHTS) && !level_with_parent) {
        cs_add_straight(
            p->canvas,
            node->in_tree
                ? (cs_stroke){*node->x != '\0' ? node->stroke.colour : CS_BLACK, 0.8, CS_SOLID}
                : (cs_stroke){CS_GREY, 0.5, CS_SOLID},
            corners, 2);
    } else if (level == EDGES) {
        const int32_t index = cs_add_straight(p->canvas, node->stroke, corners + 1, 2);
        cs_line *const line = &p->canvas->lines.items[index];
        line->is_edge = true;
        line->from = parent->label;
        line->to = p->places[v].label;
        const double thickness = node->edge_in_optimum ? CS_HIGHLIGHT.width : node->stroke.width;
        const cs_point at = {labels_start(p, p->outline->parent[v]),
                             end.y - (thickness + CS_FONT_SIZE) / 2 - 0.9};
        if (*node->cost != '\0') {
            cs_add_text(p->canvas, node->cost, CS_BLACK, at);
        }
        if (*node->x != '\0') {
            cs_add_text(p->canvas, node->x, CS_BLUE,
                        (cs_point){at.x + labels_width(node) - cs_text_width(node->x), at.y});
        }
    }
}

typedef enum heading { NAME, COPIES, CLASS, NEEDS, GETS, HEADING_COUNT } heading;

/* A long name is replaced by the group's number, which the key explains. "" for nothing to say. */
static cs_label heading_of(panel *p, int32_t g, heading kind) {
    static const cs_colour class_colours[] = {
        [CS_G1] = 0xA9E2CC, [CS_G2] = 0xF3C6E0, [CS_G3] = 0xD5D5F0};
    cs_arena *const arena = p->canvas->arena;
    const cs_instance *const instance = p->outline->view.instance;
    const cs_view_group *const group = &p->outline->view.groups[g];
    const int32_t copies = p->outline->group_copies[g];
    const char *text = cs_printf(arena, "%d", kind == NEEDS ? group->needs : group->gets);
    if (kind == NAME) {
        text = cs_short_name(arena, cs_group_name(instance, group->group, &(cs_name_buffer){0}));
        if (instance->group_names != NULL && cs_character_count(text) > LONGEST_HEADING) {
            const char *const number = cs_printf(arena, "#%d", group->group + 1);
            cs_explain(p->canvas,
                       (cs_key_entry){.meaning = cs_printf(arena, "%s: %s", number, text)});
            text = number;
        }
    } else if (kind == COPIES) {
        text = copies > 1 ? cs_printf(arena, "×%d", copies) : "";
    } else if (kind == CLASS) {
        text = group->group_class != 0 ? cs_printf(arena, "G%d", (int)group->group_class) : "";
    }
    cs_label label = cs_text_label(text, CS_BLACK);
    if (kind == CLASS && group->group_class != 0) {
        label.fill = class_colours[group->group_class];
        label.size = (cs_point){label.size.x + 1, CS_LINE_HEIGHT - 1};
    }
    return label;
}

static bool has_heading(panel *p, heading kind) {
    bool any = false;
    for (int32_t c = 0; c < p->columns.count; c++) {
        any = any || *heading_of(p, p->columns.items[c], kind).text != '\0';
    }
    return any;
}

/* Returns the middle of each group's column, or 0 for a group without one. */
static double *draw_headings(panel *p, double top, double bottom) {
    static const char *const captions[] = {"group", "copies", "class", "needs", "gets"};
    double *const middle = CS_NEW(p->canvas->arena, double, p->outline->view.group_count);
    const double left = fmax(p->right, cs_text_width("copies")) + GAP;
    double x = left;
    for (int32_t c = 0; c < p->columns.count; c++) {
        double width = CS_FONT_SIZE;
        for (heading kind = 0; kind < HEADING_COUNT; kind++) {
            width = fmax(width, heading_of(p, p->columns.items[c], kind).size.x);
        }
        middle[p->columns.items[c]] = x + width / 2 + 1;
        x += width + 2;
    }
    p->right = x;
    for (heading kind = 0; kind < HEADING_COUNT; kind++) {
        if (has_heading(p, kind)) {
            cs_add_text(p->canvas, captions[kind], CS_DARK_GREY,
                        (cs_point){left - GAP - cs_text_width("copies"), top});
            for (int32_t c = 0; c < p->columns.count; c++) {
                cs_label label = heading_of(p, p->columns.items[c], kind);
                label.centre = (cs_point){middle[p->columns.items[c]], top};
                cs_add_label(p->canvas, label);
            }
            top += CS_LINE_HEIGHT;
        }
    }
    for (int32_t c = 0; c < p->columns.count; c++) {
        const double at = middle[p->columns.items[c]];
        cs_add_straight(p->canvas, (cs_stroke){RULE, 0.4, CS_SOLID},
                        (cs_point[]){{at, top - 3}, {at, bottom}}, 2);
    }
    return middle;
}

static void draw_members(panel *p, int32_t v, const double *middle) {
    const cs_lists *const groups_of = &p->outline->groups_of;
    const cs_view_node *const node = &p->outline->view.nodes[v];
    const cs_point centre = p->places[v].box.centre;
    cs_label dot = {"", .ink = CS_BLACK, .fill = node->in_tree ? CS_BLACK : CS_WHITE,
                    .outline = CS_BLACK, .size = {4, 4}};
    cs_add_straight(p->canvas, (cs_stroke){STRIPE, CS_LINE_HEIGHT - 2, CS_SOLID},
                    (cs_point[]){centre, {p->right, centre.y}}, 2);
    cs_explain(p->canvas, (cs_key_entry){node->in_tree ? "member, bought" : "member, not bought",
                                         .label = dot});
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        dot.centre = (cs_point){middle[groups_of->items[i]], centre.y};
        if (dot.centre.x > 0) {
            cs_add_label(p->canvas, dot);
        }
    }
}

void cs_draw_outline(cs_canvas *canvas, const cs_outline *outline) {
    cs_arena *const arena = canvas->arena;
    panel p = {canvas, outline, .places = CS_NEW(arena, place, outline->view.node_count)};
    for (int32_t v = 0; v < outline->view.node_count; v++) {
        if (outline->copies[v] > 0) {
            CS_PUSH(arena, p.nodes, v);
        }
    }
    for (int32_t g = 0; g < outline->view.group_count; g++) {
        if (outline->group_copies[g] > 0 && p.columns.count < MOST_COLUMNS) {
            CS_PUSH(arena, p.columns, g);
        } else if (outline->group_copies[g] > 0) {
            cs_explain(canvas,
                       (cs_key_entry){.meaning = cs_printf(
                                          arena, "Only the first %d distinct groups have a column.",
                                          MOST_COLUMNS)});
        }
    }
    const double headings = canvas->size.y + CS_LINE_HEIGHT;
    p.top = headings + 2 * GAP;
    for (heading kind = 0; kind < HEADING_COUNT; kind++) {
        p.top += has_heading(&p, kind) ? CS_LINE_HEIGHT : 0;
    }
    if (outline->view.rooted) {
        cs_explain(canvas, (cs_key_entry){"root", .label = cs_vertex_label("", true, true)});
    }
    place_nodes(&p);
    const double *const middle = draw_headings(&p, headings, canvas->size.y);
    for (int32_t i = 0; i < p.nodes.count; i++) {
        if (is_member(&p, p.nodes.items[i])) {
            draw_members(&p, p.nodes.items[i], middle);
        }
    }
    for (layer level = 0; level < LAYER_COUNT; level++) {
        for (int32_t i = p.nodes.count - 1; i > 0; i--) {
            draw_edge(&p, p.nodes.items[i], level);
        }
    }
}
