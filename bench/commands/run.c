#include "cli/command.h"

/* PLACEHOLDER */
const cs_command cs_run_command = {.name = "run", .operands = "", .summary = "", .description = ""};
