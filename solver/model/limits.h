/* The largest input; docs/formats.md lists these. Sums of a few counts still fit an int32_t. */
#ifndef CS_MODEL_LIMITS_H
#define CS_MODEL_LIMITS_H

#include <stdint.h>

enum {
    CS_MAX_VERTICES = 50000000,
    CS_MAX_EDGES = 200000000,
    CS_MAX_GROUPS = 50000000,
    CS_MAX_MEMBERSHIPS = 200000000,

    /* Vertices that a file declares beyond those its lines could name: each one takes memory. */
    CS_MAX_UNUSED_VERTICES = 1000000,

    CS_MAX_LINE_BYTES = 16 << 20,

    /* Instances pack about 4 to 1. Past the allowance, a far higher ratio marks a gzip bomb. */
    CS_GZIP_ALLOWANCE_BYTES = 8 << 20,
    CS_MAX_GZIP_RATIO = 100
};

#define CS_MAX_INPUT_BYTES (INT64_C(4) << 30)

/* Keeps every sum and product of costs far from overflow. */
#define CS_MAX_COST 1e100

#endif
