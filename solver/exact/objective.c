#include "exact/objective.h"

#include <math.h>

/* A level must shrink its unit by this factor. A cost that is 2^SCALE_GAP times the next lower one
 * starts a scale of its own. */
enum { LEAST_GAIN = 4, SCALE_GAP = 2, BINADES = 54 };

typedef struct costs {
    int64_t *of; /* CS_NONE for a column that no solution of interest has */
    int32_t count, terms;
} costs;

static int64_t width(cs_cost_level level) {
    return level.high - level.low + 1;
}

static int64_t nearest_multiple(int64_t cost, int64_t unit) {
    return (cost + unit / 2) / unit;
}

/* Keeps the level of this unit if it gains enough, and is narrower than the best or as narrow and
 * coarser. So the lowest scale goes first, and in one piece. */
static void try_unit(costs all, int64_t unit, cs_cost_level *best) {
    double sum[2] = {0, 0};
    double largest[2] = {0, 0};
    double reach[2] = {0, 0};
    bool divides = false;
    for (int32_t j = 0; j < all.count; j++) {
        if (all.of[j] > 0) {
            const int64_t rest = all.of[j] - unit * nearest_multiple(all.of[j], unit);
            const bool side = rest > 0;
            sum[side] += fabs((double)rest);
            largest[side] = fmax(largest[side], fabs((double)rest));
            reach[side] = fmin(sum[side], all.terms * largest[side]);
            divides = divides || rest != all.of[j];
            if (LEAST_GAIN * (reach[0] + reach[1] + 1) > (double)unit) {
                return;
            }
        }
    }
    const cs_cost_level level = {unit, -(int64_t)reach[0], (int64_t)reach[1]};
    if (divides && (best->unit == 0 || width(level) < width(*best) ||
                    (width(level) == width(*best) && unit > best->unit))) {
        *best = level;
    }
}

/* Tries the least cost of each scale, and the powers of ten. The unit is 0 if none will do. */
static cs_cost_level find_level(costs all, double step) {
    int64_t least[BINADES] = {0};
    for (int32_t j = 0; j < all.count; j++) {
        if (all.of[j] > 0) {
            int64_t *const own = &least[ilogb((double)all.of[j])];
            *own = *own == 0 || all.of[j] < *own ? all.of[j] : *own;
        }
    }
    cs_cost_level best = {0};
    int64_t below = 0;
    for (int32_t i = 0; i < BINADES; i++) {
        if (least[i] > below << SCALE_GAP) {
            try_unit(all, least[i], &best);
        }
        below = least[i] > 0 ? least[i] : below;
    }
    for (double power = 1; power / step <= 2 * (double)below;) {
        power *= 10;
        try_unit(all, llrint(fmax(1, fmin(power / step, CS_EXACT_INTEGERS))), &best);
    }
    return best;
}

cs_objective cs_compress_objective(cs_arena *arena, const double *cost, int32_t count, double step,
                                   int32_t terms, int64_t most) {
    cs_arena *const scratch = cs_arena_new(arena);
    const costs all = {CS_NEW(scratch, int64_t, count), count, terms};
    for (int32_t j = 0; j < count; j++) {
        const double steps = rint(cost[j] / step);
        all.of[j] = steps <= (double)most ? (int64_t)steps : CS_NONE;
    }
    cs_objective objective = {.step = step};
    for (cs_cost_level level = find_level(all, step); level.unit > 0;
         level = find_level(all, step)) {
        CS_PUSH(arena, objective.levels, level);
        for (int32_t j = 0; j < count; j++) {
            all.of[j] -= nearest_multiple(all.of[j], level.unit) * (level.unit - width(level));
        }
    }
    if (objective.levels.count > 0) {
        objective.cost = CS_NEW(arena, double, count);
        const int64_t too_much = cs_compressed_value(&objective, most) + 1;
        for (int32_t j = 0; j < count; j++) {
            objective.cost[j] = (double)(all.of[j] == CS_NONE ? too_much : all.of[j]);
        }
    }
    cs_arena_free(scratch);
    return objective;
}

int64_t cs_compressed_value(const cs_objective *objective, int64_t steps) {
    for (int32_t i = 0; i < objective->levels.count && steps >= 0; i++) {
        const cs_cost_level level = objective->levels.items[i];
        const int64_t units = (steps - level.low) / level.unit;
        const int64_t rest = steps - units * level.unit;
        steps = units * width(level) + (rest < level.high ? rest : level.high);
    }
    return steps;
}

int64_t cs_expanded_value(const cs_objective *objective, int64_t value) {
    for (int32_t i = objective->levels.count - 1; i >= 0 && value > 0; i--) {
        const cs_cost_level level = objective->levels.items[i];
        value += (value - level.low) / width(level) * (level.unit - width(level));
    }
    return value;
}

/* Costs that come in no steps are rounded down to the last bit but one of the cutoff. A bound loses
 * less by that than a sum does by rounding. */
cs_objective cs_objective_below(cs_arena *arena, const double *cost, int32_t count,
                                const cs_incumbent *best) {
    const int32_t terms = best->problem->vertex_count - 1;
    const cs_steps below = cs_steps_below(best);
    if (below.step > 0) {
        return cs_compress_objective(arena, cost, count, below.step, terms, below.most);
    }
    const double cutoff = cs_strict_cutoff(best);
    if (cutoff < DBL_MIN / DBL_EPSILON) {
        return (cs_objective){0};
    }
    const double step = ldexp(2 * DBL_EPSILON, ilogb(cutoff));
    double *const floored = CS_NEW(cs_arena_new(arena), double, count);
    for (int32_t j = 0; j < count; j++) {
        floored[j] = floor(cost[j] / step) * step;
    }
    cs_objective objective =
        cs_compress_objective(arena, floored, count, step, terms, (int64_t)ceil(cutoff / step) - 1);
    objective.is_floored = true;
    cs_arena_free(cs_arena_of(floored));
    return objective;
}

double cs_objective_cutoff(const cs_objective *objective, const cs_incumbent *best, double cutoff) {
    if (objective->levels.count == 0) {
        return cutoff;
    }
    const int64_t most = objective->is_floored
                             ? (int64_t)ceil(fmax(0, cutoff) / objective->step) - 1
                             : cs_steps_below(best).most;
    return cs_cutoff_above((double)cs_compressed_value(objective, most), 1, 0);
}

double cs_objective_bound(const cs_objective *objective, double bound) {
    if (objective->levels.count == 0) {
        return bound;
    }
    return objective->step * (double)cs_expanded_value(objective, (int64_t)ceil(fmax(0, bound)));
}
