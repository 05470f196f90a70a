#include "lp/proximal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SWEEPS = 5, NEWTON_STEPS = 8 };

/* The step is this over a typical cost. It is chosen again at these rounds, and powers of 2
 * between. */
#define STEP 1.5
#define LEAST_LOGARITHM (-500)
enum { FIRST_CHOICE = 8, LAST_CHOICE = 64 };

/* The step then changes by a factor, up to a limit, while x or the prices move so many times more
 * than the other. */
#define IMBALANCE 10
#define STEP_CHANGE 1.3
#define MOST_DRIFT 1e15

/* A row is balanced once it lacks less than the first share of what it lacked, or exceeds by less
 * than the second. */
#define MOST_LEFT 0.8
#define MOST_EXCESS 0.2
#define NOISE 1e-13

/* What rounding may add to a bound, as a share of the absolute values that it sums. */
#define ROUNDING 1e-14

/* A column that costs more than so many units has a smaller step, to suit its cost. */
#define BAND 8

typedef struct cs_aim {
    double value;  /* of x, before it is clipped */
    double weight; /* the column's step over the relaxation's */
} cs_aim;

cs_pricing cs_pricing_new(cs_arena *arena, const cs_program *program) {
    return (cs_pricing){.reduced = CS_NEW(arena, double, program->column_count),
                        .aim = CS_NEW(arena, cs_aim, program->column_count)};
}

typedef double pair __attribute__((vector_size(2 * sizeof(double))));
typedef int64_t mask __attribute__((vector_size(sizeof(pair))));

/* With masks, since the processor could not predict a branch. */
static inline pair clipped_pair(pair value) {
    const pair one = {1, 1};
    const mask is_full = value > one;
    return (pair)(((mask)value & (value > 0) & ~is_full) | ((mask)one & is_full));
}

static inline double clipped(double value) {
    return clipped_pair((pair){value, value})[0];
}

static void set_step(cs_relaxation *lp, double step) {
    for (int32_t i = 0; i < lp->rows.count && lp->step > 0; i++) {
        lp->rows.items[i].price *= step / lp->step;
    }
    lp->step = step;
}

/* By about the geometric mean of the costs that x uses; at first, of all. The logarithm is
 * piecewise linear, so that it has the same bits with every C library. */
static void choose_step(cs_relaxation *lp) {
    double weights = 0;
    double logarithms = 0;
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        const double weight = lp->step == 0 ? 1 : lp->x[j];
        if (weight > 0 && lp->program->cost[j] > 0 && lp->fixing[j] == CS_FREE) {
            int exponent = 0;
            const double fraction = frexp(lp->program->cost[j], &exponent);
            logarithms += weight * (exponent + 2 * (fraction - 1));
            weights += weight;
        }
    }
    if (weights > 0 || lp->step == 0) {
        const double mean = weights > 0 ? fmax(LEAST_LOGARITHM, logarithms / weights) : 0;
        lp->unit = ldexp(1 + mean - floor(mean), (int)floor(mean));
        set_step(lp, STEP / lp->unit);
    }
}

/* What a row lacks, and how fast that falls as its price rises. */
typedef struct reading {
    double lack, slope;
} reading;

/* Changes the price first. Most of the time goes here, so it takes two entries at once. */
static inline reading read_row(cs_row_head head, const cs_entry *entries, cs_aim *aim,
                               double change) {
    pair sum = {0, 0};
    pair slope = {0, 0};
    for (int32_t i = 0; i < head.count; i += 2) {
        const cs_entry first = entries[i];
        const cs_entry second = i + 1 < head.count ? entries[i + 1] : (cs_entry){first.column, 0};
        const pair coefficient = {first.coefficient, second.coefficient};
        const pair rate = coefficient * (pair){aim[first.column].weight, aim[second.column].weight};
        pair value = {aim[first.column].value, aim[second.column].value};
        if (change != 0) {
            value += change * rate;
            aim[second.column].value = value[1];
            aim[first.column].value = value[0];
        }
        const pair x = clipped_pair(value);
        sum += coefficient * x;
        slope += (pair)((mask)(coefficient * rate) & (x == value));
    }
    return (reading){head.bound - sum[0] - sum[1], slope[0] + slope[1]};
}

