#include "cli/command.h"

/* PLACEHOLDER */
const cs_command cs_report_command = {
    .name = "report", .operands = "", .summary = "", .description = ""};
