#include "cli/command.h"
#include "cli/commands/figure_flags.h"
#include "cli/messages.h"
#include "internal.h"
#include "report/drawing.h"
#include "report/figure.h"
#include "report/files.h"

#include <string.h>

typedef struct redraw_flags {
    const char *figure;
    cs_figure_style style;
} redraw_flags;

static const cs_setting flag_table[] = {CS_FIGURE_FLAGS(redraw_flags), {0}};

static cs_words figures_in(cs_arena *arena, const char *folder) {
    const cs_words files = cs_list_folder(arena, folder);
    cs_words names = {0};
    for (int32_t i = 0; i < files.count; i++) {
        const char *const name = cs_stem(arena, files.items[i], ".gp");
        if (name != NULL && strcmp(name, "style") != 0) {
            cs_check_script_name(arena, name, cs_printf(arena, "%s/%s", folder, files.items[i]));
            CS_PUSH(arena, names, name);
        }
    }
    if (names.count == 0) {
        cs_fail_at(arena, CS_ERROR_INPUT, folder, 0, "the folder holds no figure's NAME.gp");
    }
    return names;
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const redraw_flags *const flags = call->flags;
    const char *const folder = call->operands[0];
    const cs_words names = cs_choose_figures(arena, figures_in(arena, folder), flags->figure);
    const char *const path = cs_printf(arena, "%s/style.gp", folder);
    const cs_resource old = {path, cs_read_script_file(arena, path)};
    const char *const style = cs_restyle(arena, &old, flags->style);
    cs_require_gnuplot(arena);
    if (strcmp(style, old.text) != 0) {
        cs_write_whole_file(arena, path, style, strlen(style));
    }
    for (int32_t i = 0; i < names.count; i++) {
        cs_draw_figure(arena, folder, names.items[i]);
    }
    cs_note("drew %d figure%s in %s", names.count, names.count == 1 ? "" : "s", folder);
}

const cs_command cs_redraw_command = {
    .name = "redraw",
    .operands = "DIR",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "draw figures again from their CSV files and scripts",
    .description = "Runs gnuplot on each NAME.gp in the folder, as report does, and needs no "
                   "database. Your edits to the scripts and their data stay. --width, --height, "
                   "--columns and --font are written into the folder's style.gp.",
    .flags = flag_table,
    .flags_size = sizeof(redraw_flags),
    .run = run,
};
