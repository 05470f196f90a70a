#include "report/report.h"

#include "internal.h"
#include "report/drawing.h"
#include "report/figure.h"
#include "report/files.h"
#include "report/formats.h"
#include "report/page.h"
#include "util/notes.h"
#include "util/output_file.h"
#include "util/text.h"

#include <inttypes.h>
#include <string.h>

/* The page shows these first, and the other tables and figures by name. */
static const char *const headlines[] = {"parameter", "ratio",  "separation",   "profile",
                                        "rounds",    "claims", "head-to-head", "ratios"};

static const char *const page_queries[] = {"failures", "timings", "builds"};

static const struct {
    const char *count, *meaning;
} doubts[] = {
    {"SELECT count(*) FROM current_runs WHERE cost IS NULL",
     "runs without a tree, counted in the table of outcomes and in no ratio"},
    {"SELECT count(*) FROM current_runs WHERE cost IS NOT NULL AND stopped",
     "runs cut short by a limit, whose costs depend on the machine"},
    {"SELECT count(DISTINCT run_key) FROM missing_runs", "runs that their suites have yet to do"},
    {"SELECT count(*) FROM instance_references WHERE published < best_bound * (1 - 1e-6)",
     "published values below a proved lower bound, which `query DB instances` shows"},
    {"SELECT count(*) FROM instance_references WHERE best_cost < published * (1 - 1e-6)",
     "published values that a checked tree beats, which `query DB instances` shows"},
};

static const struct {
    const char *extension;
    cs_table_writer *write;
} table_files[] = {{"csv", cs_write_csv}, {"md", cs_write_markdown}, {"tex", cs_write_latex}};

typedef struct selection {
    cs_arena *kept;
    cs_selector *selector;
    cs_exhibit exhibit;
} selection;

static void select_rows(cs_arena *arena, void *data) {
    (void)arena;
    selection *const job = data;
    job->exhibit.rows = cs_select_named(
        job->kept, job->selector, (cs_named){.script = job->exhibit.script}, (cs_bindings){0});
}

/* A samples.sql that was copied from an earlier release lacks what later scripts select from. Those
 * then have no rows, and the rest of the report is as it was. */
static cs_exhibit exhibit_named(cs_arena *arena, cs_selector *selector, const char *name) {
    const cs_script *const script = cs_find_script(selector->catalogue, name);
    selection job = {arena, selector, .exhibit = {.script = script}};
    cs_error error;
    if (cs_try(arena, select_rows, &job, &error) == CS_OK) {
        return job.exhibit;
    }
    if (!selector->has_samples || !selector->catalogue->has_own_samples || !script->is_bundled ||
        error.code != CS_ERROR_USAGE) {
        cs_raise(arena, &error);
    }
    cs_abandon_script(selector);
    const char *const why =
        cs_printf(arena, "'%s' cannot be made from your samples.sql: %s", name, error.cause);
    cs_note("%s", why);
    job.exhibit.rows = (cs_table){.title = script->title, .caption = why};
    CS_PUSH(arena, job.exhibit.rows.columns, "nothing");
    return job.exhibit;
}

static size_t place_of(const cs_script *script) {
    size_t place = 0;
    while (place < CS_COUNT(headlines) && strcmp(headlines[place], script->name) != 0) {
        place++;
    }
    return place;
}

/* A report of runs that cannot have them does without the figures against the clock, and the one
 * of the user's own families and solvers. */
static bool is_needless(const cs_exhibit *figure) {
    return cs_row_count(&figure->rows) == 0 &&
           (cs_find_column(&figure->rows, "seconds") != CS_NONE ||
            strcmp(figure->script->name, "parameter") == 0);
}

static cs_exhibits exhibits_of(cs_arena *arena, cs_selector *selector, cs_script_kind kind,
                               const char *wanted) {
    const cs_catalogue *const catalogue = selector->catalogue;
    cs_words names = {0};
    for (size_t place = 0; place <= CS_COUNT(headlines); place++) {
        for (int32_t i = 0; i < catalogue->scripts.count; i++) {
            const cs_script *const script = &catalogue->scripts.items[i];
            if (script->kind == kind && place_of(script) == place) {
                CS_PUSH(arena, names, script->name);
            }
        }
    }
    names = cs_choose_figures(arena, names, wanted);
    cs_exhibits exhibits = {0};
    for (int32_t i = 0; i < names.count; i++) {
        const cs_exhibit next = exhibit_named(arena, selector, names.items[i]);
        if (kind != CS_SCRIPT_FIGURE || wanted != NULL || !is_needless(&next)) {
            CS_PUSH(arena, exhibits, next);
        }
    }
    return exhibits;
}

