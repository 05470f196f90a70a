#include "lp/proximal.h"

#include <math.h>

enum { PASSES = 5, NEWTON_STEPS = 8 };

/* The step is this over a typical cost. It is chosen again at these rounds, and powers of 2
 * between. */
#define GRAPH_STEP 1.5
#define TREE_STEP 0.7
#define LEAST_LOGARITHM (-500)
enum { FIRST_CHOICE = 8, LAST_CHOICE = 64 };

/* The step then changes by a factor, up to a limit, while x or the multipliers move so many times
 * more than the other. */
#define IMBALANCE 10
#define STEP_CHANGE 1.3
#define MOST_DRIFT 1e15

/* A row is done once its violation is below the first share of what it was, or its surplus is below
 * the second. */
#define MOST_LEFT 0.8
#define MOST_EXCESS 0.2
#define NEGLIGIBLE 1e-13

/* A column this close to responding counts towards the slope of a single Newton step, which damps
 * it. */
#define NEARLY_RESPONDING 0.02

/* The typical cost is at least this share of the gap per column, or multipliers would never get
 * there. */
#define LEAST_UNIT 0.1

/* A column that costs more than so many units has a smaller step, to suit its cost. */
#define BAND 8

typedef struct cs_unclipped {
    double value;  /* of x, before it is clipped */
    double weight; /* the column's step over the relaxation's */
} cs_unclipped;

cs_pricing cs_pricing_new(cs_arena *arena, const cs_program *program) {
    return (cs_pricing){.duality = cs_duality_new(arena, program->column_count),
                        .unclipped = CS_NEW(arena, cs_unclipped, program->column_count)};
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

static double usual_step(const cs_relaxation *lp) {
    return lp->program->is_tree ? TREE_STEP : GRAPH_STEP;
}

static void set_step(cs_relaxation *lp, double step) {
    for (int32_t i = 0; i < lp->rows.count; i++) {
        lp->rows.items[i].dual *= lp->step > 0 ? step / lp->step : step;
    }
    lp->step = step;
}

/* By about the geometric mean of the costs that x uses; at first, of all. The logarithm is
 * piecewise linear, so that it has the same bits with every C library. */
static void choose_step(cs_relaxation *lp, double least_unit) {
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
        lp->unit = fmax(least_unit, ldexp(1 + mean - floor(mean), (int)floor(mean)));
        lp->least_unit = lp->unit == least_unit ? least_unit : 0;
        set_step(lp, usual_step(lp) / lp->unit);
    }
}

/* A row's violation, and how fast that falls as its multiplier rises. */
typedef struct residual {
    double violation, slope;
} residual;

/* Changes the multiplier first. Most of the time goes here, so it takes two terms at once. */
static inline residual row_residual(cs_row head, const cs_term *terms, cs_unclipped *unclipped,
                                    double change) {
    pair sum = {0, 0};
    pair slope = {0, 0};
    for (int32_t i = 0; i < head.count; i += 2) {
        const cs_term first = terms[i];
        const cs_term second = i + 1 < head.count ? terms[i + 1] : (cs_term){first.column, 0};
        const pair coefficient = {first.coefficient, second.coefficient};
        const pair rate =
            coefficient * (pair){unclipped[first.column].weight, unclipped[second.column].weight};
        pair value = {unclipped[first.column].value, unclipped[second.column].value};
        if (change != 0) {
            value += change * rate;
            unclipped[second.column].value = value[1];
            unclipped[first.column].value = value[0];
        }
        const pair x = clipped_pair(value);
        sum += coefficient * x;
        slope += (pair)((mask)(coefficient * rate) & (x == value));
    }
    return (residual){head.bound - sum[0] - sum[1], slope[0] + slope[1]};
}

/* Where no x responds to the multiplier: how far it must move for the nearest one to make up the
 * violation.
 */
static double distance_to_response(cs_row head, const cs_term *terms, const cs_unclipped *unclipped,
                                   double violation) {
    const double direction = violation > 0 ? 1 : -1;
    double nearest = HUGE_VAL;
    double least = HUGE_VAL;
    for (int32_t i = 0; i < head.count; i++) {
        const cs_unclipped own = unclipped[terms[i].column];
        const double rate = terms[i].coefficient * own.weight;
        const double distance = (clipped(own.value) - own.value) / (direction * rate);
        if (distance > 0 && distance < nearest) {
            nearest = distance;
            least = distance + fmin(1, fabs(violation / terms[i].coefficient)) / fabs(rate);
        }
    }
    return isinf(least) ? violation : direction * least;
}

/* Newton's method on the row's multiplier, kept between the multipliers that were too low and too
 * high. */
