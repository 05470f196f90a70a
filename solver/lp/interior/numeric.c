/* Each supernode first gathers the updates of earlier ones, and is then factored by itself. In the
 * forward substitution it passes its products on to its parent, as in the multifrontal method. No
 * two threads write to one supernode. */
#include "lp/interior/ldl.h"

#include "base/parallel.h"

#include <math.h>
#include <string.h>

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define WIDEST __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define WIDEST
#endif

/* Of its diagonal entry: a smaller pivot is only rounding errors. */
#define LEAST_PIVOT 1e-15
#define INFINITE_PIVOT 1e100

/* An update is made in tiles of a strip by this many columns, which the vector registers hold. */
enum { TILE = 6 };

typedef struct workspace {
    int32_t *place;    /* per row of the matrix: where it starts in the target's panel */
    int32_t *relative; /* per row of the source: the same */
} workspace;

struct cs_ldl {
    const cs_symbolic *pattern;
    int32_t threads;
    workspace *workspaces;
    double *factor, *pivots;
    double *products; /* parallel to the pattern's rows: what a subtree takes from the vector */

    /* Of the pass under way. */
    const double *diagonal, *values;
    double *vector;
    cs_deadline deadline;
    const int32_t *tasks; /* of one level */
    bool is_lowest;
    int32_t longest_task; /* above the lowest level */
};

cs_ldl *cs_ldl_new(cs_arena *arena, const cs_symbolic *pattern, int32_t threads) {
    cs_ldl *const ldl = CS_NEW(arena, cs_ldl, 1);
    double *const room = CS_NEW(arena, double, pattern->factor_size + CS_STRIP);
    *ldl = (cs_ldl){pattern,
                    threads,
                    CS_NEW(arena, workspace, threads),
                    room + -((uintptr_t)room / sizeof *room) % CS_STRIP,
                    CS_NEW(arena, double, pattern->size),
                    .products = CS_NEW(arena, double, pattern->rows.count)};
    for (int32_t i = 0; i < threads; i++) {
        ldl->workspaces[i] = (workspace){CS_NEW(arena, int32_t, pattern->size),
                                         CS_NEW(arena, int32_t, pattern->size)};
    }
    return ldl;
}

static const int32_t *rows_of(const cs_ldl *ldl, const cs_supernode *node) {
    return ldl->pattern->rows.items + node->first_row;
}

/* The row's entry in column j is j * CS_STRIP further on. */
static inline int32_t row_start(const cs_supernode *node, int32_t i) {
    return (i & -CS_STRIP) * node->width + (i & (CS_STRIP - 1));
}

static inline int32_t lesser(int32_t a, int32_t b) {
    return a < b ? a : b;
}

/* Left as loops, these become single vector instructions. */
static inline void add_multiple(double *restrict a, double factor, const double *restrict b) {
#pragma GCC unroll 1
    for (int32_t r = 0; r < CS_STRIP; r++) {
        a[r] += factor * b[r];
    }
}

static inline void set_multiple(double *a, double factor, const double *b) {
#pragma GCC unroll 1
    for (int32_t r = 0; r < CS_STRIP; r++) {
        a[r] = factor * b[r];
    }
}

static inline void add_product(double *restrict a, const double *restrict b,
                               const double *restrict c) {
#pragma GCC unroll 1
    for (int32_t r = 0; r < CS_STRIP; r++) {
        a[r] += b[r] * c[r];
    }
}

