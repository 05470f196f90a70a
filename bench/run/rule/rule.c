#include "run/rule/rule.h"

#include "run/rule/coprocess.h"
#include "run/rule/protocol.h"
#include "run/suite/command_line.h"

#include <math.h>
#include <strings.h>

/* A larger tree gets more time in proportion, since only reading it takes that. */
#define NODES_PER_TIMEOUT 1e5

struct cs_rule_command {
    cs_words arguments;
    double timeout;
    cs_json_names names;
    const volatile sig_atomic_t *stop;
    cs_arena *session; /* owns the process; between questions it has no parent */
    cs_coprocess *process;
    char *label;

    const cs_rule_input *input;
    cs_rule_output *output;
};

static void end_session(void *resource) {
    cs_arena_free(((cs_rule_command *)resource)->session);
}

cs_rule_command *cs_rule_command_new(cs_arena *arena, const cs_options *options) {
    if (options->rule == NULL) {
        return NULL;
    }
    if (strcasecmp(options->algorithm, "gs") != 0 && strcasecmp(options->algorithm, "krs") != 0) {
        cs_fail(arena, CS_ERROR_USAGE, "a rule replaces the rounding of gs or krs, not of %s",
                options->algorithm);
    }
    cs_rule_command *const rule = CS_NEW(arena, cs_rule_command, 1);
    rule->arguments = cs_split_command(arena, options->rule);
    CS_PUSH(arena, rule->arguments, NULL);
    rule->timeout = options->rule_timeout;
    cs_defer(arena, end_session, rule);
    return rule;
}

/* Failing frees the session, which is under this arena meanwhile. */
static void exchange(cs_arena *arena, void *data) {
    cs_rule_command *const rule = data;
    if (rule->session == NULL) {
        rule->session = cs_arena_new(arena);
        rule->process = cs_coprocess_start(rule->session, rule->arguments.items);
        rule->label = CS_NEW(rule->session, char, CS_LONGEST_LABEL + 1);
    }
    cs_arena_move(rule->session, arena);
    const char *const question = cs_rule_question(arena, &rule->names, rule->input);
    const double timeout =
        rule->timeout * fmax(1, rule->input->residual->node_count / NODES_PER_TIMEOUT);
    const cs_deadline deadline = {cs_now() + fmin(timeout, rule->input->seconds_left), rule->stop};
    const cs_reply reply = cs_coprocess_ask(rule->process, question, deadline);
    const int32_t iteration = rule->input->iteration;
    switch (reply.kind) {
    case CS_REPLY_LINE:
        cs_read_rule_answer(arena, &rule->names, rule->input, reply.text, rule->output,
                            rule->label);
        break;
    case CS_REPLY_UNASKED:
        cs_fail(arena, CS_ERROR_REJECTED,
                "the rule must answer with one line, but went on with '%s'; print anything else to "
                "standard error",
                cs_excerpt(arena, reply.text));
    case CS_REPLY_TOO_LONG:
        cs_fail(arena, CS_ERROR_REJECTED, "the rule's answer in iteration %d does not end: '%s'",
                iteration, cs_excerpt(arena, reply.text));
    case CS_REPLY_ENDED:
        cs_fail(arena, CS_ERROR_RULE, "the rule gave no answer in iteration %d, and %s", iteration,
                reply.text);
    case CS_REPLY_LATE:
        cs_fail(arena, CS_ERROR_TIMEOUT,
                "the rule gave no answer in iteration %d within %g s; it must end each answer with "
                "a line break and flush it, and --rule-timeout gives it more time",
                iteration, timeout);
    }
    cs_arena_move(rule->session, NULL);
}

static cs_code ask(void *data, const cs_rule_input *input, cs_rule_output *output,
                   cs_error *error) {
    cs_rule_command *const rule = data;
    rule->input = input;
    rule->output = output;
    const cs_code code = cs_try(NULL, exchange, rule, error);
    rule->session = code == CS_OK ? rule->session : NULL;
    return code == CS_ERROR_IO ? CS_ERROR_RULE : code;
}

void cs_use_rule_command(cs_rule_command *rule, const cs_instance *instance, cs_control *control) {
    if (rule != NULL) {
        rule->names = cs_json_names_of(instance);
        rule->stop = control->stop;
        control->rule = ask;
        control->rule_data = rule;
    }
}
