/* The largest suite; docs/suites.md lists these. */
#ifndef CS_RUN_SUITE_SUITE_LIMITS_H
#define CS_RUN_SUITE_SUITE_LIMITS_H

enum {
    CS_MAX_SUITE_BYTES = 1 << 20,
    CS_MAX_SECTIONS = 1000,
    CS_MAX_SUITE_VALUES = 100000, /* in all the lists and ranges of one file */
    CS_MAX_RUNS = 1000000         /* of one command, games included */
};

#endif