/* Subtracts the source's L D L' from the target. Some of it lands above the diagonal, unread. */
WIDEST static void update_by_tiles(const cs_ldl *ldl, const cs_supernode *source, cs_update part,
                                   const cs_supernode *target, const int32_t *relative) {
    const double *const panel = ldl->factor + source->panel;
    const int32_t depth = source->width;
    const int32_t count = part.to - part.from;
    double *columns[CS_WIDEST_SUPERNODE];
    double scaled[CS_WIDEST_SUPERNODE / TILE][CS_WIDEST_SUPERNODE][TILE];
    for (int32_t j = 0; j < count || j % TILE != 0; j++) {
        const int32_t row = lesser(part.from + j, part.to - 1);
        const double *const entries = panel + row_start(source, row);
        columns[j] =
            ldl->factor + target->panel + (rows_of(ldl, source)[row] - target->first) * CS_STRIP;
        for (int32_t k = 0; k < depth; k++) {
            scaled[j / TILE][k][j % TILE] = -entries[k * CS_STRIP] * ldl->pivots[source->first + k];
        }
    }
    for (int32_t i = part.from & -CS_STRIP; i < source->height; i += CS_STRIP) {
        const double *const strip = panel + i * depth;
        const int32_t *const rows = relative + i;
        const int32_t low = part.from > i ? part.from - i : 0;
        const int32_t high = lesser(CS_STRIP, source->height - i);
        const bool is_strip =
            high - low == CS_STRIP && rows[CS_STRIP - 1] - rows[0] == CS_STRIP - 1;
        for (int32_t j = 0; j < count && part.from + j < i + CS_STRIP; j += TILE) {
            double tile[TILE][CS_STRIP];
            for (int32_t c = 0; c < TILE; c++) {
                set_multiple(tile[c], scaled[j / TILE][0][c], strip);
            }
            for (int32_t k = 1; k < depth; k++) {
                for (int32_t c = 0; c < TILE; c++) {
                    add_multiple(tile[c], scaled[j / TILE][k][c], strip + k * CS_STRIP);
                }
            }
            for (int32_t c = 0; c < TILE && j + c < count; c++) {
                if (is_strip) {
                    add_multiple(columns[j + c] + rows[0], 1, tile[c]);
                } else {
                    for (int32_t r = low; r < high; r++) {
                        columns[j + c][rows[r]] += tile[c][r];
                    }
                }
            }
        }
    }
}

static void update_by_columns(const cs_ldl *ldl, const cs_supernode *source, cs_update part,
                              const cs_supernode *target, const int32_t *relative) {
    const double *const from = ldl->factor + source->panel;
    for (int32_t j = part.from; j < part.to; j++) {
        double *const column =
            ldl->factor + target->panel + (rows_of(ldl, source)[j] - target->first) * CS_STRIP;
        const double factor = from[j] * ldl->pivots[source->first];
        for (int32_t i = j; i < source->height; i++) {
            column[relative[i]] -= factor * from[i];
        }
    }
}

static void assemble(const cs_ldl *ldl, const cs_supernode *node, const int32_t *place) {
    const cs_lists *const own = &ldl->pattern->entries_of;
    double *column =
        memset(ldl->factor + node->panel, 0, (size_t)cs_panel_size(node) * sizeof(double));
    for (int32_t j = node->first; j < node->first + node->width; j++, column += CS_STRIP) {
        column[place[j]] = ldl->diagonal[j];
        for (int32_t i = own->start[j]; i < own->start[j + 1]; i++) {
            const cs_pair entry = ldl->pattern->entries[own->items[i]];
            column[place[entry.u + entry.v - j]] += ldl->values[own->items[i]];
        }
    }
}

/* Those whose sources are from `low` up to `high`. */
static void gather_updates(const cs_ldl *ldl, const workspace *own, int32_t s, int32_t low,
                           int32_t high) {
    const cs_symbolic *const pattern = ldl->pattern;
    const cs_supernode *const target = &pattern->supernodes.items[s];
    for (int32_t i = 0; i < target->height; i++) {
        own->place[rows_of(ldl, target)[i]] = row_start(target, i);
    }
    if (low == 0) {
        assemble(ldl, target, own->place);
    }
    for (int32_t u = pattern->first_update[s]; u < pattern->first_update[s + 1]; u++) {
        const cs_update part = pattern->updates[u];
        if (part.source >= low && part.source < high) {
            const cs_supernode source = pattern->supernodes.items[part.source];
            const int32_t *const rows = rows_of(ldl, &source);
            for (int32_t i = part.from; i < source.height; i++) {
                own->relative[i] = own->place[rows[i]];
            }
            (source.width > 1 ? update_by_tiles : update_by_columns)(ldl, &source, part, target,
                                                                     own->relative);
        }
    }
}

