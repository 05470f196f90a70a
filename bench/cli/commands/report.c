#include "report/report.h"

#include "cli/command.h"
#include "cli/commands/figure_flags.h"
#include "cli/messages.h"
#include "internal.h"
#include "report/figure.h"
#include "store/database.h"

typedef struct report_flags {
    const char *output, *figures, *where, *scripts, *figure;
    cs_figure_style style;
    cs_report_part only;
} report_flags;

static const cs_setting flag_table[] = {
    {"output", "DIR", CS_SETTING_TEXT, offsetof(report_flags, output), NULL, 0, 0,
     "the folder to write to; it is made if it is missing"},
    {"figures", "DIR", CS_SETTING_TEXT, offsetof(report_flags, figures), NULL, 0, 0,
     "write the figures to this folder instead"},
    {"only", "all|tables|figures", CS_SETTING_CHOICE, offsetof(report_flags, only), "all", 0, 0,
     "tables writes them and the page, and needs no gnuplot; figures writes nothing else"},
    CS_FIGURE_FLAGS(report_flags),
    {"where", "SQL", CS_SETTING_TEXT, offsetof(report_flags, where), NULL, 0, 0,
     "use only the runs that meet this condition on the columns of the view results"},
    {"scripts", "DIR", CS_SETTING_TEXT, offsetof(report_flags, scripts), NULL, 0, 0,
     "a folder whose tables/, figures/ and queries/ add to or replace the bundled ones"},
    {0},
};

static void run(cs_arena *arena, const cs_invocation *call) {
    const report_flags *const flags = call->flags;
    const char *const figures = flags->figures != NULL ? flags->figures : flags->output;
    if (flags->output == NULL || flags->output[0] == '\0' || figures[0] == '\0') {
        cs_fail(arena, CS_ERROR_USAGE, "report needs a folder to write to: --output DIR");
    }
    if (flags->figure != NULL && flags->only == CS_REPORT_TABLES) {
        cs_fail(arena, CS_ERROR_USAGE, "--figure names a figure, but --only tables draws none");
    }
    cs_database *const database = cs_database_open(arena, call->operands[0], CS_ACCESS_READ);
    cs_database_check(arena, database);
    cs_selector *const selector = cs_open_selector(arena, database, flags->scripts, flags->where);
    const char *const style = cs_restyle(arena, selector->catalogue->style, flags->style);
    const cs_report report = cs_gather_report(arena, selector, flags->only, flags->figure);
    for (int32_t i = 0; i < report.notices.count; i++) {
        cs_note("%s", report.notices.items[i]);
    }
    cs_write_report(arena, &report, flags->output, figures, style);
    if (flags->only != CS_REPORT_FIGURES) {
        cs_note("wrote %d tables and %s/" CS_PAGE_NAME, report.tables.count, flags->output);
    }
    if (flags->only != CS_REPORT_TABLES) {
        cs_note("drew %d figure%s in %s", report.figures.count,
                report.figures.count == 1 ? "" : "s", figures);
    }
}

const cs_command cs_report_command = {
    .name = "report",
    .operands = "DB",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "turn a results database into tables, figures and a web page",
    .description =
        "Writes each table as CSV, Markdown and LaTeX, each figure as PDF, SVG, PNG and LaTeX "
        "with its data and its gnuplot script, and " CS_PAGE_NAME
        ", one page that holds them all and each run's iterations. If gnuplot is "
        "missing, everything but the pictures is written and the exit status is 1.",
    .flags = flag_table,
    .flags_size = sizeof(report_flags),
    .run = run,
};
