#include "lp/crash/dense.h"

#include <string.h>

/* The loader picks the widest version that the processor runs. ThreadSanitizer is not ready then.
 */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define WIDEST __attribute__((target_clones("avx2", "default")))
#else
#define WIDEST
#endif

typedef double half __attribute__((vector_size(32), aligned(8), may_alias));

#define TOTAL(low, high)                                                                           \
    ((((low)[0] + (high)[0]) + ((low)[2] + (high)[2])) +                                           \
     (((low)[1] + (high)[1]) + ((low)[3] + (high)[3])))

WIDEST double cs_dot(const double *a, const double *b, int32_t length) {
    half low = {0};
    half high = {0};
    for (int32_t i = 0; i < length; i += CS_LANES) {
        const half *const p = (const half *)(a + i);
        const half *const q = (const half *)(b + i);
        low += p[0] * q[0];
        high += p[1] * q[1];
    }
    return TOTAL(low, high);
}

WIDEST double cs_squared_distance(const double *a, const double *b, int32_t length) {
    half low = {0};
    half high = {0};
    for (int32_t i = 0; i < length; i += CS_LANES) {
        const half *const p = (const half *)(a + i);
        const half *const q = (const half *)(b + i);
        low += (p[0] - q[0]) * (p[0] - q[0]);
        high += (p[1] - q[1]) * (p[1] - q[1]);
    }
    return TOTAL(low, high);
}

WIDEST void cs_add_multiple(double *restrict a, double factor, const double *restrict b,
                            int32_t length) {
    for (int32_t i = 0; i < length; i += CS_LANES) {
        half *const p = (half *)(a + i);
        const half *const q = (const half *)(b + i);
        p[0] += factor * q[0];
        p[1] += factor * q[1];
    }
}

WIDEST double cs_dot_and_add_multiple(double *restrict a, double factor, const double *restrict b,
                                      int32_t length) {
    half low = {0};
    half high = {0};
    for (int32_t i = 0; i < length; i += CS_LANES) {
        half *const p = (half *)(a + i);
        const half *const q = (const half *)(b + i);
        low += p[0] * q[0];
        high += p[1] * q[1];
        p[0] += factor * q[0];
        p[1] += factor * q[1];
    }
    return TOTAL(low, high);
}
