/* The man page and bash completion, from the same tables as --help. Both go to standard output. */
#ifndef CS_CLI_MANUAL_H
#define CS_CLI_MANUAL_H

#include "internal.h"

void cs_print_man_page(cs_arena *arena);
void cs_print_bash_completion(cs_arena *arena);

#endif
