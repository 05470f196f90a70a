#include "lp/relaxation.h"

#include <math.h>
#include <string.h>

/* A cut goes after more rounds than this without a multiplier. A tree's are quickly found again. */
enum { GRAPH_IDLE_ROUNDS = 2, TREE_IDLE_ROUNDS = 0 };

/* A chain of forced columns can be as long as the graph, and take a pass for each. */
enum { FORCING_PASSES = 8 };

/* The slack is halved after a round that adds few rows, and doubled after one that adds many. */
#define MOST_SLACK 0.04
#define LEAST_SLACK 1e-5
#define FEW_ROWS 0.002
#define MANY_ROWS 0.02

static void append(cs_relaxation *lp, const cs_rows *from, cs_row head, int32_t idle,
                   const int32_t *witness) {
    lp->terms.items = cs_reserve(lp->arena, lp->terms.items, &lp->terms.capacity,
                                 (int64_t)lp->terms.count + head.count, sizeof(cs_term));
    if (head.count > 0) {
        memcpy(lp->terms.items + lp->terms.count, from->terms.items + head.first,
               (size_t)head.count * sizeof(cs_term));
    }
    head.first = lp->terms.count;
    lp->terms.count += head.count;
    CS_PUSH(lp->arena, lp->rows,
            (cs_lp_row){head, .idle = idle, .witness = cs_log_witness(lp->program->log, witness)});
}

static const int32_t *next_witness(const int32_t *witness) {
    while (witness != NULL && *witness++ != CS_WITNESS_END) {
    }
    return witness;
}

cs_relaxation *cs_relaxation_new(cs_arena *arena, const cs_program *program, const cs_rows *rows) {
    cs_arena *const own = cs_arena_new(arena);
    cs_relaxation *const lp = CS_NEW(own, cs_relaxation, 1);
    *lp = (cs_relaxation){.arena = own,
                          .program = program,
                          .terms.items = CS_NEW(own, cs_term, 0),
                          .fixing = CS_NEW(own, int8_t, program->column_count),
                          .x = CS_NEW(own, double, program->column_count),
                          .slack = MOST_SLACK};
    const int32_t *witness = rows->witnesses.items;
    for (int32_t i = 0; i < rows->list.count; i++, witness = next_witness(witness)) {
        const int32_t cut = i - (rows->list.count - rows->warm_start.count);
        append(lp, rows, rows->list.items[i], cut < 0 ? CS_NONE : 0, witness);
        lp->rows.items[i].dual = cut < 0 ? 0 : rows->warm_start.items[cut];
    }
    cs_arena_free(rows->arena);
    cs_relaxation_settle(lp);
    return lp;
}

cs_relaxation *cs_relaxation_copy(cs_arena *arena, const cs_relaxation *lp) {
    cs_arena *const own = cs_arena_new(arena);
    cs_relaxation *const copy = CS_COPY(own, cs_relaxation, lp, 1);
    copy->arena = own;
    copy->terms.items = CS_COPY(own, cs_term, lp->terms.items, lp->terms.count);
    copy->terms.capacity = lp->terms.count;
    copy->rows.items = CS_COPY(own, cs_lp_row, lp->rows.items, lp->rows.count);
    copy->rows.capacity = lp->rows.count;
    copy->sets.items = CS_COPY(own, int32_t, lp->sets.items, lp->sets.count);
    copy->sets.capacity = lp->sets.count;
    copy->fixing = CS_COPY(own, int8_t, lp->fixing, lp->program->column_count);
    copy->x = CS_COPY(own, double, lp->x, lp->program->column_count);
    return copy;
}

int64_t cs_relaxation_bytes(const cs_relaxation *lp) {
    return lp->terms.capacity * (int64_t)sizeof(cs_term) +
           lp->rows.capacity * (int64_t)sizeof(cs_lp_row) +
           lp->program->column_count * (int64_t)(sizeof(double) + sizeof(int8_t));
}

void cs_relaxation_branch(cs_relaxation *lp, cs_indices columns, bool is_used, int32_t group) {
    const cs_row head = {lp->terms.count, columns.count, 1, CS_AT_LEAST};
    for (int32_t i = 0; i < columns.count; i++) {
        const int32_t column = columns.items[i];
        if (is_used) {
            CS_PUSH(lp->arena, lp->terms, (cs_term){column, 1});
            CS_PUSH(lp->arena, lp->sets, column);
        } else {
            lp->is_infeasible = lp->is_infeasible || lp->fixing[column] == CS_AT_ONE;
            lp->fixing[column] = CS_AT_ZERO;
        }
    }
    if (is_used) {
        /* The checker fixes a single column without being told. */
        const int32_t words[] = {CS_RULE_COVER, CS_WITNESS_NUMBER, group, CS_WITNESS_END};
        const int32_t witness =
            columns.count > 1 ? cs_log_witness(lp->program->log, words) : CS_NONE;
        CS_PUSH(lp->arena, lp->rows, (cs_lp_row){head, .idle = CS_NONE, .witness = witness});
        CS_PUSH(lp->arena, lp->sets, -group);
    }
}

