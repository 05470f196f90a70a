#include "cli/certificate_file.h"
#include "cli/help.h"
#include "cli/live_gap.h"
#include "cli/messages.h"
#include "cli/result_json.h"
#include "cli/solving.h"
#include "internal.h"
#include "run/rule/rule.h"
#include "store/database.h"
#include "store/runs.h"
#include "util/output_file.h"

#include <inttypes.h>
#include <math.h>

/* Generous guesses at what follows the search, to be kept free of the time limit. */
#define CHECKING_SECONDS_PER_EDGE 1e-7
#define PRINTING_SECONDS_PER_VERTEX 3e-7
#define JSON_SECONDS_PER_VERTEX 1e-6
#define SYNCING_SECONDS 0.02

/* The command says so if it passes the time limit by more than both of these. */
#define LATE_SHARE 0.1
#define LATE_SECONDS 0.02

typedef struct solve_flags {
    const char *output, *db, *certificate, *debug_solution;
    bool json;
} solve_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(solve_flags, name)

static const cs_setting flag_table[] = {
    {"output", "SOLUTION", FIELD(TEXT, output), NULL, 0, 0,
     "write the solution to this file, not to standard output"},
    {"db", "FILE", FIELD(TEXT, db), NULL, 0, 0, "log the run and its iterations in this database"},
    {"certificate", "FILE", FIELD(TEXT, certificate), NULL, 0, 0,
     "with exact: write a proof of a lower bound, for covsteiner-check"},
    {"debug-solution", "SOLUTION", FIELD(TEXT, debug_solution), NULL, 0, 0,
     "with exact: fail if a step cuts off this optimal tree"},
    {"json", NULL, FIELD(FLAG, json), NULL, 0, 0,
     "print one JSON object with the tree, its bound and its iterations"},
    {0},
};

typedef struct answer {
    const solve_flags *flags;
    const cs_options *options;
    const cs_instance *instance;
    cs_database *database; /* NULL without --db */
    const cs_log *log;
    cs_output *certificate; /* NULL without --certificate */
    cs_result *result;
    cs_error failure; /* if there is no result */
    bool saved;       /* in the file of --output */
} answer;

static double seconds_to_deliver(const solve_flags *flags, const cs_instance *instance) {
    const double per_vertex = flags->json ? JSON_SECONDS_PER_VERTEX : PRINTING_SECONDS_PER_VERTEX;
    return CHECKING_SECONDS_PER_EDGE * instance->edge_count + per_vertex * instance->vertex_count +
           SYNCING_SECONDS * ((flags->output != NULL) + 2 * (flags->db != NULL));
}

static void write_solution(cs_arena *arena, const answer *found, const char *path) {
    cs_output *const output = cs_output_open(arena, path);
    fputs(cs_solution_text(arena, found->instance, &found->result->solution).bytes, output->stream);
    cs_output_commit(arena, output);
}

static void save(cs_arena *arena, void *data) {
    answer *const found = data;
    if (found->flags->output != NULL) {
        write_solution(arena, found, found->flags->output);
        found->saved = true;
    }
}

static void save_certificate(cs_arena *arena, void *data) {
    const answer *const found = data;
    if (found->certificate != NULL) {
        cs_output_commit(arena, found->certificate);
    }
}

static void print(cs_arena *arena, void *data) {
    const answer *const found = data;
    if (found->flags->json) {
        cs_print_json(arena, cs_result_json(found->instance, found->options, found->result));
    } else if (!found->saved) {
        write_solution(arena, found, "-");
    }
}

static void summarise(cs_arena *arena, void *data) {
    const cs_result *const result = ((const answer *)data)->result;
    const double cost = result->solution.cost;
    const double gap = cs_gap_percent(cost, result->lower_bound);
    const char *line =
        cs_printf(arena, "%s: cost %s", cs_result_status(result), cs_cost_text(cost).text);
    if (result->rounded_cost > cost) {
        line = cs_printf(arena, "%s (%.15g before %s)", line, result->rounded_cost,
                         ((const answer *)data)->options->prune ? "pruning" : "polish");
    }
    if (!isnan(result->lower_bound)) {
        line = cs_printf(
            arena, "%s, lower bound %s", line,
            (result->lower_bound == cost ? cs_cost_text : cs_bound_text)(result->lower_bound).text);
    }
    if (!isnan(result->certified_bound)) {
        line = cs_printf(arena, "%s, certified bound %s", line,
                         cs_cost_text(result->certified_bound).text);
    }
    if (!result->optimal && !isnan(gap)) {
        line = cs_printf(arena, "%s, at most %.2f%% above the optimum", line, fmax(0.01, gap));
    }
    fprintf(stderr, "%s, in %.2f s%s\n", line, result->seconds,
            result->stopped ? "; stopped early" : "");
}

