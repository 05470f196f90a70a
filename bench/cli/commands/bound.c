#include "cli/certificate_file.h"
#include "cli/result_json.h"
#include "cli/solving.h"
#include "internal.h"
#include "util/output_file.h"

/* The relative gap up to which an engine other than approx has solved the LP. */
#define EXACT_ENOUGH 1e-6

typedef struct bound_flags {
    bool json;
    const char *mps, *certificate;
} bound_flags;

static const cs_setting flag_table[] = {
    {"json", NULL, CS_SETTING_FLAG, offsetof(bound_flags, json), NULL, 0, 0,
     "print one JSON object with lower_bound, lp_value, gap and seconds"},
    {"certificate", "FILE", CS_SETTING_TEXT, offsetof(bound_flags, certificate), NULL, 0, 0,
     "write a proof for covsteiner-check, and print the bound that it proves"},
    {"mps", "FILE", CS_SETTING_TEXT, offsetof(bound_flags, mps), NULL, 0, 0,
     "write the literal LP of a rooted tree in free MPS format, and do not solve it"},
    {0},
};

static void write_mps(cs_arena *arena, const cs_invocation *call, const char *path) {
    cs_protect_inputs(arena, call, path, NULL);
    const cs_instance *const instance = cs_read_operand(arena, call);
    cs_output *const output = cs_output_open(arena, path);
    cs_error error;
    if (cs_write_mps(instance, output->stream, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_output_commit(arena, output);
}

static cs_bound_result find_bound(cs_arena *arena, const cs_invocation *call) {
    const cs_instance *const instance = cs_read_operand(arena, call);
    const char *const path = ((const bound_flags *)call->flags)->certificate;
    cs_output *const certificate =
        path == NULL ? NULL : cs_open_certificate(arena, call, "bound", instance, path);
    cs_control control = {.certificate = path == NULL ? NULL : certificate->stream};
    cs_control_command(&control, call, 0);
    cs_bound_result bound;
    cs_error error;
    if (cs_bound(instance, call->options, &control, &bound, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    if (certificate != NULL) {
        cs_output_commit(arena, certificate);
    }
    return bound;
}

/* clang-format off */
static json_t *bound_json(cs_bound_result bound) {
    return json_pack(
        "{so so so so so}",
        "lower_bound", cs_json_number(bound.lower_bound),
        "lp_value", cs_json_number(bound.lp_value),
        "gap", cs_json_number(cs_gap(bound.lp_value, bound.lower_bound)),
        "seconds", cs_json_seconds(bound.seconds),
        "certified_bound", cs_json_number(bound.certified_bound));
}
/* clang-format on */

static void print_bound(cs_bound_result bound, cs_lp_engine engine) {
    puts(cs_format_number(bound.lower_bound).text);
    if (bound.lp_value > (engine == CS_LP_APPROX ? 1 : 1 + EXACT_ENOUGH) * bound.lower_bound) {
        fprintf(stderr, "%sa fractional solution costs %.10g: a gap of %.3g%%\n",
                engine == CS_LP_APPROX ? "" : "the LP was not solved in full; ", bound.lp_value,
                100 * (bound.lp_value / bound.lower_bound - 1));
    }
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const bound_flags *const flags = call->flags;
    if (flags->mps != NULL && flags->json) {
        cs_fail(arena, CS_ERROR_USAGE, "--mps solves nothing, so --json has nothing to print");
    }
    if (flags->mps != NULL && flags->certificate != NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "--mps solves nothing, so there is no certificate to write");
    }
    if (flags->mps != NULL) {
        write_mps(arena, call, flags->mps);
    } else if (flags->json) {
        cs_print_json(arena, bound_json(find_bound(arena, call)));
    } else {
        print_bound(find_bound(arena, call), call->options->lp);
    }
}

const cs_command cs_bound_command = {
    .name = "bound",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print a lower bound on the optimum",
    .description = "Prints a lower bound on the cost of every solution of the instance in FILE. On "
                   "a tree that is the value of the paper's first LP, and without a root its least "
                   "value over the roots. At a time limit it is the best bound so far. A general "
                   "graph has no such LP and gets a combinatorial "
                   "bound.",
    .flags = flag_table,
    .flags_size = sizeof(bound_flags),
    .options = {cs_quiet_settings, cs_read_settings, cs_bound_settings},
    .run = run,
};
