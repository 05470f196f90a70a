#include "base/error.h"
#include "cli/messages.h"
#include "cli/solving.h"
#include "driver/algorithms/algorithm.h"
#include "model/limits.h"
#include "report/draw/dot.h"
#include "report/draw/picture.h"
#include "store/checked_run.h"
#include "store/database.h"
#include "util/output_file.h"
#include "util/signals.h"

#include <stdlib.h>
#include <string.h>

typedef struct draw_flags {
    const char *output, *db, *run;
    int32_t max_vertices;
} draw_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(draw_flags, name)

static const cs_setting flag_table[] = {
    {"output", "PICTURE", FIELD(TEXT, output), NULL, 0, 0,
     "the picture: .svg, .pdf, .png, .jpg or .eps, or .dot or - for Graphviz's input; required"},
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
    cs_result *result = NULL;
    const cs_code code = cs_solve(subject->instance, call->options, &control, &result, error);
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
    *subject = (cs_subject){subject->instance, &result->solution, count, cases, result->bought_in};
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
    return (cs_subject){run.instance, run.solution, run.iteration_count, run.cases, run.bought_in};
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

static void run(cs_arena *arena, const cs_invocation *call) {
    const draw_flags *const flags = call->flags;
    if (flags->output == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "draw needs --output PICTURE");
    }
    const bool stored = call->operand_count == 0;
    if ((flags->db != NULL) != stored || (flags->run != NULL) != stored) {
        cs_fail(arena, CS_ERROR_USAGE, "draw needs either FILE, or --db FILE and --run RUN_ID");
    }
    const char *const format = cs_picture_format(arena, flags->output);
    cs_find_algorithm(arena, call->options->algorithm);
    cs_protect_inputs(arena, call, flags->output, flags->db);
    cs_output_check(arena, flags->output);

    const cs_subject subject =
        stored ? stored_subject(arena, flags) : subject_from_files(arena, call);
    const cs_scene scene = cs_compose_scene(arena, subject, flags->max_vertices);
    const char *const omission = cs_scene_omission(arena, &scene);
    if (omission != NULL) {
        cs_note("%s; see --max-vertices", omission);
    }
    cs_write_picture(arena, cs_dot_text(arena, &scene), format, flags->output);
}

const cs_command cs_draw_command = {
    .name = "draw",
    .operands = "FILE [SOLUTION]",
    .most_operands = 2,
    .summary = "draw an instance and a solution with Graphviz",
    .description =
        "Draws the instance in FILE with its root, its groups and a tree. An edge of the tree has "
        "the colour of the iteration that bought it, and is solid for Case I and dashed for Case "
        "II.\n\nWithout SOLUTION it solves the instance. With one it verifies it, and colours it "
        "if solving with these options gives the same tree. With --db and --run it draws a logged "
        "run without solving.",
    .flags = flag_table,
    .flags_size = sizeof(draw_flags),
    .options = {cs_quiet_settings, cs_read_settings, cs_bound_settings, cs_solve_settings},
    .run = run,
};
