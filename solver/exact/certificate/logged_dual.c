#include "exact/certificate/logged_dual.h"

#include "base/margins.h"

#include <stdlib.h>

/* In units. Each halving makes every multiplier a bit longer. */
#define MOST_LOSS 0.03

/* The checker reads no larger number. */
#define LARGEST 1e18

typedef struct rounding {
    double scale; /* a power of two */
    double loss;
} rounding;

/* If no multiplier moves by more than d, the Lagrangian moves by at most d times the absolute sum
 * of the rows' coefficients and sides, at every x. So the loss also covers each fixing. */
static rounding rounding_of(const cs_relaxation *lp, double bound) {
    int64_t weight = 0;
    double largest = fmax(lp->unit, fabs(bound));
    double error = 0; /* of adding the two parts of an equation's multiplier */
    for (int32_t i = 0; i < lp->rows.count; i++) {
        const cs_lp_row *const row = &lp->rows.items[i];
        if (row->multiplier != 0 || row->mean != 0) {
            int64_t own = llabs(row->head.bound);
            for (int32_t j = row->head.first; j < row->head.first + row->head.count; j++) {
                own += abs(lp->terms.items[j].coefficient);
            }
            weight += own;
            largest = fmax(largest, fabs(row->multiplier) + fabs(row->mean / lp->step));
            error += row->head.sense == CS_EQUAL ? (double)own * fabs(row->multiplier) : 0;
        }
    }
    double scale = 1;
    while (0.5 * (double)weight / scale > MOST_LOSS && 2 * scale * largest < LARGEST) {
        scale *= 2;
    }
    /* weak_duality.c has cut the multipliers down by up to 2^-61 of the largest, twice. */
    const double loss = (double)weight * (0.5 / scale + 0x1p-59 * largest) +
                        cs_rounding_error(error + fabs(bound), 1);
    return (rounding){scale, largest < LARGEST ? loss : HUGE_VAL};
}

static void list_uses(const cs_relaxation *lp, double scale, cs_arena *arena, cs_row_uses *uses) {
    uses->count = 0;
    for (int32_t i = 0; i < lp->rows.count && scale > 0; i++) {
        const cs_lp_row *const row = &lp->rows.items[i];
        const int64_t multiplier = llrint(row->multiplier * scale);
        if (multiplier != 0) {
            CS_PUSH(arena, *uses, (cs_row_use){row->witness, multiplier});
        }
    }
}

double cs_log_bound(const cs_relaxation *lp, double bound) {
    cs_search_log *const log = lp->program->log;
    if (log == NULL) {
        return bound;
    }
    /* The rows that made a relaxation infeasible are in the log already. */
    const rounding rounded = lp->is_infeasible ? (rounding){0, 0} : rounding_of(lp, bound);
    log->scale = (int64_t)rounded.scale;
    bound -= rounded.loss;
    if (ceil(bound) > fmax(log->best.bound, log->nodes.items[log->node].bound)) {
        log->best = (cs_logged_step){.scale = log->scale, .bound = ceil(bound)};
        list_uses(lp, rounded.scale, log->arena, &log->best_uses);
    }
    return bound;
}

void cs_log_fixing(const cs_relaxation *lp, double bound, double cutoff) {
    cs_search_log *const log = lp->program->log;
    cs_arena *const scratch = cs_arena_new(log->arena);
    cs_row_uses uses = {0};
    list_uses(lp, (double)log->scale, scratch, &uses);
    cs_log_step(log, (cs_logged_step){.scale = log->scale, .bound = ceil(bound), .fixes = true},
                uses);
    log->cutoff = fmin(log->cutoff, cutoff);
    cs_arena_free(scratch);
}

int32_t cs_logged_free_columns(const cs_relaxation *lp) {
    int32_t count = 0;
    for (int32_t j = 0; lp->program->log != NULL && j < lp->program->column_count; j++) {
        count += lp->fixing[j] == CS_FREE;
    }
    return count;
}
