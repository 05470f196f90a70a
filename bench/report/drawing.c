#include "report/drawing.h"

#include "internal.h"
#include "report/catalogue.h"
#include "report/escape.h"
#include "report/files.h"
#include "report/formats.h"
#include "report/pdf_date.h"
#include "util/output_file.h"
#include "util/subprocess.h"
#include "util/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* style.gp has the same, for those who run gnuplot themselves. */
#define OLDEST_GNUPLOT 5.4

typedef enum picture { PDF, PNG, SVG, TEX, TEX_GRAPHICS, PICTURES } picture;

static const struct {
    const char *format, *ending;
} pictures[PICTURES] = {[PDF] = {"pdf", ".pdf"},
                        [PNG] = {"png", ".png"},
                        [SVG] = {"svg", ".svg"},
                        [TEX] = {"tex", "-tex.tex"},
                        [TEX_GRAPHICS] = {NULL, "-tex.pdf"}};

cs_words cs_choose_figures(cs_arena *arena, cs_words names, const char *wanted) {
    if (wanted == NULL) {
        return names;
    }
    const cs_words asked = cs_split_words(arena, wanted, ',');
    bool *const is_chosen = CS_NEW(arena, bool, names.count);
    for (int32_t word = 0; word < asked.count; word++) {
        cs_spelling spelling = {.typed = asked.items[word]};
        int32_t i = 0;
        for (; i < names.count && !cs_same_name(names.items[i], spelling.typed); i++) {
            cs_spelling_offer(&spelling, names.items[i]);
        }
        if (i == names.count) {
            cs_fail(arena, CS_ERROR_USAGE, "no figure is named '%s'%s", spelling.typed,
                    cs_suggestion(arena, &spelling, ""));
        }
        is_chosen[i] = true;
    }
    cs_words chosen = {0};
    for (int32_t i = 0; i < names.count; i++) {
        if (is_chosen[i]) {
            CS_PUSH(arena, chosen, names.items[i]);
        }
    }
    return chosen;
}

static cs_subprocess_result run_gnuplot(cs_arena *arena, const char *folder,
                                        const char *const *arguments) {
    return cs_run_subprocess(
        arena,
        &(cs_subprocess){.arguments = arguments, .directory = folder, .package = "gnuplot-nox"});
}

void cs_require_gnuplot(cs_arena *arena) {
    const char *const arguments[] = {"gnuplot", "--version", NULL};
    const char *const number = cs_after(run_gnuplot(arena, NULL, arguments).output, "gnuplot ");
    const double version = number == NULL ? 0 : strtod(number, NULL);
    if (version > 0 && version < OLDEST_GNUPLOT) {
        cs_fail(arena, CS_ERROR_IO, "the figures need gnuplot %.1f or later, and this is %.1f",
                OLDEST_GNUPLOT, version);
    }
}

/* `place` is a folder within `folder`, in which gnuplot may leave half a picture. */
static cs_bytes draw(cs_arena *arena, const char *folder, const char *name, const char *place,
                     picture which) {
    const char *const script = cs_printf(arena, "./%s.gp", name);
    cs_subprocess_result drawn = {.errors = ""};
    if (pictures[which].format != NULL) {
        const char *const settings =
            cs_printf(arena, "format = '%s'; output = '%s/%s%s'", pictures[which].format, place,
                      name, pictures[which].ending);
        const char *const arguments[] = {"gnuplot", "--default-settings", "-e", settings, script,
                                         NULL};
        drawn = run_gnuplot(arena, folder, arguments);
    }
    const char *const path =
        cs_printf(arena, "%s/%s/%s%s", folder, place, name, pictures[which].ending);
    const bool made = drawn.status == 0 && access(path, F_OK) == 0;
    const cs_bytes file = made ? cs_read_whole_file(arena, path) : (cs_bytes){0};
    if (file.size == 0) {
        /* Warnings come first, and the cause last. */
        cs_fail_at(arena, CS_ERROR_IO, cs_printf(arena, "%s/%s.gp", folder, name), 0,
                   "gnuplot drew nothing (exit status %d): %s", drawn.status,
                   drawn.status == 0 ? "a script must load style.gp, and plot"
                                     : cs_last_line(drawn.errors));
    }
    return file;
}

