#include "cli/solving.h"

typedef enum target { TO_STP, TO_MPS, TO_LP } target;

typedef struct convert_flags {
    target to;
} convert_flags;

static const cs_setting flag_table[] = {
    {"to", "stp|mps|lp", CS_SETTING_CHOICE, offsetof(convert_flags, to), "stp", 0, 0,
     "canonical STP, or an integer program of up to 2,000,000 variables"},
    {0},
};

static void run(cs_arena *arena, const cs_invocation *call) {
    const cs_instance *const instance = cs_read_and_tell(arena, call);
    cs_error error;
    const target to = ((const convert_flags *)call->flags)->to;
    const cs_code code =
        to == TO_STP ? cs_instance_write(instance, stdout, &error)
                     : cs_write_integer_program(instance, to == TO_MPS ? CS_MODEL_MPS : CS_MODEL_LP,
                                                stdout, &error);
    if (code != CS_OK) {
        cs_raise(arena, &error);
    }
}

const cs_command cs_convert_command = {
    .name = "convert",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print any instance as canonical STP, or as an integer program",
    .description =
        "Reads the instance in FILE, applies the options and prints it as canonical "
        "STP, which every command reads back as the same instance. With --to mps or --to lp it "
        "prints an integer program for a MIP solver, whose variables are named after the vertices.",
    .flags = flag_table,
    .flags_size = sizeof(convert_flags),
    .options = {cs_quiet_settings, cs_read_settings},
    .run = run,
};
