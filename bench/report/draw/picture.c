#include "report/draw/picture.h"

#include "report/draw/graph_layout.h"
#include "report/files.h"
#include "report/pdf_date.h"
#include "util/output_file.h"
#include "util/subprocess.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const struct {
    const char *extension, *format;
} formats[] = {
    {".svg", "svg"}, {".pdf", "pdf"}, {".png", "png"}, {".jpg", "jpg"}, {".jpeg", "jpg"},
    {".eps", "eps"}, {".ps", "ps"},   {".dot", "dot"}, {".gv", "dot"},  {".tex", "tex"},
};

const char *cs_picture_format(cs_arena *arena, const char *path) {
    if (strcmp(path, "-") == 0) {
        return "dot";
    }
    const char *const extension = strrchr(path, '.');
    const char *known = "";
    for (size_t i = 0; i < CS_COUNT(formats); i++) {
        if (extension != NULL && strcasecmp(extension, formats[i].extension) == 0) {
            return formats[i].format;
        }
        known = cs_printf(arena, "%s %s", known, formats[i].extension);
    }
    cs_fail_at(arena, CS_ERROR_USAGE, path, 0, "a picture's name must end in one of%s", known);
}

static cs_bytes transcribe(const cs_canvas *canvas, void (*write)(const cs_canvas *, FILE *)) {
    cs_memory_file *const file = cs_open_memory_file(canvas->arena);
    write(canvas, file->stream);
    return cs_memory_file_bytes(canvas->arena, file);
}

static cs_bytes render(const cs_canvas *canvas, const char *format) {
    cs_arena *const arena = canvas->arena;
    /* Pixels are fine enough for print, up to 8,000 on a side. */
    const bool pixels = strcmp(format, "png") == 0 || strcmp(format, "jpg") == 0;
    const char *const resolution =
        cs_printf(arena, "-Gdpi=%.0f", fmin(300, 8000 * 72 / fmax(canvas->size.x, canvas->size.y)));
    const cs_subprocess graphviz = {
        .arguments = (const char *const[]){"dot", cs_printf(arena, "-T%s", format),
                                           pixels ? resolution : NULL, NULL},
        .input = transcribe(canvas, cs_write_dot).text,
        .package = "Graphviz, or write a .dot file, which needs none"};
    const cs_subprocess_result drawn = cs_run_subprocess(arena, &graphviz);
    if (drawn.status != 0 || drawn.output_size == 0) {
        cs_fail(arena, CS_ERROR_IO, "Graphviz failed with status %d: %s", drawn.status,
                drawn.errors);
    }
    const cs_bytes bytes = {CS_COPY(arena, char, drawn.output, (int64_t)drawn.output_size + 1),
                            drawn.output_size};
    return strcmp(format, "pdf") == 0 ? cs_without_date(arena, bytes) : bytes;
}

cs_canvas cs_finish_canvas(cs_canvas canvas) {
    if (canvas.needs_layout) {
        cs_canvas graph = canvas;
        graph.key.count = 0;
        canvas = cs_apply_layout(&canvas, render(&graph, "plain").text);
    }
    cs_draw_key(&canvas);
    return canvas;
}

void cs_write_picture(cs_canvas canvas, const char *format, const char *path) {
    const bool dot = strcmp(format, "dot") == 0;
    canvas = dot && canvas.needs_layout ? canvas : cs_finish_canvas(canvas);
    const cs_bytes picture = dot                          ? transcribe(&canvas, cs_write_dot)
                             : strcmp(format, "tex") == 0 ? transcribe(&canvas, cs_write_tikz)
                                                          : render(&canvas, format);
    cs_output *const output = cs_output_open(canvas.arena, path);
    fwrite(picture.text, 1, picture.size, output->stream);
    cs_output_commit(canvas.arena, output);
}