/* A script's opening comment. */
static const char *caption_in(cs_arena *arena, const char *script) {
    const char *caption = "";
    for (const char *line = cs_after(script, "# "); line != NULL; line = cs_after(line, "\n# ")) {
        const int length = (int)strcspn(line, "\n");
        caption =
            cs_printf(arena, "%s%s%.*s", caption, caption[0] == '\0' ? "" : " ", length, line);
        line += length;
    }
    return cs_valid_text(arena, caption);
}

/* gnuplot passes a label to LaTeX as it is: \put(x,y){\makebox(0,0)[l]{\strut{}LABEL}}%, perhaps
 * within \rotatebox. A label that starts with a bracket takes the place of all that follows (0,0).
 */
static void write_label(cs_arena *arena, const char *line, const char *box, FILE *stream) {
    const char *const side = box[0] == '[' && box[1] != '\0' && box[2] == ']' ? box + 3 : box;
    const char *const usual = cs_after(side, "{\\strut{}");
    const char *const label = usual != NULL ? usual : box;
    int open = 0;
    for (const char *at = line; at < label; at++) {
        open += (*at == '{') - (*at == '}');
    }
    int length = (int)strlen(label) - (label[0] != '\0');
    for (int i = 0; i < open && length > 0 && label[length - 1] == '}'; i++) {
        length--;
    }
    fprintf(stream, "%.*s%s", (int)(label - line), line, usual != NULL ? "" : "{\\strut{}");
    cs_escape_latex(stream, cs_valid_text(arena, cs_printf(arena, "%.*s", length, label)));
    for (int i = 0; i < open + (usual == NULL); i++) {
        fputc('}', stream);
    }
    fputs("%\n", stream);
}

static cs_bytes typeset(cs_arena *arena, char *tex, const char *caption, const char *place) {
    cs_memory_file *const file = cs_open_memory_file(arena);
    cs_write_latex_caption(caption, file->stream);
    char *rest = NULL;
    for (const char *line = strtok_r(tex, "\n", &rest); line != NULL;
         line = strtok_r(NULL, "\n", &rest)) {
        const char *const box = strstr(line, "\\makebox(0,0)");
        const char *const path = strstr(line, place);
        if (box != NULL && strstr(line, "\\put(") != NULL) {
            write_label(arena, line, box + strlen("\\makebox(0,0)"), file->stream);
        } else if (path != NULL) {
            fprintf(file->stream, "%.*s%s\n", (int)(path - line), line, path + strlen(place) + 1);
        } else {
            fprintf(file->stream, "%s\n", line);
        }
    }
    return cs_memory_file_bytes(arena, file);
}

const char *cs_draw_figure(cs_arena *arena, const char *folder, const char *name) {
    cs_arena *const scratch = cs_arena_new(arena);
    const char *const script =
        cs_read_script_file(scratch, cs_printf(scratch, "%s/%s.gp", folder, name));
    const char *const place = cs_temporary_folder(scratch, folder, ".drawing") + strlen(folder) + 1;
    cs_bytes files[PICTURES];
    for (picture i = 0; i < PICTURES; i++) {
        files[i] = draw(scratch, folder, name, place, i);
        if (i == PDF || i == TEX_GRAPHICS) {
            files[i] = cs_without_date(scratch, files[i]);
        } else if (i == TEX) {
            files[i] = typeset(scratch, files[i].text, caption_in(scratch, script), place);
        }
    }
    for (picture i = 0; i < PICTURES; i++) {
        cs_write_whole_file(scratch,
                            cs_printf(scratch, "%s/%s%s", folder, name, pictures[i].ending),
                            files[i].text, files[i].size);
    }
    const char *const svg = cs_printf(arena, "%s", files[SVG].text);
    cs_arena_free(scratch);
    return svg;
}
