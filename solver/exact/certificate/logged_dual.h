/* Puts the multipliers of a relaxation's last bound in its program's log, as integers. */
#ifndef CS_EXACT_CERTIFICATE_LOGGED_DUAL_H
#define CS_EXACT_CERTIFICATE_LOGGED_DUAL_H

#include "lp/relaxation.h"

/* Returns the bound less what that rounding may lose, and keeps the multipliers if that is the
 * node's best. Without a log it returns the bound. */
double cs_log_bound(const cs_relaxation *lp, double bound);

/* Columns were fixed by their reduced costs, with the bound that cs_log_bound returned. */
void cs_log_fixing(const cs_relaxation *lp, double bound, double cutoff);

/* 0 without a log. */
int32_t cs_logged_free_columns(const cs_relaxation *lp);

#endif
