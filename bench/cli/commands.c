/* The table of commands. Each is defined in bench/cli/commands. */
#include "cli/command.h"

extern const cs_command cs_solve_command, cs_bound_command, cs_verify_command, cs_convert_command,
    cs_draw_command, cs_generate_command, cs_search_command, cs_shrink_command, cs_chip_command,
    cs_run_command, cs_submit_command, cs_merge_command, cs_replay_command, cs_query_command,
    cs_report_command, cs_redraw_command, cs_library_command, cs_help_command;

const cs_command *const cs_commands[] = {&cs_solve_command,
                                         &cs_bound_command,
                                         &cs_verify_command,
                                         &cs_convert_command,
                                         &cs_draw_command,
                                         &cs_generate_command,
                                         &cs_search_command,
                                         &cs_shrink_command,
                                         &cs_chip_command,
                                         &cs_run_command,
                                         &cs_submit_command,
                                         &cs_merge_command,
                                         &cs_replay_command,
                                         &cs_query_command,
                                         &cs_report_command,
                                         &cs_redraw_command,
                                         &cs_library_command,
                                         &cs_help_command,
                                         NULL};