static void record(cs_arena *arena, void *data) {
    const answer *const found = data;
    if (found->database == NULL) {
        return;
    }
    const int64_t id = cs_store_solve(arena, found->database, found->instance, found->options,
                                      found->log, found->result, &found->failure);
    if (id != CS_NONE) {
        cs_note("logged as run %" PRId64 " in %s", id, found->flags->db);
        cs_note_if_any(cs_builds_notice(arena, found->database));
    }
}

/* Every step is tried, so that one which fails does not take the answer with it. */
static void deliver(cs_arena *arena, answer *found) {
    static cs_body *const steps[] = {save, save_certificate, print, summarise, record};
    cs_error last = {.code = CS_OK};
    for (size_t i = 0; i < CS_COUNT(steps); i++) {
        cs_error error;
        if (cs_try(arena, steps[i], found, &error) != CS_OK) {
            if (last.code != CS_OK) {
                cs_print_error(&last);
            }
            last = error;
        }
    }
    if (last.code != CS_OK) {
        cs_raise(arena, &last);
    }
}

static void explain_lateness(const cs_invocation *call, double reading, double solving) {
    const double limit = call->options->time_limit;
    const double seconds = cs_now() - call->started;
    if (seconds > limit + fmax(LATE_SHARE * limit, LATE_SECONDS)) {
        cs_note("this took %.2f s, more than the time limit: %.2f s to read and %.2f s to solve. "
                "Reading, finding a first tree and checking it are never cut short",
                seconds, reading, solving);
    }
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const solve_flags *const flags = call->flags;
    call->options->algorithm = cs_find_algorithm(arena, call->options->algorithm)->name;
    if (flags->output != NULL) {
        cs_protect_inputs(arena, call, flags->output, flags->db);
        cs_output_check(arena, flags->output);
    }
    if (flags->certificate != NULL && flags->db != NULL) {
        cs_fail(
            arena, CS_ERROR_USAGE,
            "--certificate changes the search, so --db could not replay the run; give one of them");
    }
    if (flags->debug_solution != NULL && flags->db != NULL) {
        cs_fail(arena, CS_ERROR_USAGE,
                "--debug-solution changes the search, so --db could not replay the run; give one "
                "of them");
    }
    if (flags->certificate != NULL && cs_same_file(flags->certificate, flags->output)) {
        cs_fail(arena, CS_ERROR_USAGE, "--certificate and --output name one file");
    }
    if (call->options->polish_steps != CS_NONE && !call->options->polish) {
        cs_note("--polish-steps does nothing without --polish");
    }
    if (call->options->fractional && !flags->json && flags->db == NULL) {
        cs_note("--fractional does nothing without --json or --db");
    }
    answer found = {.flags = flags, .options = call->options};
    found.instance = cs_read_operand(arena, call);
    const double reading = cs_now() - call->started;
    cs_note_constants(arena, call->options, found.instance);
    cs_control control = {0};
    if (flags->db != NULL) {
        found.database = cs_database_open(arena, flags->db, CS_ACCESS_WRITE);
        found.log = cs_log_attach(arena, &control);
    }
    if (flags->certificate != NULL) {
        found.certificate =
            cs_open_certificate(arena, call, "solve", found.instance, flags->certificate);
        control.certificate = found.certificate->stream;
    }
    if (flags->debug_solution != NULL) {
        control.debug_solution = cs_read_solution(arena, flags->debug_solution, found.instance);
    }
    cs_control_command(&control, call, seconds_to_deliver(flags, found.instance));
    cs_arena *const watching = cs_arena_new(arena);
    cs_use_rule_command(cs_rule_command_new(watching, call->options), found.instance, &control);
    if (!call->options->quiet) {
        cs_show_live_gap(watching, &control, call->started);
    }
    const cs_code code =
        cs_solve(found.instance, call->options, &control, &found.result, &found.failure);
    cs_arena_free(watching);
    if (code != CS_OK) {
        cs_error error;
        if (cs_try(arena, record, &found, &error) != CS_OK) {
            cs_print_error(&error);
        }
        cs_raise(arena, &found.failure);
    }
    cs_arena_move(cs_arena_of(found.result), arena);
    deliver(arena, &found);
    explain_lateness(call, reading, found.result->seconds);
}

static void list_algorithms(cs_arena *arena, const cs_invocation *call) {
    (void)arena, (void)call;
    puts("\nAlgorithms:");
    for (const cs_algorithm *algorithm = cs_algorithms; algorithm->name != NULL; algorithm++) {
        cs_print_help_row(algorithm->name, algorithm->summary);
    }
}

const cs_command cs_solve_command = {
    .name = "solve",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "find a cheap tree that meets every requirement",
    .description =
        "Solves the instance in FILE, checks the tree against the input and prints it "
        "in the format of PACE 2018. A summary goes to standard error; if that is a terminal, it "
        "shows cost, bound and gap as they change, from the third second on. At the time "
        "limit, or on SIGINT or SIGTERM, it prints the best tree so far.",
    .flags = flag_table,
    .flags_size = sizeof(solve_flags),
    .options = {cs_quiet_settings, cs_read_settings, cs_bound_settings, cs_solve_settings},
    .run = run,
    .more_help = list_algorithms,
};
