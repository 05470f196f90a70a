/* Writes the lines of a certificate, as docs/certificates.md describes them. A stream's errors are
 * left for the caller to find. */
#ifndef CS_EXACT_CERTIFICATE_TEXT_H
#define CS_EXACT_CERTIFICATE_TEXT_H

#include "dual/moat_log.h"
#include "lp/search_log.h"
#include "model/problem.h"

/* Each writes a case that refutes every tree below a bound, which the log must reach. */
void cs_write_search(const cs_search_log *log, double bound, FILE *stream);
void cs_write_moats(const cs_moat_log *log, const cs_problem *problem, FILE *stream);

/* Most of a certificate is written here, which printf would make slow.
 * No other thread may use the stream. */
static inline void cs_put_integer(FILE *stream, const char *before, int64_t value) {
    char digits[20];
    int count = 0;
    for (uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value; count == 0 || rest > 0;
         rest /= 10) {
        digits[count++] = (char)('0' + rest % 10);
    }
    while (*before != '\0') {
        putc_unlocked(*before++, stream);
    }
    if (value < 0) {
        putc_unlocked('-', stream);
    }
    while (count > 0) {
        putc_unlocked(digits[--count], stream);
    }
}

#endif
