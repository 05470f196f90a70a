/* cs_write_mps: the literal LP, for other solvers. */
#include "covsteiner.h"

#include "base/error.h"
#include "base/number.h"
#include "lp/literal.h"
#include "model/components.h"

#include <errno.h>
#include <string.h>

typedef struct request {
    const cs_instance *instance;
    FILE *stream;
} request;

/* MPS goes column by column, so the rows are collected first. */
static bool collect_row(void *rows, const cs_term *terms, cs_row row) {
    for (int32_t i = row.first; i < row.first + row.count; i++) {
        cs_add_term(rows, terms[i].column, terms[i].coefficient);
    }
    cs_end_row(rows, row.sense, row.bound);
    return true;
}

static void write_columns(FILE *stream, const cs_tree *tree, const cs_rows *lp) {
    int32_t *const row_of = CS_NEW(lp->arena, int32_t, lp->terms.count);
    int32_t *const column_of = CS_NEW(lp->arena, int32_t, lp->terms.count);
    for (int32_t i = 0, t = 0; i < lp->list.count; i++) {
        for (const int32_t end = t + lp->list.items[i].count; t < end; t++) {
            row_of[t] = i;
            column_of[t] = lp->terms.items[t].column;
        }
    }
    const cs_lists entries =
        cs_lists_by_key(lp->arena, cs_literal_columns(tree), lp->terms.count, column_of, NULL);
    fputs("COLUMNS\n", stream);
    for (int32_t j = 0; j < entries.count; j++) {
        if (j + 1 < tree->vertex_count) {
            fprintf(stream, " x%d cost %s\n", j + 1, cs_format_number(tree->cost[j + 1]).text);
        }
        for (int32_t i = entries.start[j]; i < entries.start[j + 1]; i++) {
            const int32_t entry = entries.items[i];
            fprintf(stream, " x%d r%d %d\n", j + 1, row_of[entry] + 1,
                    lp->terms.items[entry].coefficient);
        }
    }
}

static void write_lp(FILE *stream, const cs_tree *tree, const cs_rows *lp) {
    static const char senses[] = {[CS_AT_LEAST] = 'G', [CS_AT_MOST] = 'L', [CS_EQUAL] = 'E'};
    /* The word FREE is how COIN-OR's readers tell the format. */
    fputs("NAME covsteiner FREE\nROWS\n N cost\n", stream);
    for (int32_t i = 0; i < lp->list.count; i++) {
        fprintf(stream, " %c r%d\n", senses[lp->list.items[i].sense], i + 1);
    }
    write_columns(stream, tree, lp);
    fputs("RHS\n", stream);
    for (int32_t i = 0; i < lp->list.count; i++) {
        if (lp->list.items[i].bound != 0) {
            fprintf(stream, " rhs r%d %d\n", i + 1, lp->list.items[i].bound);
        }
    }
    fputs("BOUNDS\n", stream);
    for (int32_t j = 0; j < cs_literal_columns(tree); j++) {
        fprintf(stream, " UP bound x%d 1\n", j + 1);
    }
    fputs("ENDATA\n", stream);
}

static void write_mps(cs_arena *arena, void *data) {
    const request *const call = data;
    const cs_problem *const problem = &cs_feasible_components(arena, call->instance).items[0];
    if (problem->root == CS_NONE) {
        cs_fail(arena, CS_ERROR_USAGE, "the LP needs a root to be written; choose one with --root");
    }
    if (!cs_is_tree(problem)) {
        cs_fail(arena, CS_ERROR_USAGE, "the LP is defined on trees, and this graph has a cycle");
    }
    const cs_tree tree = cs_root_tree(arena, problem, problem->root, NULL);
    cs_rows lp = {.arena = arena};
    cs_literal_rows(arena, &tree, collect_row, &lp);
    write_lp(call->stream, &tree, &lp);
    if (fflush(call->stream) != 0 || ferror(call->stream)) {
        cs_fail(arena, CS_ERROR_IO, "cannot write the LP: %s", strerror(errno));
    }
}

cs_code cs_write_mps(const cs_instance *instance, FILE *stream, cs_error *error) {
    return cs_try(NULL, write_mps, &(request){instance, stream}, error);
}
