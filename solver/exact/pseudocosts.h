/* Chooses the column to branch on by what that has gained before, and probes it the first time. */
#ifndef CS_EXACT_PSEUDOCOSTS_H
#define CS_EXACT_PSEUDOCOSTS_H

#include "exact/relaxation.h"

/* One column's gains in the bound per unit moved, down and up. */
typedef struct cs_pseudocost {
    double sum[2];
    int32_t count[2];
} cs_pseudocost;

/* Notes the gain from moving a column at `value` to `side`, which is 0 or 1. */
void cs_note_gain(cs_pseudocost *history, int32_t side, double value, double gain);

/* A fractional column, or failing that the dearest free one; CS_NONE if all are fixed. False at a
 * limit. */
bool cs_choose_column(cs_relaxation *lp, cs_pseudocost *history, double cutoff, int32_t *column);

#endif
