#include "cli/command.h"

/* PLACEHOLDER */
const cs_command cs_merge_command = {
    .name = "merge", .operands = "", .summary = "", .description = ""};