/* Where no x responds to the price: how far it must move for the nearest one to make up the lack.
 */
static double idle_distance(cs_row_head head, const cs_entry *entries, const cs_aim *aim,
                            double lack) {
    const double direction = lack > 0 ? 1 : -1;
    double nearest = HUGE_VAL;
    double least = HUGE_VAL;
    for (int32_t i = 0; i < head.count; i++) {
        const cs_aim own = aim[entries[i].column];
        const double rate = entries[i].coefficient * own.weight;
        const double distance = (clipped(own.value) - own.value) / (direction * rate);
        if (distance > 0 && distance < nearest) {
            nearest = distance;
            least = distance + fmin(1, fabs(lack / entries[i].coefficient)) / fabs(rate);
        }
    }
    return isinf(least) ? lack : direction * least;
}

/* Newton's method on the row's price, kept between the prices that were too low and too high. */
static void balance(cs_priced_row *row, const cs_entry *entries, cs_aim *aim) {
    const double least_price = row->head.is_choice ? -HUGE_VAL : 0;
    reading now = read_row(row->head, entries, aim, 0);
    const double first = now.lack;
    double low = -HUGE_VAL;
    double high = HUGE_VAL;
    for (int32_t i = 0; i < NEWTON_STEPS; i++) {
        if (fabs(now.lack) < NOISE || (now.lack < 0 && row->price == least_price) ||
            (now.lack / first < MOST_LEFT && now.lack / first > -MOST_EXCESS)) {
            return;
        }
        *(now.lack > 0 ? &low : &high) = row->price;
        double price =
            row->price + (now.slope > 0 ? now.lack / now.slope
                                        : idle_distance(row->head, entries, aim, now.lack));
        if (now.lack > 0 ? price >= high : price <= low) {
            price = (low + high) / 2;
        }
        price = price > least_price ? price : least_price;
        now = read_row(row->head, entries, aim, price - row->price);
        row->price = price;
    }
}

/* Returns the squared change in the prices over that in x. */
static double sweep(cs_relaxation *lp, cs_aim *aim) {
    double prices_moved = NOISE;
    double x_moved = NOISE;
    for (int32_t i = 0; i < lp->rows.count; i++) {
        cs_priced_row *const row = &lp->rows.items[i];
        const double before = row->price;
        balance(row, lp->entries.items + row->head.first, aim);
        prices_moved += (row->price - before) * (row->price - before);
        row->mean += row->price / SWEEPS;
    }
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        const double change = clipped(aim[j].value) - lp->x[j];
        lp->x[j] = clipped(aim[j].value);
        aim[j].value += change;
        x_moved += change * change / aim[j].weight;
    }
    return prices_moved / x_moved;
}

/* A bound in the making, and the sum of the absolute values behind it. */
typedef struct tally {
    long double bound;
    double magnitude;
} tally;

static void charge_row(const cs_relaxation *lp, cs_row_head head, double multiplier,
                       double *reduced, tally *sum) {
    const cs_entry *const entries = lp->entries.items + head.first;
    int64_t weight = abs(head.bound);
    for (int32_t i = 0; i < head.count; i++) {
        reduced[entries[i].column] -= multiplier * entries[i].coefficient;
        weight += abs(entries[i].coefficient);
    }
    sum->bound += (long double)multiplier * head.bound;
    sum->magnitude += fabs(multiplier) * (double)weight;
}

/* The best multiplier of a choice leaves its cheapest option a reduced cost of 0. */
static double cheapest_option(const cs_relaxation *lp, cs_row_head head, const double *reduced) {
    const cs_entry *const entries = lp->entries.items + head.first;
    double least = HUGE_VAL;
    for (int32_t i = 0; i < head.count; i++) {
        if (entries[i].coefficient > 0 && reduced[entries[i].column] < least) {
            least = reduced[entries[i].column];
        }
    }
    return isinf(least) ? 0 : least;
}

