#include "cli/solving.h"

static void run(cs_arena *arena, const cs_invocation *call) {
    const cs_instance *const instance = cs_read_and_tell(arena, call);
    cs_error error;
    if (cs_instance_write(instance, stdout, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
}

const cs_command cs_convert_command = {
    .name = "convert",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print any instance as canonical STP",
    .description = "Reads the instance in FILE, applies the options and prints it as canonical "
                   "STP, which every command reads back as the same instance.",
    .options = {cs_quiet_settings, cs_read_settings},
    .run = run,
};