/* Leaves zeros on and above the diagonal, in the strips that it crosses. */
WIDEST static void factor_panel(const cs_ldl *ldl, int32_t s) {
    const cs_supernode node = ldl->pattern->supernodes.items[s];
    double *const pivots = ldl->pivots + node.first;
    double upper[CS_WIDEST_SUPERNODE][CS_WIDEST_SUPERNODE]; /* -D L' */
    double inverse[CS_WIDEST_SUPERNODE];
    for (int32_t i = 0; i < node.height; i += CS_STRIP) {
        double *const strip = ldl->factor + node.panel + i * node.width;
        const int32_t end = lesser(node.width, i + CS_STRIP);
        for (int32_t k = 0; k < end; k++) {
            double *const column = strip + k * CS_STRIP;
            if (i < node.width) {
                set_multiple(&upper[k][i], -1, column);
            }
            if (k >= i) {
                const bool is_sound = column[k - i] / ldl->diagonal[node.first + k] > LEAST_PIVOT;
                pivots[k] = is_sound ? column[k - i] : INFINITE_PIVOT;
                inverse[k] = 1 / pivots[k];
                memset(column, 0, (size_t)(k - i + 1) * sizeof *column);
            }
            double scaled[CS_STRIP];
            set_multiple(scaled, inverse[k], column);
            memcpy(column, scaled, sizeof scaled);
            for (int32_t j = k + 1; j < end; j++) {
                add_multiple(strip + j * CS_STRIP, upper[k][j], scaled);
            }
        }
    }
}

WIDEST static void substitute_forward(const cs_ldl *ldl, int32_t s) {
    const cs_symbolic *const pattern = ldl->pattern;
    const cs_supernode node = pattern->supernodes.items[s];
    double *const vector = ldl->vector + node.first;
    double *const products = ldl->products + node.first_row;
    for (int32_t i = 0; i < node.height; i += CS_STRIP) {
        memset(products + i, 0, CS_STRIP * sizeof *products);
    }
    for (int32_t c = pattern->children.start[s]; c < pattern->children.start[s + 1]; c++) {
        const cs_supernode child = pattern->supernodes.items[pattern->children.items[c]];
        for (int32_t i = child.first_row + child.width; i < child.first_row + child.height; i++) {
            products[pattern->in_parent[i]] += ldl->products[i];
        }
    }
    for (int32_t i = 0; i < node.height; i += CS_STRIP) {
        const double *const strip = ldl->factor + node.panel + i * node.width;
        double sum[CS_STRIP];
        memcpy(sum, products + i, sizeof sum);
        for (int32_t k = 0; k < lesser(node.width, i); k++) {
            add_multiple(sum, vector[k], strip + k * CS_STRIP);
        }
        memcpy(products + i, sum, sizeof sum);
        for (int32_t k = i; k < lesser(node.width, i + CS_STRIP); k++) {
            vector[k] -= products[k];
            add_multiple(products + i, vector[k], strip + k * CS_STRIP);
        }
    }
}

WIDEST static void substitute_back(const cs_ldl *ldl, int32_t s) {
    const cs_supernode node = ldl->pattern->supernodes.items[s];
    const int32_t *const rows = rows_of(ldl, &node);
    double sums[CS_WIDEST_SUPERNODE][CS_STRIP];
    for (int32_t k = 0; k < node.width; k++) {
        memset(sums[k], 0, sizeof sums[k]);
    }
    for (int32_t i = (node.height - 1) & -CS_STRIP; i >= 0; i -= CS_STRIP) {
        const double *const strip = ldl->factor + node.panel + i * node.width;
        double known[CS_STRIP];
        for (int32_t r = 0; r < CS_STRIP; r++) {
            known[r] = ldl->vector[rows[i + r]];
        }
        for (int32_t k = lesser(node.width, i + CS_STRIP) - 1; k >= i; k--) {
            double value = known[k - i] / ldl->pivots[node.first + k];
            for (int32_t r = 0; r < CS_STRIP; r++) {
                value -= sums[k][r] + strip[k * CS_STRIP + r] * known[r];
            }
            ldl->vector[node.first + k] = known[k - i] = value;
        }
        for (int32_t k = lesser(node.width, i) - 1; k >= 0; k--) {
            add_product(sums[k], strip + k * CS_STRIP, known);
        }
    }
}

