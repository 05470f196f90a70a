#include "cli/messages.h"
#include "cli/solving.h"
#include "report/draw/picture.h"
#include "report/draw/views.h"
#include "run/rule/rule.h"
#include "store/database.h"
#include "store/stored_run.h"
#include "util/output_file.h"
#include "util/signals.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PANELS = 24, POINTS_PER_INCH = 72 };

/* For the optimum, when no time limit is given. */
#define OPTIMUM_SECONDS 60.0

typedef struct draw_flags {
    const char *output, *db, *run, *iteration;
    bool optimum, no_collapse;
    double width;
    int32_t max_vertices;
} draw_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(draw_flags, name)

static const cs_setting flag_table[] = {
    {"output", "PICTURE", FIELD(TEXT, output), NULL, 0, 0,
     "the picture: .svg, .pdf, .png, .jpg or .eps; .tex for TikZ; .dot or - for Graphviz's input; "
     "required"},
    {"iteration", "N|all", FIELD(TEXT, iteration), NULL, 0, 0,
     "show the LP solution x of that iteration, the groups' classes and the edges bought"},
    {"optimum", NULL, FIELD(FLAG, optimum), NULL, 0, 0, "overlay an optimal tree"},
    {"no-collapse", NULL, FIELD(FLAG, no_collapse), NULL, 0, 0,
     "draw like branches and like groups one by one"},
    {"width", "INCHES", FIELD(REAL, width), "7", 1, 200,
     "put panels side by side up to this width"},
    {"db", "FILE", FIELD(TEXT, db), NULL, 0, 0, "draw a run from this database, in place of FILE"},
    {"run", "RUN_ID", FIELD(TEXT, run), NULL, 0, 0, "the run to draw"},
    {"max-vertices", "N", FIELD(INTEGER, max_vertices), "400", 1, CS_MAX_VERTICES,
     "of a larger instance draw only the tree, and of a larger tree only N vertices"},
    {0},
};

static int compare_pairs(const void *first, const void *second) {
    const cs_pair *const a = first;
    const cs_pair *const b = second;
    return a->u != b->u ? a->u - b->u : a->v - b->v;
}

static const cs_pair *sorted_edges(cs_arena *arena, const cs_solution *solution) {
    cs_pair *const edges = CS_NEW(arena, cs_pair, solution->edge_count);
    for (int32_t i = 0; i < solution->edge_count; i++) {
        const cs_pair edge = solution->edges[i];
        edges[i] = edge.u < edge.v ? edge : (cs_pair){edge.v, edge.u};
    }
    qsort(edges, (size_t)solution->edge_count, sizeof *edges, compare_pairs);
    return edges;
}

static bool same_edges(cs_arena *arena, const cs_solution *a, const cs_solution *b) {
    return a->edge_count == b->edge_count && memcmp(sorted_edges(arena, a), sorted_edges(arena, b),
                                                    (size_t)a->edge_count * sizeof(cs_pair)) == 0;
}

/* Gives the subject a tree, and the iterations that bought it. */
static cs_code solve(cs_arena *arena, const cs_invocation *call, cs_subject *subject,
                     cs_error *error) {
    cs_control control = {0};
    cs_control_command(&control, call, 0);
    cs_arena *const running = cs_arena_new(arena);
    cs_options options = *call->options;
    options.fractional = ((const draw_flags *)call->flags)->iteration != NULL;
    cs_note_constants(arena, &options, subject->instance);
    cs_use_rule_command(cs_rule_command_new(running, &options), subject->instance, &control);
    cs_result *result = NULL;
    const cs_code code = cs_solve(subject->instance, &options, &control, &result, error);
    cs_arena_free(running);
    cs_end_on_signals();
    if (code != CS_OK) {
        return code;
    }
    cs_arena_move(cs_arena_of(result), arena);
    const int32_t count = result->winner != NULL ? result->winner->iteration_count : 0;
    cs_case *const cases = CS_NEW(arena, cs_case, count);
    for (int32_t i = 0; i < count; i++) {
        cases[i] = result->winner->iterations[i].rounding_case;
    }
    *subject = (cs_subject){subject->instance,
                            &result->solution,
                            count,
                            cases,
                            result->bought_in,
                            .iterations = count > 0 ? result->winner->iterations : NULL};
    return CS_OK;
}

/* A solution file does not say which iteration bought an edge. Solving again does, provided that it
 * gives the same tree. */
static cs_subject trace(cs_arena *arena, const cs_invocation *call, cs_subject given) {
    cs_subject solved = given;
    cs_error error;
    if (given.solution->edge_count == 0) {
        return given;
    }
    if (solve(arena, call, &solved, &error) != CS_OK) {
        cs_note("the tree is drawn plain, since solving again failed: %s", error.cause);
        return given;
    }
    if (!same_edges(arena, given.solution, solved.solution)) {
        cs_note("the tree is drawn plain, since these options give another one; for colours by "
                "iteration, pass the options and seed that made it");
        return given;
    }
    return solved;
}

static cs_subject stored_subject(cs_arena *arena, const draw_flags *flags) {
    cs_database *const database = cs_database_read(arena, flags->db);
    const cs_stored_run run =
        cs_load_checked_run(arena, database, cs_find_run(arena, database, flags->run));
    return (cs_subject){run.instance, run.solution, run.iteration_count, run.cases,
                        .bought_in = run.bought_in};
}