static void gather_notices(cs_arena *arena, const cs_selector *selector, cs_report *report) {
    cs_database *const database = selector->database;
    if (selector->builds_notice != NULL) {
        CS_PUSH(arena, report->notices, selector->builds_notice);
    }
    if (selector->where != NULL) {
        CS_PUSH(arena, report->notices,
                cs_printf(arena, "filtered to the runs where %s",
                          cs_valid_text(arena, selector->where)));
    }
    for (size_t i = 0; i < CS_COUNT(doubts); i++) {
        const int64_t count = cs_sql_run(database, doubts[i].count, CS_NO_VALUES);
        if (count > 0) {
            CS_PUSH(arena, report->notices,
                    cs_printf(arena, "%s: %" PRId64, doubts[i].meaning, count));
        }
    }
}

cs_report cs_gather_report(cs_arena *arena, cs_selector *selector, cs_report_part part,
                           const char *figures) {
    cs_report report = {part, .database = cs_valid_text(arena, cs_sql_path(selector->database))};
    gather_notices(arena, selector, &report);
    if (part != CS_REPORT_TABLES) {
        report.figures = exhibits_of(arena, selector, CS_SCRIPT_FIGURE, figures);
    }
    for (int32_t i = 0; i < report.figures.count; i++) {
        cs_exhibit *const figure = &report.figures.items[i];
        figure->plot = cs_figure_script(arena, figure->script, &figure->rows);
    }
    if (part != CS_REPORT_FIGURES) {
        report.tables = exhibits_of(arena, selector, CS_SCRIPT_TABLE, NULL);
        /* It depends on the clock, so only the report of runs on the library has it. */
        const cs_exhibit ranking = exhibit_named(arena, selector, "library");
        if (cs_row_count(&ranking.rows) > 0) {
            CS_PUSH(arena, report.tables, ranking);
        }
        for (size_t i = 0; i < CS_COUNT(page_queries); i++) {
            CS_PUSH(arena, report.page_tables, exhibit_named(arena, selector, page_queries[i]));
        }
        report.summary = exhibit_named(arena, selector, "summary").rows;
        report.runs = exhibit_named(arena, selector, "runs").rows;
        report.iterations = exhibit_named(arena, selector, "iterations").rows;
    }
    return report;
}

static void write_table_files(cs_arena *arena, const char *folder, const cs_exhibit *table) {
    for (size_t i = 0; i < CS_COUNT(table_files); i++) {
        cs_output *const output =
            cs_output_open(arena, cs_printf(arena, "%s/%s.%s", folder, table->script->name,
                                            table_files[i].extension));
        table_files[i].write(arena, &table->rows, output->stream);
        cs_output_commit(arena, output);
    }
}

typedef struct drawing {
    cs_arena *kept;
    const char *folder;
    cs_exhibits figures;
} drawing;

static void draw_figures(cs_arena *arena, void *data) {
    const drawing *const job = data;
    if (job->figures.count > 0) {
        cs_require_gnuplot(arena);
    }
    for (int32_t i = 0; i < job->figures.count; i++) {
        cs_exhibit *const figure = &job->figures.items[i];
        figure->svg =
            cs_printf(job->kept, "%s", cs_draw_figure(arena, job->folder, figure->script->name));
    }
}

void cs_write_report(cs_arena *arena, const cs_report *report, const char *folder,
                     const char *figure_folder, const char *style) {
    for (int32_t i = 0; i < report->tables.count; i++) {
        cs_make_folder(arena, folder);
        write_table_files(arena, folder, &report->tables.items[i]);
    }
    for (int32_t i = 0; i < report->figures.count; i++) {
        const cs_exhibit *const figure = &report->figures.items[i];
        cs_make_folder(arena, figure_folder);
        cs_write_figure_sources(arena, figure_folder, figure->script->name, &figure->rows,
                                figure->plot);
    }
    if (report->figures.count > 0) {
        cs_write_whole_file(arena, cs_printf(arena, "%s/style.gp", figure_folder), style,
                            strlen(style));
    }
    cs_error error;
    const bool drawn = cs_try(arena, draw_figures,
                              &(drawing){arena, figure_folder, report->figures}, &error) == CS_OK;
    if (report->part != CS_REPORT_FIGURES) {
        cs_output *const page = cs_output_open(arena, cs_printf(arena, "%s/" CS_PAGE_NAME, folder));
        cs_write_page(arena, report, page->stream);
        cs_output_commit(arena, page);
    }
    if (!drawn) {
        cs_fail_at(arena, error.code, error.file, 0, "%s; all but the pictures was written",
                   error.cause);
    }
}
