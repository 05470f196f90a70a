/* Runs covsteiner-check's own source within the process, on texts in memory. */
#ifndef CS_TESTS_CERTIFICATE_CHECKER_H
#define CS_TESTS_CERTIFICATE_CHECKER_H

#include <stddef.h>

typedef struct checker_call {
    const char *files[3]; /* the instance, the certificate, and a solution or NULL */
    size_t sizes[3];      /* 0 for a string */
    const char *waived;   /* the checker goes on after a complaint with this text; may be NULL */
} checker_call;

typedef struct checker_verdict {
    int status;
    long line;    /* at which it stopped */
    double bound; /* the last word of its output, with status 0 */
    char output[8192], complaint[512];
} checker_verdict;

checker_verdict run_checker(checker_call call);

#endif
