/* Sorting whose result does not depend on the C library: ties are always broken. */
#ifndef CS_BASE_SORT_H
#define CS_BASE_SORT_H

#include <stdint.h>

typedef struct cs_keyed {
    double key;
    int32_t index;
} cs_keyed;

/* Ascending by key, then by index. */
void cs_sort_keyed(cs_keyed *items, int32_t count);

void cs_sort_indices(int32_t *items, int32_t count);

#endif
