#include "exact/certificate/units.h"

#include "base/number.h"

#include <inttypes.h>
#include <math.h>

enum { EXACT_DIGITS = 14, ROUNDED_DIGITS = 10, LEAST_EXPONENT = -290 };

/* Above what three roundings of a quotient can add to it. */
#define QUOTIENT_ERROR 1e-15

static double decimal(int64_t digits, int32_t exponent) {
    if (exponent == 0) {
        return (double)digits;
    }
    char text[48];
    snprintf(text, sizeof text, "%" PRId64 "e%d", digits, exponent);
    double value = 0;
    cs_parse_number(text, &value);
    return value;
}

/* Whether the cost is the double nearest to a multiple of 10^exponent. If not, `multiple` is
 * rounded down. */
static bool is_multiple(double cost, int32_t exponent, double power, int64_t *multiple) {
    *multiple = llround(cost / power);
    if (decimal(*multiple, exponent) == cost) {
        return true;
    }
    *multiple = (int64_t)(cost / power * (1 - QUOTIENT_ERROR));
    return false;
}

static int64_t common_divisor(int64_t a, int64_t b) {
    return b == 0 ? a : common_divisor(b, a % b);
}

/* Of the costs over 10^exponent; 0 if one of them is no multiple of that. */
static int64_t common_factor(cs_problems problems, double ceiling, int32_t exponent) {
    const double power = decimal(1, exponent);
    int64_t factor = 0;
    for (int32_t i = 0; i < problems.count; i++) {
        for (int32_t e = 0; e < problems.items[i].edge_count; e++) {
            const double cost = problems.items[i].edges[e].cost;
            int64_t multiple = 0;
            if (cost < ceiling && !is_multiple(cost, exponent, power, &multiple)) {
                return 0;
            }
            factor = common_divisor(multiple, factor);
        }
    }
    return factor > 0 ? factor : 1;
}

cs_unit cs_choose_unit(cs_problems problems, double upper_bound) {
    int32_t digits = 0; /* of the upper bound, before the point */
    while (decimal(1, digits) <= upper_bound) {
        digits++;
    }
    while (upper_bound > 0 && digits > LEAST_EXPONENT && decimal(1, digits - 1) > upper_bound) {
        digits--;
    }
    const double ceiling = 2 * decimal(1, digits);
    for (int32_t exponent = digits > 0 && digits <= EXACT_DIGITS ? 0 : digits - 1;
         exponent >= digits - EXACT_DIGITS; exponent--) {
        const int64_t factor = common_factor(problems, ceiling, exponent);
        if (factor > 0) {
            return (cs_unit){factor, exponent, ceiling, .is_exact = true};
        }
    }
    return (cs_unit){1, digits - ROUNDED_DIGITS, ceiling, .is_exact = false};
}

cs_problem cs_problem_in_units(cs_arena *arena, const cs_problem *problem, cs_unit unit) {
    const double power = decimal(1, unit.exponent);
    cs_edge *const edges = CS_COPY(arena, cs_edge, problem->edges, problem->edge_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        int64_t multiple = 0;
        is_multiple(fmin(edges[e].cost, unit.ceiling), unit.exponent, power, &multiple);
        const int64_t units = multiple / unit.factor;
        edges[e].cost = (double)units;
    }
    cs_problem scaled = *problem;
    scaled.edges = edges;
    cs_problem_index(arena, &scaled);
    return scaled;
}

void cs_compress_units(cs_arena *arena, cs_problem *problem, double upper_bound, cs_unit *unit) {
    if (!unit->is_exact) {
        return;
    }
    double *const cost = CS_NEW(arena, double, problem->edge_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        cost[e] = problem->edges[e].cost;
    }
    unit->compressed = cs_compress_objective(arena, cost, problem->edge_count, 1,
                                             problem->vertex_count - 1, (int64_t)upper_bound);
    if (unit->compressed.levels.count > 0) {
        cs_edge *const edges = CS_COPY(arena, cs_edge, problem->edges, problem->edge_count);
        for (int32_t e = 0; e < problem->edge_count; e++) {
            edges[e].cost = unit->compressed.cost[e];
        }
        problem->edges = edges;
        cs_problem_index(arena, problem);
    }
}

void cs_write_bound(const cs_unit *unit, double bound, FILE *stream) {
    fprintf(stream, "BOUND %" PRId64 " %" PRId64,
            cs_expanded_value(&unit->compressed, (int64_t)bound), unit->factor);
    fprintf(stream, unit->exponent == 0 ? "\n" : "e%d\n", unit->exponent);
    for (int32_t i = 0; i < unit->compressed.levels.count && bound > 0; i++) {
        const cs_cost_level level = unit->compressed.levels.items[i];
        fprintf(stream, "COMPRESS %" PRId64 " %" PRId64 " %" PRId64 "\n", level.unit,
                level.high - level.low + 1, level.high);
    }
}

double cs_from_units(const cs_unit *unit, double bound) {
    return decimal(cs_expanded_value(&unit->compressed, (int64_t)bound) * unit->factor,
                   unit->exponent);
}
