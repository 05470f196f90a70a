/* A pipe, and what has come through it. The write end stays open here, so a reader never sees the
 * pipe end: the child's own end is what counts. */
#ifndef CS_RUN_RUNNER_CAPTURE_H
#define CS_RUN_RUNNER_CAPTURE_H

#include "run/runner/message.h"

typedef enum cs_keeping { CS_KEEP_ALL, CS_KEEP_END } cs_keeping;

typedef struct cs_capture {
    cs_arena *arena;
    cs_keeping keeping;
    int read_end, write_end;
    char *bytes;
    size_t size;
    int32_t blocks; /* of room */
} cs_capture;

/* Neither end passes through exec. Both close with the arena. */
cs_capture *cs_capture_new(cs_arena *arena, cs_keeping keeping);

/* Reads once, without waiting. False if nothing was there. */
bool cs_capture_more(cs_capture *capture);

/* These first read what is left. The line is the last one that is not blank, made printable. */
cs_buffer cs_capture_rest(cs_capture *capture);
const char *cs_capture_last_line(cs_capture *capture);

#endif
