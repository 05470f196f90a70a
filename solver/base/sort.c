#include "base/sort.h"

#include <stdlib.h>

static int compare_indices(const void *left, const void *right) {
    const int32_t a = *(const int32_t *)left;
    const int32_t b = *(const int32_t *)right;
    return (a > b) - (a < b);
}

static int compare_keyed(const void *left, const void *right) {
    const cs_keyed *const a = left;
    const cs_keyed *const b = right;
    const int by_key = (a->key > b->key) - (a->key < b->key);
    return by_key != 0 ? by_key : compare_indices(&a->index, &b->index);
}

void cs_sort_keyed(cs_keyed *items, int32_t count) {
    if (count > 1) {
        qsort(items, (size_t)count, sizeof *items, compare_keyed);
    }
}

void cs_sort_indices(int32_t *items, int32_t count) {
    if (count > 1) {
        qsort(items, (size_t)count, sizeof *items, compare_indices);
    }
}
