#include "base/deadline.h"
#include "base/error.h"
#include "base/number.h"
#include "cli/command.h"
#include "cli/result_json.h"
#include "io/io.h"
#include "system/output_file.h"
#include "system/signals.h"

#include <math.h>

typedef struct bound_flags {
    bool json;
    const char *mps;
} bound_flags;

static const cs_setting flag_table[] = {
    {"json", NULL, CS_SETTING_FLAG, offsetof(bound_flags, json), NULL, 0, 0,
     "print one JSON object with lower_bound, lp_value, gap and seconds"},
    {"mps", "FILE", CS_SETTING_TEXT, offsetof(bound_flags, mps), NULL, 0, 0,
     "write the literal LP of a rooted tree in free MPS format, and do not solve it"},
    {0},
};

static void write_mps(cs_arena *arena, const cs_instance *instance, const char *path) {
    cs_output *const output = cs_output_open(arena, path);
    cs_error error;
    if (cs_write_mps(instance, output->stream, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_output_commit(arena, output);
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const bound_flags *const flags = call->flags;
    const cs_instance *const instance = cs_read_instance(arena, call->operands[0], call->options);
    if (flags->mps != NULL) {
        write_mps(arena, instance, flags->mps);
        return;
    }
    const cs_control control = {.stop = cs_stop_on_signals(),
                                .seconds_spent = cs_now() - call->started};
    cs_bound_result bound;
    cs_error error;
    if (cs_bound(instance, call->options, &control, &bound, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    if (flags->json) {
        cs_print_json(arena,
                      json_pack("{so so so so}", "lower_bound", cs_json_number(bound.lower_bound),
                                "lp_value", cs_json_number(bound.lp_value), "gap",
                                cs_json_number(cs_gap(bound.lp_value, bound.lower_bound)),
                                "seconds", cs_json_seconds(bound.seconds)));
    } else {
        puts(cs_format_number(bound.lower_bound).text);
    }
}

const cs_command cs_bound_command = {
    .name = "bound",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print a lower bound on the optimum: the first LP alone",
    .description = "Prints a lower bound on the cost of every solution of the instance in FILE. On "
                   "a tree that is the value of the paper's first LP, and without a root its least "
                   "value over the roots. A general graph has no such LP and gets a combinatorial "
                   "bound.",
    .flags = flag_table,
    .flags_size = sizeof(bound_flags),
    .options = {cs_read_settings, cs_bound_settings},
    .run = run,
};
