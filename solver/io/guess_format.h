/* Telling a format from the start of a file, which stays unread. */
#ifndef CS_IO_GUESS_FORMAT_H
#define CS_IO_GUESS_FORMAT_H

#include "io/lines.h"
#include "model/options.h"

/* Refuses by name a format that is known and not read. */
cs_format cs_guess_format(cs_lines *lines, const cs_options *options);

#endif
