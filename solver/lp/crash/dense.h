/* Dense vectors, where the time of a pivot goes. Each has room up to the next multiple of CS_LANES,
 * filled with zeros. The order of every sum is fixed, so all processors give the same bits. */
#ifndef CS_LP_CRASH_DENSE_H
#define CS_LP_CRASH_DENSE_H

#include <stdint.h>

enum { CS_LANES = 8 };

double cs_dot(const double *a, const double *b, int32_t length);
double cs_squared_distance(const double *a, const double *b, int32_t length);

/* a += factor * b */
void cs_add_multiple(double *restrict a, double factor, const double *restrict b, int32_t length);

/* The same, and returns the dot product of b with a as it was. */
double cs_dot_and_add_multiple(double *restrict a, double factor, const double *restrict b,
                               int32_t length);

#endif
