/* A canvas as a TikZ picture, in a document of its own that can also be \input. */
#include "report/draw/canvas.h"

#include "report/escape.h"

#include <math.h>

/* TeX's largest length is 16,383 pt. */
enum { LARGEST_SIZE = 16000, MARGIN = 3 };

static void put_colour(FILE *stream, const char *key, cs_colour colour) {
    fprintf(stream, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, colour >> 16, colour >> 8 & 0xFF,
            colour & 0xFF);
}

static bool same_point(cs_point a, cs_point b) {
    return a.x == b.x && a.y == b.y;
}

static void put_line(FILE *stream, const cs_line *line) {
    static const char *const dashes[] = {[CS_SOLID] = "",
                                         [CS_DASHED] = ", dash pattern=on 4bp off 2bp",
                                         [CS_DOTTED] = ", densely dotted"};
    const cs_point *const points = line->points.items;
    put_colour(stream, "\\path[draw", line->stroke.colour);
    fprintf(stream, ", line width=%.2fbp%s] (%.2f,%.2f)", line->stroke.width,
            dashes[line->stroke.dash], points->x, points->y);
    for (const cs_point *p = points; p + 3 < points + line->points.count; p += 3) {
        if (same_point(p[0], p[1]) && same_point(p[2], p[3])) {
            fprintf(stream, " -- (%.2f,%.2f)", p[3].x, p[3].y);
        } else {
            fprintf(stream, " .. controls (%.2f,%.2f) and (%.2f,%.2f) .. (%.2f,%.2f)", p[1].x,
                    p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
        }
    }
    fputs(";\n", stream);
}

static void put_text(FILE *stream, const cs_label *label, const char *text, double y) {
    put_colour(stream, "\\node[text", label->ink);
    fprintf(stream, ", anchor=%s] at (%.2f,%.2f) {", label->left_aligned ? "base west" : "base",
            label->centre.x - (label->left_aligned ? label->size.x / 2 : 0), y + CS_FONT_SIZE / 3);
    cs_escape_latex(stream, text);
    fputs("};\n", stream);
}

static void put_label(FILE *stream, const cs_label *label) {
    if (label->fill != 0) {
        put_colour(stream, "\\path[fill", label->fill);
        put_colour(stream, ", draw", label->outline != 0 ? label->outline : label->fill);
        fprintf(stream, ", rounded corners=%.2fbp] (%.2f,%.2f) rectangle +(%.2f,%.2f);\n",
                fmin(2.5, label->size.y / 2 - 0.1), label->centre.x - label->size.x / 2,
                label->centre.y - label->size.y / 2, label->size.x, label->size.y);
    }
    const double shift = label->second_line != NULL ? CS_FONT_SIZE * 0.6 : 0;
    if (*label->text != '\0') {
        put_text(stream, label, label->text, label->centre.y - shift);
    }
    if (label->second_line != NULL) {
        put_text(stream, label, label->second_line, label->centre.y + shift);
    }
}

void cs_write_tikz(const cs_canvas *canvas, FILE *stream) {
    if (fmax(canvas->size.x, canvas->size.y) > LARGEST_SIZE) {
        cs_fail(canvas->arena, CS_ERROR_USAGE,
                "the picture is too large for TeX; lower --max-vertices, or draw one iteration");
    }
    fprintf(stream,
            "%% Compile this file alone, or \\input it in a document that loads tikz.\n"
            "\\ifdefined\\tikzpicture\\def\\covsteinerend{}\\else\n"
            "  \\documentclass{article}\\usepackage{tikz}\\pagestyle{empty}\\parindent=0pt\n"
            "  \\usepackage[paperwidth=%.0fbp, paperheight=%.0fbp, margin=%dbp]{geometry}\n"
            "  \\def\\covsteinerend{\\end{document}}\\begin{document}\n"
            "\\fi\n"
            "\\begin{tikzpicture}[x=1bp, y=-1bp, line width=0.5bp, inner sep=0, outer sep=0,\n"
            "  font=\\sffamily\\fontsize{7}{8}\\selectfont]\n"
            "\\useasboundingbox (0,0) rectangle (%.2f,%.2f);\n",
            canvas->size.x + 2 * MARGIN + 1, canvas->size.y + 2 * MARGIN + 1, MARGIN,
            canvas->size.x, canvas->size.y);
    for (int32_t i = 0; i < canvas->lines.count; i++) {
        put_line(stream, &canvas->lines.items[i]);
    }
    for (int32_t i = 0; i < canvas->labels.count; i++) {
        put_label(stream, &canvas->labels.items[i]);
    }
    fputs("\\end{tikzpicture}%\n\\covsteinerend\n", stream);
}
