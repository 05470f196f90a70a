/* A canvas in the DOT language. It names its own layout, so plain `dot` draws it. Vertices are the
 * nodes v0, v1, ..., other labels the nodes t0, t1, ..., and lines that are no edges are loops at
 * o. */
#include "report/draw/canvas.h"

#include <inttypes.h>
#include <string.h>

/* Graphviz is slow to lead edges around vertices. */
enum { MOST_CURVED_EDGES = 200, POINTS_PER_INCH = 72 };

/* Graphviz sets text this much too high. */
#define TEXT_DROP 0.6

/* For a label in quotes or in angle brackets. Graphviz expands \N and &amp; and their like in both.
 */
static void put_text(FILE *stream, const char *text) {
    for (; *text != '\0'; text++) {
        if (strchr("&<>\"]", *text) != NULL) {
            fprintf(stream, "&#%d;", *text);
        } else {
            fputs(*text == '\\' ? "\\\\" : (char[]){*text, '\0'}, stream);
        }
    }
}

static void put_node(const cs_canvas *canvas, int32_t index, FILE *stream) {
    const cs_label *const label = &canvas->labels.items[index];
    fprintf(stream, "  %c%d [label=\"", label->is_vertex ? 'v' : 't', index);
    put_text(stream, label->text);
    if (label->second_line != NULL) {
        fputs("\\n", stream);
        put_text(stream, label->second_line);
    }
    fprintf(stream, "%s\", width=%.4f, height=%.4f", label->left_aligned ? "\\l" : "",
            label->size.x / POINTS_PER_INCH, label->size.y / POINTS_PER_INCH);
    if (!canvas->needs_layout) {
        fprintf(stream, ", pos=\"%.2f,%.2f\"", label->centre.x,
                canvas->size.y - label->centre.y - (label->fill == 0 ? TEXT_DROP : 0));
    }
    fprintf(stream, ", fontcolor=\"#%06" PRIx32 "\"", label->ink);
    if (label->fill != 0) {
        fprintf(stream,
                ", shape=box, style=\"filled,rounded\", fillcolor=\"#%06" PRIx32
                "\", color=\"#%06" PRIx32 "\"",
                label->fill, label->outline != 0 ? label->outline : label->fill);
    }
    fputs("];\n", stream);
}

static void put_edge(const cs_canvas *canvas, const cs_line *line, FILE *stream) {
    static const char *const styles[] = {
        [CS_SOLID] = "solid", [CS_DASHED] = "dashed", [CS_DOTTED] = "dotted"};
    fprintf(stream, line->is_edge ? "  v%d -- v%d" : "  o -- o", line->from, line->to);
    fprintf(stream, " [color=\"#%06" PRIx32 "\", style=%s, penwidth=%.2f", line->stroke.colour,
            styles[line->stroke.dash], line->stroke.width);
    for (int32_t i = 0; i < line->points.count; i++) {
        const cs_point point = line->points.items[i];
        fprintf(stream, "%s%.2f,%.2f%s", i == 0 ? ", pos=\"" : " ", point.x,
                canvas->size.y - point.y, i + 1 == line->points.count ? "\"" : "");
    }
    if (canvas->needs_layout && line->cost != NULL) {
        fprintf(stream, ", label=\"%s%s\"", line->cost, line->highlighted ? "*" : "");
    }
    fputs("];\n", stream);
}

static void put_layout(const cs_canvas *canvas, FILE *stream) {
    static const char *const samples[] = {
        [CS_SOLID] = "━━━", [CS_DASHED] = "╸╸╸", [CS_DOTTED] = "┉┉┉"};
    if (!canvas->needs_layout) {
        fprintf(stream,
                "  graph [layout=nop2, notranslate=true, bb=\"0,0,%.2f,%.2f\"];\n  o [pos=\"0,0\", "
                "style=invis, label=\"\", width=0.01, height=0.01];\n",
                canvas->size.x, canvas->size.y);
        return;
    }
    fprintf(stream, "  graph [layout=neato, overlap=false, %s];\n  edge [len=0.55];\n  label=< ",
            canvas->lines.count <= MOST_CURVED_EDGES ? "sep=\"+7\", esep=\"+3\", splines=true"
                                                     : "sep=\"+3\", maxiter=200");
    for (int32_t i = 0; i < canvas->key.count; i++) {
        const cs_key_entry *const entry = &canvas->key.items[i];
        const cs_stroke stroke = entry->stroke;
        if (stroke.width > 0 || entry->label.fill != 0) {
            fprintf(stream, "<font color=\"#%06" PRIx32 "\">%s </font>",
                    stroke.width > 0 ? stroke.colour : entry->label.fill,
                    stroke.colour == CS_HIGHLIGHT.colour ? "*"
                    : stroke.width > 0                   ? samples[stroke.dash]
                                                         : "●");
        }
        put_text(stream, entry->meaning);
        fputs("<br align=\"left\"/>", stream);
    }
    fputs(">;\n", stream);
}

void cs_write_dot(const cs_canvas *canvas, FILE *stream) {
    fprintf(stream,
            "graph covsteiner {\n"
            "  graph [outputorder=edgesfirst, pad=0.04, margin=0, fontname=\"DejaVu Sans\", "
            "fontsize=%g];\n"
            "  node [shape=none, fixedsize=shape, margin=0, penwidth=0.5, fontname=\"DejaVu "
            "Sans\", fontsize=%g];\n"
            "  edge [fontname=\"DejaVu Sans\", fontsize=%g];\n",
            CS_FONT_SIZE, CS_FONT_SIZE, CS_FONT_SIZE);
    put_layout(canvas, stream);
    for (int32_t i = 0; i < canvas->labels.count; i++) {
        put_node(canvas, i, stream);
    }
    for (int32_t i = 0; i < canvas->lines.count; i++) {
        put_edge(canvas, &canvas->lines.items[i], stream);
    }
    fputs("}\n", stream);
}
