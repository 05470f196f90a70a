/* The largest instance. Sums of a few of these counts still fit an int32_t. */
#ifndef CS_MODEL_LIMITS_H
#define CS_MODEL_LIMITS_H

enum {
    CS_MAX_VERTICES = 50000000,
    CS_MAX_EDGES = 200000000,
    CS_MAX_GROUPS = 50000000,
    CS_MAX_MEMBERSHIPS = 200000000
};

/* Keeps every sum and product of costs far from overflow. */
#define CS_MAX_COST 1e100

#endif
