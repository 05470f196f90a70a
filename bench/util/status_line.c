#include "util/status_line.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

bool cs_has_status_line(void) {
    const char *const terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && (terminal == NULL || strcmp(terminal, "dumb") != 0);
}

/* A line that wrapped could not be drawn over. */
static int terminal_width(void) {
    struct winsize size = {0};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                           : CS_STATUS_LINE_ROOM;
}

void cs_draw_status_line(const char *text) {
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (foreground <= 0 || foreground == getpgrp()) {
        fprintf(stderr, "\r%.*s\033[K", terminal_width() - 1, text);
    }
}