static void relax_row(cs_lp_row *row, const cs_term *terms, cs_unclipped *unclipped) {
    const double least = row->head.sense == CS_EQUAL ? -HUGE_VAL : 0;
    residual now = row_residual(row->head, terms, unclipped, 0);
    const double first = now.violation;
    double low = -HUGE_VAL;
    double high = HUGE_VAL;
    for (int32_t i = 0; i < NEWTON_STEPS; i++) {
        if (fabs(now.violation) < NEGLIGIBLE || (now.violation < 0 && row->dual == least) ||
            (now.violation / first < MOST_LEFT && now.violation / first > -MOST_EXCESS)) {
            return;
        }
        *(now.violation > 0 ? &low : &high) = row->dual;
        double dual = row->dual + (now.slope > 0 ? now.violation / now.slope
                                                 : distance_to_response(row->head, terms, unclipped,
                                                                        now.violation));
        if (now.violation > 0 ? dual >= high : dual <= low) {
            dual = (low + high) / 2;
        }
        dual = dual > least ? dual : least;
        now = row_residual(row->head, terms, unclipped, dual - row->dual);
        row->dual = dual;
    }
}

/* One damped Newton step, with no second look at the row. That is enough for a tree's rows. */
static void step_row(cs_lp_row *row, const cs_term *terms, cs_unclipped *unclipped) {
    const int32_t count = row->head.count;
    pair sum = {0, 0};
    pair slopes = {0, 0};
    for (int32_t i = 0; i < count; i += 2) {
        const cs_term first = terms[i];
        const cs_term second = i + 1 < count ? terms[i + 1] : (cs_term){first.column, 0};
        const pair coefficient = {first.coefficient, second.coefficient};
        const pair value = {unclipped[first.column].value, unclipped[second.column].value};
        const pair weight = {unclipped[first.column].weight, unclipped[second.column].weight};
        sum += coefficient * clipped_pair(value);
        slopes += (pair)((mask)(coefficient * coefficient * weight) & (value > -NEARLY_RESPONDING) &
                         (value < 1 + NEARLY_RESPONDING));
    }
    const double violation = row->head.bound - sum[0] - sum[1];
    const double slope = slopes[0] + slopes[1];
    if (violation == 0 || (violation < 0 && row->dual == 0)) {
        return;
    }
    if (slope == 0) {
        relax_row(row, terms, unclipped);
        return;
    }
    const double change = violation / slope > -row->dual ? violation / slope : -row->dual;
    row->dual += change;
    for (int32_t i = 0; i < count; i++) {
        cs_unclipped *const own = &unclipped[terms[i].column];
        own->value += change * terms[i].coefficient * own->weight;
    }
}

/* Returns the squared change in the multipliers over that in x. */
static double pass(cs_relaxation *lp, cs_unclipped *unclipped) {
    double duals_moved = NEGLIGIBLE;
    double x_moved = NEGLIGIBLE;
    for (int32_t i = 0; i < lp->rows.count; i++) {
        cs_lp_row *const row = &lp->rows.items[i];
        const double before = row->dual;
        (lp->program->is_tree ? step_row : relax_row)(row, lp->terms.items + row->head.first,
                                                      unclipped);
        duals_moved += (row->dual - before) * (row->dual - before);
        row->mean += row->dual / PASSES;
    }
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        const double change = clipped(unclipped[j].value) - lp->x[j];
        lp->x[j] = clipped(unclipped[j].value);
        unclipped[j].value += change;
        x_moved += change * change / unclipped[j].weight;
    }
    return duals_moved / x_moved;
}

/* The best multiplier of an equality leaves its cheapest positive column a reduced cost of 0. */
static double least_reduced_cost(const cs_relaxation *lp, cs_row row, const cs_duality *duality) {
    int32_t least = CS_NONE;
    for (int32_t i = row.first; i < row.first + row.count; i++) {
        const cs_term term = lp->terms.items[i];
        if (term.coefficient > 0 &&
            (least == CS_NONE || duality->reduced[term.column] < duality->reduced[least])) {
            least = term.column;
        }
    }
    return least == CS_NONE ? 0 : cs_reduced_cost(duality, least);
}

static bool is_precedence(const cs_relaxation *lp, const cs_lp_row *row) {
    return lp->program->is_tree && row->idle == CS_NONE && row->head.count == 2 &&
           lp->terms.items[row->head.first + 1].coefficient < 0;
}

/* The best multipliers of the precedences, given the others: from the leaves up, each child hands a
 * negative reduced cost to its parent. That solves the minimum closure problem on the tree. */
