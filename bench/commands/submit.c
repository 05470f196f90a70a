#include "cli/command.h"

/* PLACEHOLDER */
const cs_command cs_submit_command = {
    .name = "submit", .operands = "", .summary = "", .description = ""};
