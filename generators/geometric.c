/* Random geometric graphs. Coordinates are integers, so squared distances are exact; and sqrt is
 * correctly rounded. */
#include "families.h"

#include "internal.h"

#include <math.h>

enum { SIDE = 1 << 24, PAIRS_THAT_USUALLY_CONNECT = 8 /* per point */ };

typedef struct point {
    int32_t x, y;
} point;

typedef struct near_pairs {
    CS_VECTOR(cs_pair) ends;
    CS_VECTOR(cs_keyed) by_length; /* squared, with an index into ends */
} near_pairs;

/* The square, cut into cells no narrower than `reach`. */
typedef struct grid {
    const point *points;
    int32_t cells_per_side;
    double reach;
    cs_lists cells;
} grid;

static int32_t cell_along(const grid *square, int32_t coordinate) {
    return (int32_t)((int64_t)coordinate * square->cells_per_side / SIDE);
}

static grid make_grid(cs_arena *arena, const point *points, int32_t count, int32_t cells_per_side) {
    grid square = {.points = points,
                   .cells_per_side = cells_per_side,
                   .reach = cells_per_side == 1 ? 2 * SIDE : (double)SIDE / cells_per_side};
    int32_t *const cell = CS_NEW(arena, int32_t, count);
    for (int32_t v = 0; v < count; v++) {
        cell[v] =
            cell_along(&square, points[v].y) * cells_per_side + cell_along(&square, points[v].x);
    }
    square.cells = cs_lists_by_key(arena, cells_per_side * cells_per_side, count, cell, NULL);
    return square;
}

/* Pairs u with each later point in reach, among three cells of a row. */
static void scan_row(cs_arena *arena, const grid *square, int32_t u, int32_t row,
                     near_pairs *pairs) {
    const int32_t column = cell_along(square, square->points[u].x);
    const int32_t cell = row * square->cells_per_side + column;
    const int32_t end = square->cells.start[cell + 1 + (column + 1 < square->cells_per_side)];
    for (int32_t i = square->cells.start[cell - (column > 0)]; i < end; i++) {
        const int32_t v = square->cells.items[i];
        const double dx = square->points[u].x - square->points[v].x;
        const double dy = square->points[u].y - square->points[v].y;
        const double squared = dx * dx + dy * dy;
        if (u < v && squared < square->reach * square->reach) {
            CS_PUSH(arena, pairs->by_length, (cs_keyed){squared, pairs->ends.count});
            CS_PUSH(arena, pairs->ends, (cs_pair){u, v});
        }
    }
}

static near_pairs pairs_in_reach(cs_arena *arena, const grid *square, int32_t count) {
    near_pairs pairs = {0};
    for (int32_t u = 0; u < count; u++) {
        const int32_t own = cell_along(square, square->points[u].y);
        for (int32_t row = own - (own > 0); row <= own + 1 && row < square->cells_per_side; row++) {
            scan_row(arena, square, u, row, &pairs);
        }
    }
    return pairs;
}

static bool connects(cs_arena *arena, const near_pairs *pairs, int32_t count) {
    int32_t *const sets = cs_sets_new(arena, count);
    for (int32_t i = 0; i < pairs->ends.count; i++) {
        count -= cs_sets_join(sets, pairs->ends.items[i].u, pairs->ends.items[i].v);
    }
    return count == 1;
}

/* Widens the reach until the pairs connect the points and are enough; in one cell, they are. */
static near_pairs enough_pairs(cs_arena *arena, const point *points, int32_t vertices,
                               int32_t edges) {
    const double wanted = fmax(edges, PAIRS_THAT_USUALLY_CONNECT * vertices);
    for (double cells = vertices / sqrt(wanted);; cells *= 0.75) {
        cs_arena *const attempt = cs_arena_new(arena);
        const grid square = make_grid(attempt, points, vertices, (int32_t)fmax(1, cells));
        const near_pairs pairs = pairs_in_reach(attempt, &square, vertices);
        if (pairs.ends.count >= edges && connects(attempt, &pairs, vertices)) {
            return pairs;
        }
        cs_arena_free(attempt);
    }
}

void cs_add_geometric_edges(cs_builder *builder, int32_t vertices, int32_t edges, int32_t cost,
                            cs_random *random) {
    point *const points = CS_NEW(builder->scratch, point, vertices);
    for (int32_t v = 0; v < vertices; v++) {
        points[v].x = cs_random_below(random, SIDE);
        points[v].y = cs_random_below(random, SIDE);
    }
    const near_pairs pairs = enough_pairs(builder->scratch, points, vertices, edges);
    cs_sort_keyed(pairs.by_length.items, pairs.by_length.count);

    const double unit = cost * sqrt(vertices) / SIDE;
    int32_t *const sets = cs_sets_new(builder->scratch, vertices);
    int32_t spare = edges - (vertices - 1);
    for (int32_t i = 0; i < pairs.by_length.count; i++) {
        const cs_keyed next = pairs.by_length.items[i];
        const cs_pair pair = pairs.ends.items[next.index];
        if (cs_sets_join(sets, pair.u, pair.v) || spare-- > 0) {
            cs_add_edge(builder, pair.u, pair.v, cs_integer_cost(unit * sqrt(next.key)));
        }
    }
}