static void price_precedences(cs_relaxation *lp, cs_duality *duality) {
    for (int32_t i = lp->rows.count - 1; i >= 0; i--) {
        cs_lp_row *const row = &lp->rows.items[i];
        if (is_precedence(lp, row)) {
            const int32_t child = lp->terms.items[row->head.first + 1].column;
            row->multiplier = 0;
            if (duality->reduced[child] < 0) {
                row->multiplier = -cs_reduced_cost(duality, child);
                cs_add_multiplier(duality, lp->terms.items, row->head, row->multiplier);
            }
        }
    }
}

/* The mean multipliers of a round give a better bound than its last ones. */
static double find_bound(cs_relaxation *lp, cs_duality *duality) {
    const cs_program *const program = lp->program;
    double largest = lp->unit;
    for (int32_t i = 0; i < lp->rows.count; i++) {
        const double size = fabs(lp->rows.items[i].mean / lp->step);
        largest = size > largest ? size : largest;
    }
    for (int32_t j = 0; j < program->column_count; j++) {
        const double paid = lp->fixing[j] == CS_AT_ONE ? program->cost[j] : 0;
        largest = paid > largest ? paid : largest;
    }
    cs_duality_start(duality, program->cost, largest);
    for (int32_t i = 0; i < lp->rows.count; i++) {
        cs_lp_row *const row = &lp->rows.items[i];
        row->multiplier = row->mean / lp->step;
        if (row->mean != 0 && !is_precedence(lp, row)) {
            cs_add_multiplier(duality, lp->terms.items, row->head, row->multiplier);
        }
    }
    for (int32_t i = 0; i < lp->rows.count; i++) {
        const cs_row row = lp->rows.items[i].head;
        if (row.sense == CS_EQUAL) {
            const double more = least_reduced_cost(lp, row, duality);
            cs_add_multiplier(duality, lp->terms.items, row, more);
            lp->rows.items[i].multiplier += more;
        }
    }
    price_precedences(lp, duality);
    return cs_dual_bound(duality, lp->fixing);
}

static void start_round(cs_relaxation *lp, cs_unclipped *unclipped) {
    const bool scales = cs_is_on(lp->program->without, CS_USE_COLUMN_SCALING);
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        const double cost = lp->fixing[j] == CS_FREE ? lp->program->cost[j] : 0;
        const double weight = scales && cost > BAND * lp->unit ? BAND * lp->unit / cost : 1;
        unclipped[j] = (cs_unclipped){lp->x[j] - weight * lp->step * cost, weight};
    }
    for (int32_t i = 0; i < lp->rows.count; i++) {
        cs_lp_row *const row = &lp->rows.items[i];
        const cs_term *const terms = lp->terms.items + row->head.first;
        for (int32_t j = 0; row->dual != 0 && j < row->head.count; j++) {
            cs_unclipped *const own = &unclipped[terms[j].column];
            own->value += row->dual * terms[j].coefficient * own->weight;
        }
        row->mean = 0;
    }
}

int64_t cs_proximal_passes(cs_relaxation *lp, cs_pricing *pricing, cs_deadline deadline) {
    if (lp->is_infeasible) {
        pricing->bound = HUGE_VAL;
        return 1;
    }
    const double least_unit = LEAST_UNIT * pricing->gap / lp->program->column_count;
    if (lp->step == 0 || least_unit > BAND * lp->unit || BAND * least_unit < lp->least_unit ||
        (lp->round >= FIRST_CHOICE && lp->round <= LAST_CHOICE &&
         (lp->round & (lp->round - 1)) == 0)) {
        choose_step(lp, least_unit);
    }
    start_round(lp, pricing->unclipped);
    double balance_of_moves = 1;
    for (int32_t i = 0; i < PASSES && !cs_expired(deadline); i++) {
        balance_of_moves = pass(lp, pricing->unclipped);
    }
    pricing->bound = find_bound(lp, &pricing->duality);
    for (int32_t i = 0; i < lp->rows.count; i++) {
        cs_lp_row *const row = &lp->rows.items[i];
        if (row->idle != CS_NONE) {
            row->idle = row->mean > 0 ? 0 : row->idle + 1;
        }
    }
    const double drift = lp->step * lp->unit / usual_step(lp);
    if (balance_of_moves > IMBALANCE * IMBALANCE && drift * MOST_DRIFT > 1) {
        set_step(lp, lp->step / STEP_CHANGE);
    } else if (balance_of_moves * IMBALANCE * IMBALANCE < 1 && drift < MOST_DRIFT) {
        set_step(lp, lp->step * STEP_CHANGE);
    }
    return (2 * PASSES + 2) *
           (lp->terms.count + 4 * (int64_t)lp->rows.count + lp->program->column_count);
}