/* Above the lowest level there are few tasks. So their supernodes first gather what the lower
 * levels send, side by side. */
static void gather_from_below(void *data, int32_t index, int32_t thread) {
    const cs_ldl *const ldl = data;
    const int32_t *const range = ldl->pattern->tasks.items + ldl->tasks[index / ldl->longest_task];
    const int32_t s = range[0] + index % ldl->longest_task;
    if (s < range[1] && !cs_expired(ldl->deadline)) {
        gather_updates(ldl, &ldl->workspaces[thread], s, 0, range[0]);
    }
}

static void factor_task(void *data, int32_t index, int32_t thread) {
    const cs_ldl *const ldl = data;
    const int32_t *const range = ldl->pattern->tasks.items + ldl->tasks[index];
    const int32_t end = cs_expired(ldl->deadline) ? range[0] : range[1];
    for (int32_t s = range[0]; s < end; s++) {
        gather_updates(ldl, &ldl->workspaces[thread], s, ldl->is_lowest ? 0 : range[0], s);
        factor_panel(ldl, s);
    }
}

static void run_task_forward(void *data, int32_t index, int32_t thread) {
    (void)thread;
    const cs_ldl *const ldl = data;
    const int32_t *const range = ldl->pattern->tasks.items + ldl->tasks[index];
    for (int32_t s = range[0]; s < range[1]; s++) {
        substitute_forward(ldl, s);
    }
}

static void run_task_backward(void *data, int32_t index, int32_t thread) {
    (void)thread;
    const cs_ldl *const ldl = data;
    const int32_t *const range = ldl->pattern->tasks.items + ldl->tasks[index];
    for (int32_t s = range[1] - 1; s >= range[0]; s--) {
        substitute_back(ldl, s);
    }
}

bool cs_ldl_factor(cs_ldl *ldl, const double *diagonal, const double *values,
                   cs_deadline deadline) {
    const cs_lists *const levels = &ldl->pattern->levels;
    ldl->diagonal = diagonal;
    ldl->values = values;
    ldl->deadline = deadline;
    for (int32_t level = 0; level < levels->count; level++) {
        const int32_t count = cs_list_size(levels, level);
        ldl->tasks = levels->items + levels->start[level];
        ldl->is_lowest = level == 0;
        ldl->longest_task = 0;
        for (int32_t i = 0; level > 0 && i < count; i++) {
            const int32_t *const range = ldl->pattern->tasks.items + ldl->tasks[i];
            const int32_t length = range[1] - range[0];
            ldl->longest_task = length > ldl->longest_task ? length : ldl->longest_task;
        }
        cs_parallel_for(ldl->threads, count * ldl->longest_task, gather_from_below, ldl);
        cs_parallel_for(ldl->threads, count, factor_task, ldl);
    }
    return !cs_expired(deadline);
}

void cs_ldl_solve(cs_ldl *ldl, double *vector) {
    const cs_lists *const levels = &ldl->pattern->levels;
    ldl->vector = vector;
    for (int32_t level = 0; level < levels->count; level++) {
        ldl->tasks = levels->items + levels->start[level];
        cs_parallel_for(ldl->threads, cs_list_size(levels, level), run_task_forward, ldl);
    }
    for (int32_t level = levels->count - 1; level >= 0; level--) {
        ldl->tasks = levels->items + levels->start[level];
        cs_parallel_for(ldl->threads, cs_list_size(levels, level), run_task_backward, ldl);
    }
}
