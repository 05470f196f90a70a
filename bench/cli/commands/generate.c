#include "cli/help.h"
#include "cli/messages.h"
#include "generators.h"

typedef struct generate_flags {
    int64_t seed;
} generate_flags;

static const cs_setting flag_table[] = {
    {"seed", "N", CS_SETTING_LONG, offsetof(generate_flags, seed), "1", 0, 0x1p63,
     "the seed of every random choice"},
    {0},
};

static void run(cs_arena *arena, const cs_invocation *call) {
    const generate_flags *const flags = call->flags;
    const cs_instance *const instance =
        cs_generate(arena, cs_find_family(arena, call->operands[0]), call->operands + 1,
                    call->operand_count - 1, flags->seed);
    cs_note_if_any(call->options->quiet ? NULL : instance->reading);
    cs_error error;
    if (cs_instance_write(instance, stdout, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
}

static void list_parameters(cs_arena *arena, const cs_family *family) {
    puts("\nFamily:");
    cs_print_help_row(family->name, family->summary);
    puts("\nParameters:");
    for (const cs_setting *row = family->parameters; row->name != NULL; row++) {
        cs_print_help_row(cs_parameter_synopsis(arena, row), cs_setting_help(arena, row));
    }
}

static void describe_families(cs_arena *arena, const cs_invocation *call) {
    if (call->operand_count > 0) {
        list_parameters(arena, cs_find_family(arena, call->operands[0]));
        return;
    }
    puts("\nFamilies:");
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        cs_print_help_row((*family)->name, (*family)->summary);
    }
}

const cs_command cs_generate_command = {
    .name = "generate",
    .operands = "FAMILY [key=value ...]",
    .fewest_operands = 1,
    .most_operands = CS_ANY_NUMBER,
    .summary = "print an instance of a family as STP",
    .description = "Prints an instance of FAMILY as STP. Its name is the call that makes it again. "
                   "'covsteiner generate FAMILY --help' lists a family's parameters.",
    .flags = flag_table,
    .flags_size = sizeof(generate_flags),
    .options = {cs_quiet_settings},
    .run = run,
    .more_help = describe_families,
};
