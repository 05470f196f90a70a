#include "cli/solving.h"

#include "cli/messages.h"
#include "internal.h"
#include "util/output_file.h"
#include "util/signals.h"

#include <math.h>

/* Loading the program and leaving it, which its own clock does not see. */
#define PROCESS_SECONDS 0.008

/* A tight limit is better spent on an answer than on being sure to have time to print one. */
#define LARGEST_RESERVED_SHARE 0.25

cs_instance *cs_read_and_tell(cs_arena *arena, const cs_invocation *call) {
    int32_t readers = cs_is_standard_input(call->options->groups) +
                      cs_is_standard_input(call->options->terminals);
    for (int32_t i = 0; i < call->operand_count; i++) {
        readers += cs_is_standard_input(call->operands[i]);
    }
    if (readers > 1) {
        cs_fail(arena, CS_ERROR_USAGE, "standard input can be read only once");
    }
    cs_instance *const instance = cs_read_instance(arena, call->operands[0], call->options);
    if (!call->options->quiet) {
        cs_note("%s", instance->reading);
    }
    return instance;
}

cs_instance *cs_read_operand(cs_arena *arena, const cs_invocation *call) {
    cs_instance *const instance = cs_read_and_tell(arena, call);
    if (instance->groups.count == 0) {
        cs_note("the instance has no groups, so one vertex solves it; see --groups, --terminals "
                "and --k-mst");
    }
    return instance;
}

void cs_note_constants(cs_arena *arena, const cs_options *options, const cs_instance *instance) {
    const int32_t largest_group = cs_instance_summary(instance).largest_group;
    cs_note_if_any(cs_idle_constant(arena, options, largest_group));
    const char *const lemma = cs_voided_lemma(options, largest_group);
    if (lemma != NULL) {
        cs_note("these constants void a lemma: %s. The tree is valid, but the run does not count "
                "for or against the paper's claims",
                lemma);
    }
}

cs_solution *cs_read_verified_solution(cs_arena *arena, const char *path,
                                       const cs_instance *instance) {
    const cs_text text = cs_load_text(arena, path);
    cs_solution *const solution = cs_parse_solution(arena, text, instance);
    cs_error verdict;
    if (cs_verify(instance, solution, &verdict) != CS_OK) {
        cs_fail_at(arena, verdict.code, text.file, 0, "%s", verdict.cause);
    }
    return solution;
}

void cs_protect_inputs(cs_arena *arena, const cs_invocation *call, const char *path,
                       const char *database) {
    bool clash = cs_same_file(path, database) || cs_same_file(path, call->options->groups) ||
                 cs_same_file(path, call->options->terminals);
    for (int32_t i = 0; i < call->operand_count; i++) {
        clash = clash || cs_same_file(path, call->operands[i]);
    }
    if (clash) {
        cs_fail_at(arena, CS_ERROR_USAGE, path, 0,
                   "the output would replace a file that this command uses");
    }
}

void cs_control_command(cs_control *control, const cs_invocation *call, double seconds_after) {
    const double reserved =
        fmin(PROCESS_SECONDS + seconds_after, LARGEST_RESERVED_SHARE * call->options->time_limit);
    control->seconds_spent = cs_now() - call->started + reserved;
    control->stop = cs_stop_on_signals();
}
