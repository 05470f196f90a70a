#include "report/draw/picture.h"

#include "base/error.h"
#include "util/output_file.h"
#include "util/subprocess.h"

#include <string.h>
#include <strings.h>

static const struct {
    const char *extension, *format;
} formats[] = {
    {".svg", "svg"}, {".pdf", "pdf"}, {".png", "png"}, {".jpg", "jpg"}, {".jpeg", "jpg"},
    {".eps", "eps"}, {".ps", "ps"},   {".dot", NULL},  {".gv", NULL},
};

const char *cs_picture_format(cs_arena *arena, const char *path) {
    if (strcmp(path, "-") == 0) {
        return NULL;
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

static cs_subprocess_result render(cs_arena *arena, const char *dot, const char *format) {
    const cs_subprocess graphviz = {
        .arguments = (const char *const[]){"dot", cs_printf(arena, "-T%s", format), NULL},
        .input = dot,
        .package = "Graphviz, or write a .dot file, which needs none"};
    const cs_subprocess_result drawn = cs_run_subprocess(arena, &graphviz);
    if (drawn.status != 0 || drawn.output_size == 0) {
        cs_fail(arena, CS_ERROR_IO, "Graphviz failed with status %d: %s", drawn.status,
                drawn.errors);
    }
    return drawn;
}

void cs_write_picture(cs_arena *arena, const char *dot, const char *format, const char *path) {
    const cs_subprocess_result picture =
        format != NULL ? render(arena, dot, format)
                       : (cs_subprocess_result){.output = dot, .output_size = strlen(dot)};
    cs_output *const output = cs_output_open(arena, path);
    fwrite(picture.output, 1, picture.output_size, output->stream);
    cs_output_commit(arena, output);
}
