#include "cli/objective_flags.h"

#include "cli/solving.h"
#include "run/rule/rule.h"
#include "run/runner/solver_call.h"
#include "run/suite/command_line.h"
#include "util/json.h"
#include "util/notes.h"
#include "util/option_words.h"
#include "util/output_file.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static bool writes_to_file(const cs_objective_flags *flags) {
    return flags->output != NULL && strcmp(flags->output, "-") != 0;
}

void cs_check_objective_flags(cs_arena *arena, const cs_invocation *call) {
    const cs_objective_flags *const flags = call->flags;
    if (flags->json && !writes_to_file(flags)) {
        cs_fail(arena, CS_ERROR_USAGE, "--json takes standard output, so give --output FILE");
    }
    if (flags->objective != CS_OBJECTIVE_RATIO && (flags->against || flags->command)) {
        cs_fail(arena, CS_ERROR_USAGE, "--%s goes only with --objective ratio",
                flags->against != NULL ? "against" : "command");
    }
    if (writes_to_file(flags)) {
        cs_protect_inputs(arena, call, flags->output, NULL);
        cs_output_check(arena, flags->output);
    }
}

/* ---- Subjects ----------------------------------------------------------------------------- */

static void free_options(void *options) {
    cs_options_free(options);
}

static cs_options *copy_of(cs_arena *arena, const cs_options *options) {
    cs_options *copy = NULL;
    cs_error error;
    if (cs_options_new(&copy, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_defer(arena, free_options, copy);
    *copy = *options;
    return copy;
}

static void use_rule(void *rule, const cs_instance *instance, cs_control *control) {
    cs_use_rule_command(rule, instance, control);
}

static double call_solver(cs_arena *arena, void *call, const cs_instance *instance, int64_t seed) {
    return cs_call_solver(arena, call, instance, seed);
}

static cs_subject *subject_of(cs_arena *arena, const cs_options *options) {
    cs_find_algorithm(arena, options->algorithm);
    cs_subject *const subject = CS_NEW(arena, cs_subject, 1);
    subject->options = copy_of(arena, options);
    if (!options->polish) { /* then that bound changes no tree, and takes longer than the rest */
        subject->options->without |= cs_switch(CS_USE_INITIAL_BOUND);
    }
    subject->literal = copy_of(arena, subject->options);
    subject->literal->lp = CS_LP_LITERAL;
    subject->prepare = use_rule;
    subject->data = cs_rule_command_new(arena, options);
    return subject;
}

/* From "NAME option=value ...", in which a flag needs no value. */
static const cs_options *rival_options(cs_arena *arena, const char *text) {
    cs_options *const options = cs_default_options(arena);
    const cs_words words = cs_split_command(arena, text);
    for (int32_t i = 0; i < words.count; i++) {
        const char *const word = words.items[i];
        const size_t length = strcspn(word, "=");
        if (word[length] == '=') {
            cs_set_option(arena, options, cs_printf(arena, "%.*s", (int)length, word),
                          word + length + 1);
        } else {
            cs_set_option(arena, options, i == 0 ? "algorithm" : word, i == 0 ? word : "true");
        }
    }
    return options;
}

cs_objective *cs_objective_of(cs_arena *arena, const cs_invocation *call) {
    const cs_objective_flags *const flags = call->flags;
    cs_subject *const subject = subject_of(arena, call->options);
    if (flags->command != NULL) {
        cs_check_command(arena, flags->command, (cs_command_arguments){0});
        const cs_direct_call solver = {flags->command, cs_solver_input_path(arena),
                                       call->options->rule_timeout};
        subject->external = call_solver;
        subject->data = CS_COPY(arena, cs_direct_call, &solver, 1);
    }
    cs_subject *const rival =
        flags->against == NULL ? NULL : subject_of(arena, rival_options(arena, flags->against));
    return cs_objective_new(arena, flags->objective, subject, rival);
}

/* ---- Output ------------------------------------------------------------------------------- */

const char *cs_repeating_flags(cs_arena *arena, const cs_command *command,
                               const cs_invocation *call) {
    static const char idle[] = " output json threads time-limit step-limit ";
    const char *text =
        cs_printf(arena, "%s%s", cs_option_words(arena, cs_solve_settings, call->options),
                  cs_option_words(arena, cs_bound_settings, call->options));
    for (const cs_setting *row = command->flags; row->name != NULL; row++) {
        if (strstr(idle, cs_printf(arena, " %s ", row->name)) == NULL) {
            text = cs_printf(arena, "%s%s", text, cs_option_word(arena, row, call->flags));
        }
    }
    return cs_printf(arena, "%s%s", text, cs_option_words(arena, cs_read_settings, call->options));
}

static void write_instance(cs_arena *arena, cs_instance instance, const char *name,
                           const char *path) {
    instance.title = name;
    cs_output *const output = cs_output_open(arena, path);
    cs_error error;
    if (cs_instance_write(&instance, output->stream, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_output_commit(arena, output);
}

void cs_write_draft(cs_arena *arena, const cs_invocation *call, const cs_draft *draft,
                    const char *name) {
    const cs_objective_flags *const flags = call->flags;
    write_instance(arena, *cs_instance_of_draft(arena, draft), name,
                   writes_to_file(flags) ? flags->output : "-");
}

bool cs_save_culprit(cs_arena *arena, const cs_invocation *call, const cs_objective *objective) {
    const cs_objective_flags *const flags = call->flags;
    if (objective->culprit != NULL && writes_to_file(flags)) {
        const char *const path = cs_printf(arena, "%s.failed", flags->output);
        write_instance(arena, *objective->culprit, "", path);
        cs_note("the solver failed on the instance in %s, with --seed %" PRId64, path,
                objective->culprit_seed);
    }
    return objective->culprit != NULL;
}

static int32_t largest_requirement(const cs_draft *draft) {
    int32_t largest = 0;
    for (int32_t g = 0; g < draft->group_count; g++) {
        largest = draft->groups[g].requirement > largest ? draft->groups[g].requirement : largest;
    }
    return largest;
}

const char *cs_describe_sizes(cs_arena *arena, const cs_draft *draft) {
    return cs_printf(arena, "%d vertices, %d group%s, K = %d", draft->vertex_count,
                     draft->group_count, draft->group_count == 1 ? "" : "s",
                     largest_requirement(draft));
}

static const char *what_is_measured(cs_arena *arena, const cs_objective_flags *flags,
                                    const cs_final_value *value) {
    if (flags->objective != CS_OBJECTIVE_RATIO) {
        return flags->objective == CS_OBJECTIVE_LP_GAP ? "times the first LP is the optimum"
                                                       : "iterations";
    }
    return flags->against != NULL ? cs_printf(arena, "times the cost of %s", flags->against)
                                  : cs_printf(arena, "times the optimum of %.15g", value->divisor);
}

/* clang-format off */
static json_t *value_json(const cs_objective_flags *flags, const cs_draft *draft,
                          const cs_final_value *value, int64_t steps) {
    const bool over_optimum = flags->objective == CS_OBJECTIVE_RATIO && flags->against == NULL;
    return json_pack(
        "{so so so si so so so sb si si si so}",
        "ratio", cs_json_number(value->value),
        "low", cs_json_number(value->low),
        "high", cs_json_number(value->high),
        "runs", value->runs,
        "optimum", cs_json_number(over_optimum ? value->divisor : (double)NAN),
        "perturbed", cs_json_number(value->perturbed),
        "literal", cs_json_number(value->literal),
        "fragile", value->fragile,
        "vertices", draft->vertex_count,
        "groups", draft->group_count,
        "largest_requirement", largest_requirement(draft),
        "steps", steps == CS_NONE ? json_null() : json_integer(steps));
}
/* clang-format on */

void cs_report_value(cs_arena *arena, const cs_invocation *call, const cs_draft *draft,
                     const cs_final_value *value, int64_t steps) {
    const cs_objective_flags *const flags = call->flags;
    if (flags->json) {
        cs_print_json(arena, value_json(flags, draft, value, steps));
        return;
    }
    FILE *const stream = writes_to_file(flags) ? stdout : stderr;
    fprintf(stream, "%.4f %s, with %s\n", value->value, what_is_measured(arena, flags, value),
            cs_describe_sizes(arena, draft));
    if (value->varies) {
        fprintf(stream, "the mean over seeds 1 to %d; 95%% interval %.4f to %.4f\n", value->runs,
                value->low, value->high);
    } else if (value->runs > 1) {
        fprintf(stream, "the same for each of the seeds 1 to %d\n", value->runs);
    }
    if (flags->objective != CS_OBJECTIVE_LP_GAP) {
        fprintf(stream, "%s%.4f with perturbed costs%s\n",
                value->fragile ? "FRAGILE, since it rests on a tie or a tolerance: " : "",
                value->perturbed,
                isnan(value->literal)
                    ? ""
                    : cs_printf(arena, ", %.4f with --lp literal", value->literal));
    }
}