/* Moves the row's free terms to `first`. False if the row can no longer be violated. */
static bool settle_row(cs_relaxation *lp, cs_lp_row *row, int32_t first, bool may_force,
                       bool *forced) {
    cs_row *const head = &row->head;
    cs_term *const terms = lp->terms.items;
    int32_t end = first;
    int64_t least = 0;
    int64_t most = 0;
    for (int32_t i = head->first; i < head->first + head->count; i++) {
        const cs_term term = terms[i];
        if (lp->fixing[term.column] == CS_FREE) {
            terms[end++] = term;
            most += term.coefficient > 0 ? term.coefficient : 0;
            least += term.coefficient < 0 ? term.coefficient : 0;
        } else if (lp->fixing[term.column] == CS_AT_ONE) {
            /* Once it is this low the row holds, and it must not overflow. */
            head->bound -= head->bound > INT32_MIN / 2 ? term.coefficient : 0;
        }
    }
    head->first = first;
    head->count = end - first;
    if (most < head->bound || (head->sense == CS_EQUAL && least > head->bound)) {
        lp->is_infeasible = true;
        cs_log_forcing(lp->program->log, row->witness);
    }
    const bool needs_most = most == head->bound;
    if (may_force && (needs_most || (head->sense == CS_EQUAL && least == head->bound))) {
        for (int32_t i = first; i < end; i++) {
            const bool is_one = (terms[i].coefficient > 0) == needs_most;
            lp->fixing[terms[i].column] = (int8_t)(is_one ? CS_AT_ONE : CS_AT_ZERO);
            *forced = true;
        }
        cs_log_forcing(lp->program->log, end > first ? row->witness : CS_NONE);
        return false;
    }
    return head->count > 0 && (head->sense == CS_EQUAL || least < head->bound);
}

void cs_relaxation_settle(cs_relaxation *lp) {
    const int32_t most_idle = lp->program->is_tree ? TREE_IDLE_ROUNDS : GRAPH_IDLE_ROUNDS;
    bool forced = true;
    for (int32_t pass = 0; forced && !lp->is_infeasible; pass++) {
        forced = false;
        int32_t rows = 0;
        int32_t terms = 0;
        for (int32_t i = 0; i < lp->rows.count; i++) {
            cs_lp_row row = lp->rows.items[i];
            if (row.idle <= most_idle &&
                settle_row(lp, &row, terms, pass < FORCING_PASSES, &forced)) {
                lp->rows.items[rows++] = row;
                terms += row.head.count;
            }
        }
        lp->rows.count = rows;
        lp->terms.count = terms;
    }
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        lp->x[j] = lp->fixing[j] == CS_FREE ? lp->x[j] : lp->fixing[j] == CS_AT_ONE;
    }
}

/* The same for rows with the same free terms, in any order, and never 0. */
static uint64_t hash_of(const int8_t *fixing, const cs_term *terms, cs_row head) {
    uint64_t hash = 0;
    for (int32_t i = head.first; i < head.first + head.count; i++) {
        uint64_t mixed = ((uint64_t)terms[i].column + 1) * UINT64_C(0x9E3779B97F4A7C15);
        mixed = (mixed ^ (mixed >> 32)) * (uint64_t)terms[i].coefficient;
        hash += fixing[terms[i].column] == CS_FREE ? mixed : 0;
    }
    return hash | 1;
}

/* False if it was there. */
static bool note_hash(uint64_t *table, int64_t size, uint64_t hash) {
    int64_t at = (int64_t)(hash >> 1) % size;
    while (table[at] != 0 && table[at] != hash) {
        at = (at + 1) % size;
    }
    const bool is_new = table[at] == 0;
    table[at] = hash;
    return is_new;
}

/* A rough x violates rows that are there already, and those are found again. */
static void append_new_cuts(cs_relaxation *lp, const cs_rows *cuts) {
    const int64_t size = 2 * ((int64_t)lp->rows.count + cuts->list.count) + 1;
    uint64_t *const table = CS_NEW(cuts->arena, uint64_t, size);
    for (int32_t i = 0; i < lp->rows.count; i++) {
        note_hash(table, size, hash_of(lp->fixing, lp->terms.items, lp->rows.items[i].head));
    }
    const int32_t *witness = cuts->witnesses.items;
    for (int32_t i = 0; i < cuts->list.count; i++, witness = next_witness(witness)) {
        const cs_row head = cuts->list.items[i];
        if (note_hash(table, size, hash_of(lp->fixing, cuts->terms.items, head))) {
            append(lp, cuts, head, 0, witness);
        }
    }
}

bool cs_relaxation_admits(const cs_relaxation *lp, const int8_t *solution) {
    bool admits = !lp->is_infeasible;
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        admits = admits && (cs_fixing)lp->fixing[j] != (solution[j] ? CS_AT_ZERO : CS_AT_ONE);
    }
    for (int32_t i = 0; i < lp->rows.count; i++) {
        const cs_row row = lp->rows.items[i].head;
        int64_t sum = 0;
        for (int32_t t = row.first; t < row.first + row.count; t++) {
            sum += solution[lp->terms.items[t].column] ? lp->terms.items[t].coefficient : 0;
        }
        admits = admits && (row.sense == CS_EQUAL ? sum == row.bound : sum >= row.bound);
    }
    return admits;
}

cs_point cs_relaxation_point(cs_relaxation *lp) {
    return (cs_point){lp->x, lp->slack, lp->round++, lp->sets};
}

int64_t cs_relaxation_add_cuts(cs_relaxation *lp, const cs_rows *cuts) {
    const int32_t before = lp->rows.count;
    append_new_cuts(lp, cuts);
    cs_arena_free(cuts->arena);
    const int32_t added = lp->rows.count - before;
    if (added <= FEW_ROWS * before) {
        lp->slack = fmax(LEAST_SLACK, lp->slack / 2);
    } else if (added > MANY_ROWS * before) {
        lp->slack = fmin(MOST_SLACK, lp->slack * 2);
    }
    cs_relaxation_settle(lp);
    return cuts->work + 2 * (int64_t)lp->terms.count;
}