/* Weak duality, from the costs and the multipliers alone, so no error of the sweeps can enter. The
 * mean multipliers of a round give a better bound than its last ones. */
static void find_bound(const cs_relaxation *lp, cs_pricing *pricing) {
    const cs_program *const program = lp->program;
    double *const reduced = pricing->reduced;
    memcpy(reduced, program->cost, (size_t)program->column_count * sizeof *reduced);
    tally sum = {0};
    for (int32_t i = 0; i < lp->rows.count; i++) {
        const cs_priced_row *const row = &lp->rows.items[i];
        if (row->mean != 0) {
            charge_row(lp, row->head, row->mean / lp->step, reduced, &sum);
        }
    }
    for (int32_t i = 0; i < lp->rows.count; i++) {
        const cs_row_head head = lp->rows.items[i].head;
        if (head.is_choice) {
            charge_row(lp, head, cheapest_option(lp, head, reduced), reduced, &sum);
        }
    }
    for (int32_t j = 0; j < program->column_count; j++) {
        if (lp->fixing[j] == CS_AT_ONE || (lp->fixing[j] == CS_FREE && reduced[j] < 0)) {
            sum.bound += (long double)reduced[j];
        }
    }
    pricing->bound = (double)sum.bound - ROUNDING * sum.magnitude;
    pricing->bound = isfinite(pricing->bound) ? pricing->bound : -HUGE_VAL;
}

static void take_aim(cs_relaxation *lp, cs_aim *aim) {
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        const double cost = lp->fixing[j] == CS_FREE ? lp->program->cost[j] : 0;
        const double weight = cost > BAND * lp->unit ? BAND * lp->unit / cost : 1;
        aim[j] = (cs_aim){lp->x[j] - weight * lp->step * cost, weight};
    }
    for (int32_t i = 0; i < lp->rows.count; i++) {
        cs_priced_row *const row = &lp->rows.items[i];
        const cs_entry *const entries = lp->entries.items + row->head.first;
        for (int32_t j = 0; row->price != 0 && j < row->head.count; j++) {
            cs_aim *const own = &aim[entries[j].column];
            own->value += row->price * entries[j].coefficient * own->weight;
        }
        row->mean = 0;
    }
}

int64_t cs_proximal_passes(cs_relaxation *lp, cs_pricing *pricing, cs_deadline deadline) {
    if (lp->is_infeasible) {
        pricing->bound = HUGE_VAL;
        return 1;
    }
    if (lp->step == 0 || (lp->round >= FIRST_CHOICE && lp->round <= LAST_CHOICE &&
                          (lp->round & (lp->round - 1)) == 0)) {
        choose_step(lp);
    }
    take_aim(lp, pricing->aim);
    double balance_of_moves = 1;
    for (int32_t i = 0; i < SWEEPS && !cs_expired(deadline); i++) {
        balance_of_moves = sweep(lp, pricing->aim);
    }
    find_bound(lp, pricing);
    for (int32_t i = 0; i < lp->rows.count; i++) {
        cs_priced_row *const row = &lp->rows.items[i];
        if (row->idle != CS_NONE) {
            row->idle = row->mean > 0 ? 0 : row->idle + 1;
        }
    }
    const double drift = lp->step * lp->unit / STEP;
    if (balance_of_moves > IMBALANCE * IMBALANCE && drift * MOST_DRIFT > 1) {
        set_step(lp, lp->step / STEP_CHANGE);
    } else if (balance_of_moves * IMBALANCE * IMBALANCE < 1 && drift < MOST_DRIFT) {
        set_step(lp, lp->step * STEP_CHANGE);
    }
    return (2 * SWEEPS + 2) *
           (lp->entries.count + 4 * (int64_t)lp->rows.count + lp->program->column_count);
}
