#include "cli/command.h"

/* PLACEHOLDER */
const cs_command cs_replay_command = {
    .name = "replay", .operands = "", .summary = "", .description = ""};