static cs_subject subject_from_files(cs_arena *arena, const cs_invocation *call) {
    cs_subject subject = {.instance = cs_read_operand(arena, call)};
    if (call->operand_count == 2) {
        subject.solution = cs_read_verified_solution(arena, call->operands[1], subject.instance);
        return trace(arena, call, subject);
    }
    cs_error error;
    if (solve(arena, call, &subject, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    return subject;
}

static void add_optimum(cs_arena *arena, const cs_invocation *call, cs_subject *subject) {
    cs_options *const options = cs_default_options(arena);
    options->algorithm = "exact";
    options->time_limit =
        isnan(call->options->time_limit) ? OPTIMUM_SECONDS : call->options->time_limit;
    cs_result *result = NULL;
    cs_error error;
    if (cs_solve(subject->instance, options, NULL, &result, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_arena_move(cs_arena_of(result), arena);
    subject->optimum = &result->solution;
    subject->optimum_is_proved = result->optimal;
    if (!result->optimal) {
        cs_note("no optimum was proved within the time limit, so the best tree found is overlaid");
    }
}

/* From 1, or CS_NONE for all. */
static int64_t wanted_iteration(cs_arena *arena, const char *text) {
    int64_t number = CS_NONE;
    if (!cs_same_word(text, "all") && (!cs_parse_integer(text, &number) || number < 1)) {
        cs_fail(arena, CS_ERROR_USAGE, "iteration must be a number from 1, or all, not '%s'", text);
    }
    return number;
}

static cs_canvas draw_iterations(cs_arena *arena, const cs_subject *subject, int64_t wanted,
                                 cs_draw_options options, const char **omission) {
    const int32_t count = subject->iteration_count;
    if (subject->iterations == NULL) {
        cs_fail(arena, CS_ERROR_USAGE,
                "--iteration needs a tree that gs, krs, gkr or a rule bought in iterations, and "
                "this one has none");
    }
    if (wanted > count) {
        cs_fail(arena, CS_ERROR_USAGE, "this run has only %d iteration%s", count,
                count == 1 ? "" : "s");
    }
    if (wanted != CS_NONE) {
        return cs_draw_iterations(arena, subject, (int32_t)wanted - 1, 1, options, omission);
    }
    cs_canvas canvas = cs_draw_iterations(
        arena, subject, 0, count < MOST_PANELS ? count : MOST_PANELS, options, omission);
    if (count > MOST_PANELS) {
        const char *const note =
            cs_printf(arena, "only the first %d of %d iterations are drawn", MOST_PANELS, count);
        cs_explain(&canvas, (cs_key_entry){.meaning = note});
        cs_note("%s; ask for another by its number", note);
    }
    return canvas;
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const draw_flags *const flags = call->flags;
    if (flags->output == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "draw needs --output PICTURE");
    }
    const bool stored = call->operand_count == 0;
    if ((flags->db != NULL) != stored || (flags->run != NULL) != stored) {
        cs_fail(arena, CS_ERROR_USAGE, "draw needs either FILE, or --db FILE and --run RUN_ID");
    }
    if (stored && flags->iteration != NULL) {
        cs_fail(arena, CS_ERROR_USAGE,
                "--iteration needs FILE, with the options and seed of the run");
    }
    const int64_t wanted = flags->iteration != NULL ? wanted_iteration(arena, flags->iteration) : 0;
    const char *const format = cs_picture_format(arena, flags->output);
    cs_find_algorithm(arena, call->options->algorithm);
    cs_protect_inputs(arena, call, flags->output, flags->db);
    cs_output_check(arena, flags->output);

    cs_subject subject = stored ? stored_subject(arena, flags) : subject_from_files(arena, call);
    if (flags->optimum) {
        add_optimum(arena, call, &subject);
    }
    const cs_draw_options options = {flags->max_vertices, !flags->no_collapse,
                                     flags->width * POINTS_PER_INCH};
    const char *omission = NULL;
    const cs_canvas canvas = wanted != 0
                                 ? draw_iterations(arena, &subject, wanted, options, &omission)
                                 : cs_draw_solution(arena, &subject, options, &omission);
    if (omission != NULL) {
        cs_note("%s; see --max-vertices", omission);
    }
    cs_write_picture(canvas, format, flags->output);
}

const cs_command cs_draw_command = {
    .name = "draw",
    .operands = "FILE [SOLUTION]",
    .most_operands = 2,
    .summary = "draw an instance and a solution, or the iterations that bought it",
    .description =
        "Draws the instance in FILE with its root, its groups and a tree. An edge of the tree has "
        "the colour of the iteration that bought it, and is solid for Case I and dashed for Case "
        "II. With --iteration it draws what an iteration saw: x as the width of an edge, the "
        "threshold, and each group's class.\n\nWithout SOLUTION it solves the instance. With one "
        "it verifies it, and colours it "
        "if solving with these options gives the same tree. With --db and --run it draws a logged "
        "run without solving.",
    .flags = flag_table,
    .flags_size = sizeof(draw_flags),
    .options = {cs_quiet_settings, cs_read_settings, cs_bound_settings, cs_solve_settings},
    .run = run,
};
