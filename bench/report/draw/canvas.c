#include "report/draw/canvas.h"

#include "util/printable.h"
#include "util/text.h"

#include <math.h>
#include <string.h>

enum { LONGEST_NAME = 24, LONGEST_NUMBER = 9, COLUMN_WIDTH = 228, SAMPLE_WIDTH = 13, KEY_GAP = 8 };

double cs_text_width(const char *text) {
    double ems = 0;
    while (*text != '\0') {
        const uint32_t c = cs_next_character(&text);
        ems += c > 0x17F                          ? 1.0
               : c > 0x7F                         ? 0.84
               : strchr(" .,:;'/ijlIJ|", (int)c)  ? 0.33
               : strchr("frt()-[]", (int)c)       ? 0.41
               : strchr("mwMW@%+=<>#&~^", (int)c) ? 0.95
               : c >= 'A' && c <= 'Z'             ? 0.76
                                                  : 0.635;
    }
    return ems * CS_FONT_SIZE;
}

const char *cs_short_name(cs_arena *arena, const char *name) {
    char *const shown = cs_printf(arena, "%s", cs_printable(arena, name));
    for (char *line_break = shown; (line_break = strchr(line_break, '\n')) != NULL;) {
        *line_break = ' ';
    }
    const char *end = shown;
    for (int32_t i = 0; i < LONGEST_NAME && *end != '\0'; i++) {
        cs_next_character(&end);
    }
    return *end == '\0' ? shown : cs_printf(arena, "%.*s…", (int)(end - shown), shown);
}

const char *cs_short_number(cs_arena *arena, double value) {
    const cs_number_text exact = cs_format_number(value);
    return strlen(exact.text) <= LONGEST_NUMBER ? cs_printf(arena, "%s", exact.text)
                                                : cs_printf(arena, "%.6g", value);
}

cs_label cs_text_label(const char *text, cs_colour ink) {
    return (cs_label){text, .ink = ink, .size = {cs_text_width(text), CS_FONT_SIZE}};
}

cs_label cs_vertex_label(const char *text, bool is_root, bool in_tree) {
    return (cs_label){text,
                      .ink = is_root   ? CS_WHITE
                             : in_tree ? CS_BLACK
                                       : CS_DARK_GREY,
                      .fill = is_root ? CS_BLACK : CS_WHITE,
                      .outline = in_tree ? CS_BLACK : CS_GREY,
                      .size = {fmax(cs_text_width(text) + 3.5, CS_LINE_HEIGHT), CS_LINE_HEIGHT},
                      .is_vertex = true};
}

static void reach(cs_canvas *canvas, double x, double y) {
    canvas->size = (cs_point){fmax(canvas->size.x, x), fmax(canvas->size.y, y)};
}

int32_t cs_add_label(cs_canvas *canvas, cs_label label) {
    reach(canvas, label.centre.x + label.size.x / 2, label.centre.y + label.size.y / 2);
    CS_PUSH(canvas->arena, canvas->labels, label);
    return canvas->labels.count - 1;
}

int32_t cs_add_text(cs_canvas *canvas, const char *text, cs_colour ink, cs_point left) {
    cs_label label = cs_text_label(text, ink);
    label.centre = (cs_point){left.x + label.size.x / 2, left.y};
    label.left_aligned = true;
    return cs_add_label(canvas, label);
}

int32_t cs_add_straight(cs_canvas *canvas, cs_stroke stroke, const cs_point *corners,
                        int32_t count) {
    cs_line line = {.stroke = stroke};
    for (int32_t i = 0; i < 3 * count - 2; i++) {
        const cs_point corner = corners[(i + 1) / 3];
        CS_PUSH(canvas->arena, line.points, corner);
        reach(canvas, corner.x, corner.y);
    }
    CS_PUSH(canvas->arena, canvas->lines, line);
    return canvas->lines.count - 1;
}

void cs_explain(cs_canvas *canvas, cs_key_entry entry) {
    for (int32_t i = 0; i < canvas->key.count; i++) {
        if (strcmp(canvas->key.items[i].meaning, entry.meaning) == 0) {
            return;
        }
    }
    CS_PUSH(canvas->arena, canvas->key, entry);
}

static cs_point moved(cs_point point, cs_point by) {
    return (cs_point){point.x + by.x, point.y + by.y};
}

void cs_place_panel(cs_canvas *canvas, const cs_canvas *panel, cs_point corner) {
    for (int32_t i = 0; i < panel->lines.count; i++) {
        cs_line line = panel->lines.items[i];
        line.points.items = CS_COPY(canvas->arena, cs_point, line.points.items, line.points.count);
        for (int32_t k = 0; k < line.points.count; k++) {
            line.points.items[k] = moved(line.points.items[k], corner);
        }
        line.from += canvas->labels.count;
        line.to += canvas->labels.count;
        CS_PUSH(canvas->arena, canvas->lines, line);
    }
    for (int32_t i = 0; i < panel->labels.count; i++) {
        cs_label label = panel->labels.items[i];
        label.centre = moved(label.centre, corner);
        cs_add_label(canvas, label);
    }
    for (int32_t i = 0; i < panel->key.count; i++) {
        cs_explain(canvas, panel->key.items[i]);
    }
    reach(canvas, corner.x + panel->size.x, corner.y + panel->size.y);
}

/* Entries with a stroke come first, then those with a label, then the rest, each on new lines. */
void cs_draw_key(cs_canvas *canvas) {
    const double width = fmax(canvas->size.x, COLUMN_WIDTH);
    cs_point at = {width, canvas->size.y + 3};
    for (int32_t kind = 0; kind < 3; kind++, at.x = width) {
        for (int32_t i = 0; i < canvas->key.count; i++) {
            cs_key_entry entry = canvas->key.items[i];
            if (kind != (entry.stroke.width > 0 ? 0 : entry.label.text != NULL ? 1 : 2)) {
                continue;
            }
            const double sample = kind == 0 ? SAMPLE_WIDTH : entry.label.size.x;
            const double indent = kind == 2 ? 0 : sample + 3.5;
            if (at.x + indent + cs_text_width(entry.meaning) > width) {
                at = (cs_point){0, at.y + CS_LINE_HEIGHT + 1.5};
            }
            if (kind == 0) {
                cs_add_straight(canvas, entry.stroke, (cs_point[]){at, {at.x + sample, at.y}}, 2);
            } else if (kind == 1) {
                entry.label.centre = (cs_point){at.x + sample / 2, at.y};
                entry.label.is_vertex = false;
                cs_add_label(canvas, entry.label);
            }
            cs_add_text(canvas, entry.meaning, CS_BLACK, (cs_point){at.x + indent, at.y});
            at.x += indent + cs_text_width(entry.meaning) + KEY_GAP;
        }
    }
    canvas->key.count = 0;
}
