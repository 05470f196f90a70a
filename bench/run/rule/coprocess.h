/* A program that stays alive and answers each line that it is sent with one line. It runs in a
 * process group of its own, which does not outlive this program, even if that is killed. What it
 * prints on standard error is passed on. Each thread may have its own. */
#ifndef CS_RUN_RULE_COPROCESS_H
#define CS_RUN_RULE_COPROCESS_H

#include "internal.h"

typedef struct cs_coprocess cs_coprocess;

/* `arguments` ends with NULL. Fails with CS_ERROR_IO if the program cannot start. Freeing the arena
 * closes its input, gives it a moment to end if it owes no answer, and kills its group. */
cs_coprocess *cs_coprocess_start(cs_arena *arena, const char *const *arguments);

typedef enum cs_reply_kind {
    CS_REPLY_LINE,     /* `text` is the line */
    CS_REPLY_UNASKED,  /* `text` is what it printed after its answer to the question before */
    CS_REPLY_TOO_LONG, /* no line break within twice the question's length and a megabyte */
    CS_REPLY_ENDED,    /* `text` says how: "exited with status 1: " and its last line of errors */
    CS_REPLY_LATE
} cs_reply_kind;

typedef struct cs_reply {
    cs_reply_kind kind;
    const char *text; /* lasts until the next question */
} cs_reply;

/* `question` ends with a line break. Blank lines are no answer. After any reply but a line, the
 * program must not be asked again. */
cs_reply cs_coprocess_ask(cs_coprocess *program, const char *question, cs_deadline deadline);

#endif
