#include "cli/command.h"

/* PLACEHOLDER */
const cs_command cs_query_command = {
    .name = "query", .operands = "", .summary = "", .description = ""};
