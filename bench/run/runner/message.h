/* Jobs and reports as bytes, between processes of one program. A message starts with its size. */
#ifndef CS_RUN_RUNNER_MESSAGE_H
#define CS_RUN_RUNNER_MESSAGE_H

#include "run/runner/job.h"

typedef struct cs_buffer {
    char *items;
    size_t size;
} cs_buffer;

/* False if the other end is gone. */
bool cs_send_job(cs_arena *arena, int descriptor, cs_job job);
bool cs_send_report(cs_arena *arena, int descriptor, cs_job_report report);

/* With everything that it points to. */
cs_job_report cs_copy_report(cs_arena *arena, cs_job_report report);

/* Waits for one whole message; empty if the other end goes first. */
cs_buffer cs_receive(cs_arena *arena, int descriptor);

/* These take the first message off `bytes`, and point into it. False if it is not whole. */
bool cs_take_job(cs_buffer *bytes, cs_job *job);
bool cs_take_report(cs_buffer *bytes, cs_job_report *report);

#endif
