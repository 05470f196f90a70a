#include "exact/pseudocosts.h"

#include "base/sort.h"

#include <math.h>

enum { PROBES_WITHOUT_GAIN = 6 };

/* The least gain that counts in a score, as a share of the gap. */
#define LEAST_GAIN 1e-4

void cs_note_gain(cs_pseudocost *history, int32_t side, double value, double gain) {
    const double moved = fabs(side - value);
    if (moved > CS_WHOLE_TOLERANCE) {
        history->sum[side] += fmax(0, gain) / moved;
        history->count[side]++;
    }
}

static double score(double down, double up, double gap) {
    return fmax(down / gap, LEAST_GAIN) * fmax(up / gap, LEAST_GAIN);
}

/* Without a history, a column's cost is the guess. */
static double expected_score(const cs_relaxation *lp, const cs_pseudocost *history, int32_t column,
                             double gap) {
    double gains[2];
    for (int32_t side = 0; side < 2; side++) {
        const int32_t count = history[column].count[side];
        const double guess = lp->program->cost[column] > 0 ? lp->program->cost[column] : gap;
        gains[side] =
            fabs(side - lp->x[column]) * (count > 0 ? history[column].sum[side] / count : guess);
    }
    return score(gains[0], gains[1], gap);
}

static int32_t dearest_free_column(const cs_relaxation *lp) {
    const double *const cost = lp->program->cost;
    int32_t dearest = CS_NONE;
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        if (lp->fixing[j] == CS_FREE && (dearest == CS_NONE || cost[j] > cost[dearest])) {
            dearest = j;
        }
    }
    return dearest;
}

/* The candidates come best first, keyed by minus their expected score. CS_NONE at a limit. */
static int32_t best_candidate(cs_relaxation *lp, cs_pseudocost *history, const cs_keyed *candidates,
                              int32_t count, double cutoff) {
    int32_t best = 0;
    double best_score = 0;
    for (int32_t i = 0; i < count && i - best <= PROBES_WITHOUT_GAIN; i++) {
        const int32_t j = candidates[i].index;
        double value = -candidates[i].key;
        if (history[j].count[0] == 0 || history[j].count[1] == 0) {
            double estimates[2];
            if (!cs_relaxation_probe(lp, j, cutoff, estimates)) {
                return CS_NONE;
            }
            cs_note_gain(&history[j], 0, lp->x[j], estimates[0] - lp->bound);
            cs_note_gain(&history[j], 1, lp->x[j], estimates[1] - lp->bound);
            if (fmax(estimates[0], estimates[1]) >= cutoff) {
                return j;
            }
            value = score(estimates[0] - lp->bound, estimates[1] - lp->bound, cutoff - lp->bound);
        }
        if (value > best_score) {
            best_score = value;
            best = i;
        }
    }
    return candidates[best].index;
}

bool cs_choose_column(cs_relaxation *lp, cs_pseudocost *history, double cutoff, int32_t *column) {
    cs_arena *const scratch = cs_arena_new(lp->arena);
    CS_VECTOR(cs_keyed) candidates = {0};
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        if (j == lp->program->leading_columns && candidates.count > 0) {
            break;
        }
        if (lp->fixing[j] == CS_FREE && cs_is_fractional(lp->x[j])) {
            const double expected = expected_score(lp, history, j, cutoff - lp->bound);
            CS_PUSH(scratch, candidates, (cs_keyed){-expected, j});
        }
    }
    if (candidates.count == 0) {
        *column = dearest_free_column(lp);
    } else {
        cs_sort_keyed(candidates.items, candidates.count);
        *column = best_candidate(lp, history, candidates.items, candidates.count, cutoff);
    }
    cs_arena_free(scratch);
    return candidates.count == 0 || *column != CS_NONE;
}
